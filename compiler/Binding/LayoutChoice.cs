using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>A study, with a layout block bound to each of its runs.</summary>
internal sealed record StudyWithLayout(Study Study, ImmutableArray<NamedLayout> Layouts);

/// <summary>Finds the <c>layout</c> block that the command line names, and the runs that it can be scored under.</summary>
internal static class LayoutChoice
{
    /// <summary>A run on other machines is left out with a note, unless that leaves no run at all.</summary>
    public static List<StudyWithLayout> Bind(Compilation compilation, string name, DiagnosticBag diagnostics)
    {
        var blocks = compilation.Tree?.Statements.OfType<LayoutDeclaration>().ToList() ?? [];
        var names = NameTable.Of("layout", blocks.Select(block => block.Name.Value), diagnostics);
        if (names.Resolve(name, new(new("--layout", name), 0, name.Length)) is not { } index)
        {
            return [];
        }

        var (layout, faults) = (blocks[index], new DiagnosticBag());
        var binders = compilation.Instances.ToDictionary(shop => shop.Name, shop => new LayoutBinder(new(shop, faults), faults));
        List<StudyWithLayout> bound = [];
        List<Diagnostic> notes = [];
        foreach (var study in compilation.Studies)
        {
            var runs = study.Runs.Select(run => (Problem: run, Layout: binders[run.Instance.Name].Bind(layout, run)))
                .ToLookup(run => run.Layout is not null);
            notes.AddRange(runs[false].Select(run =>
                Catalog.LayoutOfOtherShop(run.Problem.Span, layout.Name.Value, study.Name, run.Problem.Instance.Name)));
            if (runs[true].Any())
            {
                bound.Add(new(
                    study with { Runs = [.. runs[true].Select(run => run.Problem)] },
                    [.. runs[true].Select(run => run.Layout!)]));
            }
        }

        diagnostics.AddRange(bound.Count > 0 ? notes : faults.ToSorted());
        return bound;
    }
}
