using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>The names by which rules and layouts mean an instance's machines. A member's leads to its work centre.</summary>
internal sealed class MachineNames
{
    private readonly Instance instance;
    private readonly DiagnosticBag diagnostics;
    private readonly NameTable names;
    private readonly List<int> machineOfMember = [];

    public MachineNames(Instance instance, DiagnosticBag diagnostics)
    {
        (this.instance, this.diagnostics) = (instance, diagnostics);
        names = NameTable.Of("machine", instance.Machines, diagnostics);
        for (int machine = 0; machine < instance.WorkCenters.Length; machine++)
        {
            foreach (string member in instance.WorkCenters[machine].Members.Where(member => names.Find(member) is null))
            {
                names.Mention(member, SourceSpan.None);
                machineOfMember.Add(machine);
            }
        }
    }

    public Instance Instance => instance;

    public IReadOnlyList<string> All => names.All;

    public int? Find(string name) => names.Find(name) is { } index ? MachineOf(index) : null;

    /// <summary>Returns null after reporting an unknown name.</summary>
    public int? Resolve(Token name) => names.Resolve(name.Value, name.Span) is { } index ? MachineOf(index) : null;

    public bool IsMember(string name) => names.Find(name) >= instance.Machines.Length;

    /// <summary>Warns where a list names only some machines of a work centre, since it then holds for the others too.</summary>
    public void WarnOfWholeCenters(IEnumerable<Token> listed, string statement)
    {
        var known = listed.Where(name => Find(name.Value) is not null);
        foreach (var named in known.GroupBy(name => instance.Machines[Find(name.Value)!.Value]))
        {
            var members = named.Select(name => name.Value).Distinct(Names.Comparer).ToList();
            var center = instance.CenterOf(Find(named.Key)!.Value);
            if (members.TrueForAll(IsMember) && members.Count < Math.Max(center.Count, center.Members.Length))
            {
                diagnostics.Add(Catalog.MemberStandsForCenter(named.First().Span, members[0], named.Key, statement));
            }
        }
    }

    /// <summary>The machines' own names come first in the table, and the members' after them.</summary>
    private int MachineOf(int name) => name < instance.Machines.Length ? name : machineOfMember[name - instance.Machines.Length];
}
