using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using CellFormation.Diagnostics;
using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports;

/// <summary>Writes <c>--json</c>. Scripts depend on every name here, so a member may be added but never changed.</summary>
internal static class JsonReport
{
    private const int Schema = 1;

    public static void Write(TextWriter output, IEnumerable<RunResult> runs, IEnumerable<Diagnostic> diagnostics)
    {
        using var buffer = new MemoryStream();

        // The relaxed encoder leaves letters such as 'ä' readable, and still escapes control characters.
        var encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        using (var json = new Utf8JsonWriter(buffer, new() { Indented = true, NewLine = "\n", Encoder = encoder }))
        {
            json.WriteStartObject();
            json.WriteNumber("schema", Schema);
            json.WriteObjects("runs", runs, run => WriteRun(json, run));
            json.WriteObjects(
                "diagnostics", diagnostics.DistinctBy(each => each.Key), diagnostic => WriteDiagnostic(json, diagnostic));
            json.WriteEndObject();
        }

        output.Write(Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length));
        output.Write('\n');
    }

    private static void WriteRun(Utf8JsonWriter json, RunResult run)
    {
        var problem = run.Problem;
        json.WriteString("model", problem.ModelName);
        json.WriteString("instance", problem.Instance.Name);
        json.WritePairs("settings", problem.Stated.Select(stated => (stated.Setting.Spelling(), stated.Value)));
        json.WriteString("formulation", problem.Formulation);
        json.WriteString("solver", run.Solver);
        json.WriteString("status", run.Status.Name());
        json.WriteObject("objective", run, _ =>
        {
            json.WriteString("name", run.ObjectiveName);
            json.WriteNumberOrNull("value", run.Value);
            json.WriteNumberOrNull("bound", run.Bound);
            json.WriteNumberOrNull("gap", run.Gap);
        });
        json.WriteObject("metrics", run.Measures, measures => WriteMeasures(json, measures));
        WriteLayout(json, run, run.Layout ?? new([], [], []));
        if (run.Scored is { } block)
        {
            json.WriteString("layout", block.Name);
            WriteViolations(json, run.Violations);
        }

        if (problem.Baseline is not null)
        {
            json.WriteObject("baseline", run.Baseline, baseline => WriteBaseline(json, run, baseline));
        }

        json.WriteObject("size", run.Size, size => WriteSize(json, size));
        json.WriteNumber("seconds", Math.Round(run.Elapsed.TotalSeconds, 4));
    }

    private static void WriteMeasures(Utf8JsonWriter json, Measures measures)
    {
        json.WriteNumber("ones", measures.Ones);
        json.WriteNumber("exceptions", measures.Exceptions);
        json.WriteNumber("voids", measures.Voids);
        json.WriteNumber("efficacy", measures.Efficacy);
        json.WriteNumberOrNull("moves", (double?)measures.Moves);
    }

    private static void WriteLayout(Utf8JsonWriter json, RunResult run, Layout layout)
    {
        var instance = run.Problem.Instance;
        var machines = instance.Machines.Zip(layout.MachineCells).ToLookup(placed => placed.Second, placed => placed.First);
        var parts = instance.Parts.Zip(layout.PartCells).ToLookup(placed => placed.Second, placed => placed.First.Name);
        json.WriteObjects("cells", Enumerable.Range(0, layout.CellCount), cell =>
        {
            if (run.Scored is not null)
            {
                json.WriteString("name", run.CellName(cell));
            }

            json.WriteStrings("machines", machines[cell]);
            json.WriteStrings("parts", parts[cell]);
        });
        json.WritePairs("plans", instance.Parts.Zip(layout.PartPlans).Where(chosen => chosen.First.Plans.Length > 1)
            .Select(chosen => (chosen.First.Name, chosen.First.Plans[chosen.Second].Name)));
    }

    private static void WriteBaseline(Utf8JsonWriter json, RunResult run, BaselineComparison baseline)
    {
        json.WriteString("name", baseline.Name);
        json.WriteNumberOrNull("value", baseline.Measures.ValueOrNull(run.Problem.Objective));
        json.WriteNumberOrNull("gain", run.Gain);
        json.WriteObject("metrics", baseline.Measures, measures => WriteMeasures(json, measures));
        WriteViolations(json, baseline.Violations);
        json.WriteObjects("moved", baseline.Moves, move =>
        {
            json.WriteString("machine", run.Problem.Instance.Machines[move.Machine]);
            json.WriteString("from", move.From);
            json.WriteNumber("to", move.To + 1);
        });
    }

    private static void WriteViolations(Utf8JsonWriter json, IEnumerable<Violation> violations) =>
        json.WriteObjects("violations", violations, violation =>
        {
            json.WriteString("statement", violation.Statement);
            WritePlace(json, violation.Span, violation.Message);
        });

    private static void WriteSize(Utf8JsonWriter json, ModelSize size)
    {
        json.WriteNumber("binary", size.Binaries);
        json.WriteNumber("integer", size.Integers);
        json.WriteNumber("continuous", size.Continuous);
        json.WriteNumber("constraints", size.Constraints);
        json.WriteNumber("nonzeros", size.Nonzeros);
    }

    private static void WriteDiagnostic(Utf8JsonWriter json, Diagnostic diagnostic)
    {
        json.WriteString("code", diagnostic.Code);
        json.WriteString("severity", diagnostic.SeverityName);
        WritePlace(json, diagnostic.Span, diagnostic.Message);
        json.WriteString("hint", diagnostic.Hint);
        json.WriteObjects("related", diagnostic.Related, place => WritePlace(json, place.Span, place.Message));
    }

    private static void WritePlace(Utf8JsonWriter json, SourceSpan span, string message)
    {
        json.WriteString("file", span.Source.Path);
        json.WriteNumber("line", span.Line);
        json.WriteNumber("column", span.Column);
        json.WriteString("message", message);
    }
}
