using System.Diagnostics;
using CellFormation.Backends;
using CellFormation.Diagnostics;
using CellFormation.Export;
using CellFormation.Formulations;
using CellFormation.Problems;
using CellFormation.Solutions;

namespace CellFormation.Studies;

/// <summary>An outside solver's solution file, and what the user knows about how it came to be.</summary>
/// <param name="Path">The solution file.</param>
internal sealed record OutsideSolution(string Path)
{
    /// <summary>The name map of the export that was solved. If null, it is looked for.</summary>
    public string? MapPath { get; init; }

    /// <summary>Where to look for the map, after the solution's own folder.</summary>
    public IReadOnlyList<string> MapFolders { get; init; } = [];

    /// <summary>The relative gap at which the solver was told to stop. If null, it is the solver's default.</summary>
    public double? Gap { get; init; }

    /// <summary>The diagnostics include those of the compilation. If they hold an error, there is no result.</summary>
    public (IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<StudyResult> Results) Evaluate(Compilation compilation)
    {
        var found = new DiagnosticBag();
        var result = compilation.HasErrors ? null : Evaluate(compilation, found);
        return ([.. compilation.Diagnostics, .. found.ToSorted()], result is null ? [] : [result]);
    }

    private StudyResult? Evaluate(Compilation compilation, DiagnosticBag diagnostics)
    {
        var clock = Stopwatch.StartNew();
        try
        {
            var file = SolutionReader.Read(Path);
            var map = MapPath is null ? NameMapSearch.Find(file, MapFolders) : NameMap.Read(MapPath);
            var (study, problem) = RunChoice.Pick(compilation, map, file.Source.Start);
            diagnostics.AddRange(ModelExport.Check(problem));
            if (diagnostics.ErrorCount > 0)
            {
                return null;
            }

            var run = Baselines.Attach(Judge(ModelExport.Resolve(problem), file, map, diagnostics));
            run = run with { Elapsed = clock.Elapsed, StopReason = StopReason.Given };
            return new(new(study.Name, [problem], IsSweep: false, Stop: null), [run]);
        }
        catch (SolutionException fault)
        {
            diagnostics.Add(fault.Diagnostic);
            return null;
        }
    }

    private RunResult Judge(Problem problem, SolutionFile file, NameMap? map, DiagnosticBag diagnostics)
    {
        var formulated = ModelExport.Formulate(problem);
        bool claimsProof = file.Ending is Ending.Optimal or Ending.OptimalWithinGap or Ending.Infeasible;
        var point = file.HasPoint ? CheckPoint(formulated, file, map) : null;
        var doubt = claimsProof ? Trust.Doubt(file, formulated.Model, map, isMapNamed: MapPath is not null) : null;
        diagnostics.AddRange(doubt is null ? [] : [doubt]);
        if (point is null)
        {
            return claimsProof && doubt is null
                ? Decoding.ToResult(problem, formulated, new(Status.Infeasible), file.Solver)
                : throw new SolutionException(Catalog.NoPoint(file.StatusAt));
        }

        // The gap turns the solver's word into a bound, and the decoding weighs that as it does any solver's.
        double? gap = !claimsProof || doubt is not null ? null : Gap ?? (file.Ending == Ending.Optimal ? 0 : file.DefaultGap);
        double? bound = point.Reached + ((formulated.Model.Maximize ? 1 : -1) * gap * Math.Abs(point.Reached));
        var status = gap == 0 ? Status.Optimal : Status.Feasible;
        var run = Decoding.ToResult(problem, formulated, new(status, point.Values, point.Objective, bound), file.Solver);
        if (claimsProof && doubt is null && run is { Status: not Status.Optimal, Diagnostics: [] })
        {
            diagnostics.Add(Catalog.ProofNotTaken(
                file.StatusAt,
                "a better layout could lie within the solver's tolerance",
                "solve with a gap of 0, and say so with --gap 0"));
        }

        // The file states no bound, so none is shown that was only inferred.
        return run.Status == Status.Optimal ? run : run with { Bound = null };
    }

    private static CheckedPoint CheckPoint(FormulatedModel formulated, SolutionFile file, NameMap? map)
    {
        try
        {
            return new PointCheck(formulated.Model, file, map).Run();
        }
        catch (SolutionException fault) when (map is not null && map.Fingerprint != Fingerprint.Of(formulated.Model))
        {
            throw new SolutionException(fault.Diagnostic with { Hint = Catalog.ExportedAs(map.Run, map.Settings) });
        }
    }
}
