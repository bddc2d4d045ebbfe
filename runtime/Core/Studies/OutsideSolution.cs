using System.Diagnostics;
using CellFormation.Backends;
using CellFormation.Conflicts;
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

    /// <summary>Ends the search that checks a claim of infeasibility.</summary>
    public CancellationToken Cancellation { get; init; }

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

            var run = file.Ending switch
            {
                Ending.Infeasible => Confirm(ModelExport.Resolve(problem), file, map, diagnostics),
                Ending.NoPoint => throw new SolutionException(Catalog.NoPoint(file.StatusAt)),
                _ => Baselines.Attach(Judge(ModelExport.Resolve(problem), file, map, diagnostics)),
            };
            run = run with { Elapsed = clock.Elapsed, StopReason = StopReason.Given };
            return new(new(study.Name, [problem], IsSweep: false, Stop: null), [run]);
        }
        catch (SolutionException fault)
        {
            diagnostics.Add(fault.Diagnostic);
            return null;
        }
    }

    /// <summary>A solver's "infeasible" is never passed on: it only prompts a search of our own, within the time limit.</summary>
    private RunResult Confirm(Problem problem, SolutionFile file, NameMap? map, DiagnosticBag diagnostics)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        stop.CancelAfter(problem.TimeLimit);
        switch (Infeasibility.HasLayout(problem, stop.Token))
        {
            case true:
                bool isOther = map is not null && map.Fingerprint != Fingerprint.Of(ModelExport.Formulate(problem).Model);
                throw new SolutionException(
                    Catalog.NotInfeasible(file.StatusAt, isOther ? Catalog.ExportedAs(map!.Run, map.Settings) : null));
            case false:
                return new(problem, file.Solver, Status.Infeasible) { Diagnostics = Infeasibility.Explain(problem, stop.Token) };
            case null:
                diagnostics.Add(Catalog.InfeasibleUnconfirmed(file.StatusAt));
                return new(problem, file.Solver, Status.Unknown);
        }
    }

    private RunResult Judge(Problem problem, SolutionFile file, NameMap? map, DiagnosticBag diagnostics)
    {
        var formulated = ModelExport.Formulate(problem);
        file = file.BestOfPool(formulated.Model.Maximize);
        var point = CheckPoint(formulated, file, map);
        bool claimsProof = file.Ending is Ending.Optimal or Ending.OptimalWithinGap;
        var doubt = claimsProof || file.Bound is not null ? Trust.Doubt(file, formulated, map, MapPath is not null) : null;
        diagnostics.AddRange(doubt is null || !claimsProof ? [] : [doubt]);

        // The gap turns the solver's word into a bound, and the decoding weighs that as it does any solver's.
        double sign = formulated.Model.Maximize ? 1 : -1;
        double? gap = claimsProof && file.Bound is null ? Gap ?? (file.Ending == Ending.Optimal ? 0 : file.DefaultGap) : null;
        double? bound = doubt is not null ? null
            : file.Bound is { } stated ? (formulated.Model.Maximize ? Math.Abs(stated) : stated)
            : point.Reached * (1 + (sign * gap));
        var status = gap == 0 && bound is not null ? Status.Optimal : Status.Feasible;
        var run = Decoding.ToResult(problem, formulated, new(status, point.Values, point.Objective, bound), file.Solver);

        // Without its continuous columns, only the layout can show that a point has the objective that the file gives it.
        double scored = run.Value!.Value / formulated.UnitValue;
        if (point.Objective is null && sign * (point.Reached - scored) > PointCheck.Tolerance * Math.Max(1, scored))
        {
            throw new SolutionException(Catalog.OtherObjective(file.Objective!.At, file.Objective.Value, scored));
        }

        if (claimsProof && doubt is null && run is { Status: not Status.Optimal, Diagnostics: [] })
        {
            diagnostics.Add(Catalog.ProofNotTaken(
                file.StatusAt,
                "a better layout could lie within the solver's tolerance",
                file.Bound is null ? "solve with a gap of 0, and say so with --gap 0" : "solve with a gap of 0"));
        }

        // A bound that was only inferred is not shown.
        return run.Status == Status.Optimal || file.Bound is not null ? run : run with { Bound = null };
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
