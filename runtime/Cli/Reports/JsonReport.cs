using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using CellFormation.Cli.Reports.Content;
using CellFormation.Cli.Reports.Json;
using CellFormation.Diagnostics;
using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports;

/// <summary>Writes <c>--json</c>. Scripts depend on every name here, so a member may be added but never changed.</summary>
internal static class JsonReport
{
    private const int Schema = 1;

    public static void Write(TextWriter output, IEnumerable<RunResult> results, IEnumerable<Diagnostic> diagnostics)
    {
        var runs = ReportRun.Numbered(results);
        using var buffer = new MemoryStream();

        // The relaxed encoder leaves letters such as 'ä' readable, and still escapes control characters.
        var encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        using (var json = new Utf8JsonWriter(buffer, new() { Indented = true, NewLine = "\n", Encoder = encoder }))
        {
            json.WriteStartObject();
            json.WriteNumber("schema", Schema);
            json.WriteObjects("runs", runs, run => WriteRun(json, run.Result));
            if (runs.Count > 1)
            {
                ChoicesJson.Write(json, runs);
            }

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
        var placed = PlacedShop.AsSolved(run);
        json.WriteString("model", problem.ModelName);
        json.WriteString("instance", problem.Instance.Name);
        json.WritePairs("settings", problem.Stated.Select(stated => (stated.Setting.Spelling(), stated.Value)));
        json.WriteString("formulation", problem.Formulation);
        json.WriteString("solver", run.Solver);
        json.WriteString("status", run.Status.Name());
        if (run.Alternative is { } rank)
        {
            json.WriteNumber("alternative", rank);
        }

        json.WriteObject("objective", run, _ =>
        {
            json.WriteString("name", run.ObjectiveName);
            json.WriteNumberOrNull("value", run.Value);
            json.WriteNumberOrNull("bound", run.Bound);
            json.WriteNumberOrNull("gap", run.Gap);
        });
        json.WriteObject("metrics", run.Measures, measures => WriteMeasures(json, run.Problem, measures));
        LayoutJson.Write(json, placed);
        if (run.Scored is { } block)
        {
            json.WriteString("layout", block.Name);
            WriteViolations(json, run.Violations);
        }

        if (problem.Baseline is not null)
        {
            json.WriteObject("baseline", run.Baseline, baseline => WriteBaseline(json, placed!, baseline));
        }

        json.WriteObject("size", run.Size, size => WriteSize(json, size));
        json.WriteNumber("seconds", Math.Round(run.Elapsed.TotalSeconds, 4));
    }

    private static void WriteMeasures(Utf8JsonWriter json, Problem problem, Measures measures)
    {
        foreach (var name in MeasureName.All)
        {
            json.WriteNumberOrNull(name.JsonName, ShownMeasure.ValueOf(name.Measure, problem, measures));
        }
    }

    private static void WriteBaseline(Utf8JsonWriter json, PlacedShop placed, BaselineComparison baseline)
    {
        var run = placed.Run;
        json.WriteString("name", baseline.Name);
        json.WriteNumberOrNull("value", baseline.Measures.ValueOrNull(run.Problem.Objective));
        json.WriteNumberOrNull("gain", run.Gain);
        json.WriteObject("metrics", baseline.Measures, measures => WriteMeasures(json, run.Problem, measures));
        WriteViolations(json, baseline.Violations);
        json.WriteObjects("moved", baseline.Moves, move =>
        {
            json.WriteString("machine", run.Problem.Instance.Machines[move.Machine]);
            json.WriteString("from", move.From);
            json.WriteNumber("to", move.To + 1);
            json.WriteString("toName", placed.CellName(move.To));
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
