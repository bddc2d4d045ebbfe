using System.CommandLine;
using System.CommandLine.Parsing;
using CellFormation.Cli.Output;
using CellFormation.Cli.Reports;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Diagnostics;
using CellFormation.Export;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Cli.Commands;

internal sealed class ExportCommand : Command
{
    private readonly Host host;
    private readonly InputOptions input;
    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "OUT",
        Description = "A file ending in .mps, .lp or .txt, optionally with .gz; for several runs, a folder",
        Required = true,
    };

    private readonly Option<ExportType?> format = new("--format")
    {
        HelpName = "mps|lp|txt|mps.gz|lp.gz",
        Description = "The type of the files in a folder; mps by default",
        CustomParser = ParseFormat,
    };

    public ExportCommand(Host host)
        : base("export", "Write each run's linear model for an outside solver, with a name map beside it")
    {
        (this.host, input) = (host, new(this));
        Add(output);
        Add(format);
        SetAction(Run);
    }

    private static ExportType? ParseFormat(ArgumentResult result)
    {
        string typed = result.Tokens[^1].Value;
        var type = ExportType.Named(typed);
        if (type is null)
        {
            result.AddError($"unknown format {Wording.Quote(typed)}; choose mps, lp or txt, optionally with .gz");
        }

        // Solvers tell the format from the name, so a file in a folder never ends in a bare .gz.
        return type is null ? null : ExportType.All.First(same => same with { Extension = type.Extension } == type);
    }

    private int Run(ParseResult parsed)
    {
        var compilation = input.Compile(parsed);
        DiagnosticView.Write(host.Error, compilation.Diagnostics);
        if (compilation.HasErrors)
        {
            return ExitCode.InputErrors;
        }

        var target = new ExportTarget(
            parsed.GetRequiredValue(output), parsed.GetValue(format), compilation.Studies.Sum(study => study.Runs.Length));
        if (target.Fault is { } usage)
        {
            return CommandLine.RefuseUsage(host, parsed, usage);
        }

        return Refuse(compilation) ?? Write(
            target.Jobs([.. compilation.Studies.SelectMany(study => study.Runs).Where(IsPossible)]),
            input.PathsRead(parsed, compilation),
            target.Folder);
    }

    private static bool IsPossible(Problem problem) => CellCounts.Explain(problem) is null;

    /// <summary>Shows why runs have no model. Returns an exit code, unless they are only impossible steps of a sweep.</summary>
    private int? Refuse(Compilation compilation)
    {
        bool isRefused = false;
        foreach (var study in compilation.Studies)
        {
            foreach (var run in study.Runs)
            {
                var faults = ModelExport.Check(run);
                isRefused |= faults.Count > 0 && IsPossible(run);
                DiagnosticView.Write(
                    host.Error, IsPossible(run) ? faults : faults.Select(fault => StudyRunner.Soften(fault, study)));
            }
        }

        return isRefused ? ExitCode.InputErrors
            : compilation.Studies.All(study => study.Runs.Any(IsPossible)) ? null
            : ExitCode.NoLayout;
    }

    private int Write(IReadOnlyList<ExportJob> jobs, InputPaths inputs, string? folder)
    {
        using var batch = new ExportBatch(host.Interrupt);
        if (batch.Run(jobs, inputs, folder) is { } fault)
        {
            DiagnosticView.Write(host.Error, [fault]);
            return ExitCode.InputErrors;
        }

        foreach (var (job, size) in jobs.Zip(batch.Sizes))
        {
            string formulation = ModelExport.Resolve(job.Problem).Formulation;
            host.Out.Write(Phrases.RunName(job.Problem), Tone.Strong).Line($": formulation {formulation}: {Phrases.Size(size)}")
                .Line($"  wrote {job.Path}{(job.MapPath is { } map ? $" and {Path.GetFileName(map)}" : "")}");
        }

        if (batch.HasProducts)
        {
            host.Out.Line("A quadratic objective needs SCIP, Gurobi or CPLEX. For other solvers, export 'formulation ql'.");
        }

        return ExitCode.Done;
    }
}
