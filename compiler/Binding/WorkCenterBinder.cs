using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Gives an instance its work centres, and puts each in place of its members in every route.</summary>
internal sealed class WorkCenterBinder
{
    private readonly DiagnosticBag diagnostics;
    private readonly List<WorkCenterDescription> centers;

    /// <summary>By the name of a work centre, or of one of its members.</summary>
    private readonly Dictionary<string, WorkCenterRow> byName = new(Names.Comparer);

    public WorkCenterBinder(IEnumerable<WorkCenterRow> tableRows, InstanceDeclaration declaration, DiagnosticBag diagnostics)
    {
        this.diagnostics = diagnostics;
        centers = new WorkCenterDescriptions(diagnostics).Gather(tableRows, declaration.Children.OfType<WorkCenterStatement>());

        // Rows come before statements, so that a clash between the two is reported in the scenario.
        foreach (var center in centers.OrderBy(center => center.IsStated ? 1 : 0).Select(center => center.Row))
        {
            foreach (var member in center.Members.Where(member => !byName.TryAdd(member.Name, center)))
            {
                var first = byName[member.Name];
                diagnostics.Add(Catalog.MachineInTwoWorkCenters(
                    member.Span, member.Name, center.Name, first.Name, PlaceOf(member.Name, first)));
            }
        }

        centers.RemoveAll(center => !AddOwnName(center));
    }

    /// <summary>Whether a work centre or one of its members has this name.</summary>
    public bool Knows(string name) => byName.ContainsKey(name);

    /// <summary>The name that a machine of the routes will end up under: that of its work centre, or its own.</summary>
    public string CenterOf(string machine) => byName.GetValueOrDefault(machine)?.Name ?? machine;

    /// <param name="read">The instance with the names that its routes use.</param>
    public Instance Apply(Instance read)
    {
        if (centers.Count == 0)
        {
            return read;
        }

        // A work centre stands where the first of its machines stood.
        OrderedDictionary<string, string> names = new(Names.Comparer);
        var newIndex = new int[read.Machines.Length];
        foreach (var (machine, name) in read.Machines.Index())
        {
            string center = CenterOf(name);
            names.TryAdd(center, Names.Comparer.Equals(center, name) ? name : center, out newIndex[machine]);
        }

        // The operations of an instance with errors may point past its machines.
        bool isMerged = names.Count < newIndex.Length && read.Parts.All(part =>
            part.Plans.All(plan => plan.Machines.IsEmpty || plan.Machines[^1] < newIndex.Length));
        WarnOfUnused(read, [.. centers.Where(center => !center.IsStated && !names.ContainsKey(center.Row.Name))]);
        centers.FindAll(center => center.IsStated).ForEach(center => names.TryAdd(center.Row.Name, center.Row.Name));
        return read with
        {
            Machines = [.. names.Values],
            WorkCenters = names.Keys.Any(Knows) ? [.. names.Keys.Select(Describe)] : [],
            Parts = isMerged ? [.. read.Parts.Select(part => OnMachines(part, newIndex))] : read.Parts,
        };
    }

    private static Part OnMachines(Part part, int[] newIndex) =>
        part with { Plans = [.. part.Plans.Select(plan => plan.OnMachines(newIndex))] };

    private static SourceSpan PlaceOf(string member, WorkCenterRow center) =>
        center.Members.First(known => Names.Comparer.Equals(known.Name, member)).Span;

    /// <summary>Returns false after reporting that the name is that of another work centre's member.</summary>
    private bool AddOwnName(WorkCenterDescription center)
    {
        var row = center.Row;
        if (byName.TryAdd(row.Name, row) || ReferenceEquals(byName[row.Name], row))
        {
            return true;
        }

        // A table of single machines stays usable when a statement groups some of them.
        var owner = byName[row.Name];
        diagnostics.Add(center.IsStated || !row.Members.IsEmpty
            ? Catalog.MachineInTwoWorkCenters(row.Span, row.Name, row.Name, owner.Name, PlaceOf(row.Name, owner))
            : Catalog.RowOfMember(row.Span, row.Name, owner.Name));
        return false;
    }

    private WorkCenter Describe(string name) => byName.GetValueOrDefault(name) is not { } row ? WorkCenter.OneMachine : new()
    {
        Count = row.Count ?? Math.Max(1, row.Members.Length),
        Hours = row.Hours,
        Price = row.Price,
        Members = [.. row.Members.Select(member => member.Name)],
        Span = row.Span,
    };

    private void WarnOfUnused(Instance read, List<WorkCenterDescription> leftOut)
    {
        List<string> undescribed = [.. read.Machines.Where(name => !Knows(name))];
        if (leftOut.Count > 0)
        {
            diagnostics.Add(Catalog.UnusedWorkCenterRows(
                leftOut[0].Row.Span, leftOut.ConvertAll(center => center.Row.Name), undescribed));
        }
        else if (undescribed.Count > 0 && centers.Find(center => !center.IsStated) is { } first)
        {
            diagnostics.Add(Catalog.MachinesWithoutRow(InputFile.Whole(first.Row.Span.Source.Path), undescribed));
        }

        // Where the routes name only the work centre, its members are there for layouts to use.
        var routed = read.Machines.ToHashSet(Names.Comparer);
        foreach (var center in centers.Select(center => center.Row).Where(center => !routed.Contains(center.Name)))
        {
            var unused = center.Members.Where(member => !routed.Contains(member.Name)).ToList();
            if (unused.Count > 0 && unused.Count < center.Members.Length)
            {
                diagnostics.Add(Catalog.UnusedMembers(unused[0].Span, unused.ConvertAll(member => member.Name), center.Name));
            }
        }
    }
}
