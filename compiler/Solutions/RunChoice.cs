using CellFormation.Diagnostics;
using CellFormation.Export;
using CellFormation.Problems;

namespace CellFormation.Solutions;

/// <summary>Picks the run that a solution answers: the only one, or the one that its name map names.</summary>
internal static class RunChoice
{
    /// <exception cref="SolutionException">It could be any of several.</exception>
    public static (Study Study, Problem Run) Pick(Compilation compilation, NameMap? map, SourceSpan solution)
    {
        var all = compilation.Studies.SelectMany(study => study.Runs.Select(run => (Study: study, Run: run))).ToList();
        var named = all.Count == 1 ? all : all.FindAll(each => RunLabel.Of(each.Run) == map?.Run);
        return named is [var first, ..]
            ? first
            : throw new SolutionException(Catalog.WhichRun(solution, all.Select(each => RunLabel.Of(each.Run))));
    }
}
