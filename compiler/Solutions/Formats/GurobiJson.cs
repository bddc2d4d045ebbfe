using System.Text.Json;
using CellFormation.Diagnostics;

namespace CellFormation.Solutions.Formats;

/// <summary>Gurobi's JSON solution. Unlike its <c>.sol</c>, it has the status and the bound.</summary>
internal sealed class GurobiJson(SourceText source)
{
    /// <summary>Gurobi's MIPGap. It counts only for a file without a bound.</summary>
    private const double DefaultGap = 1e-4;

    // A parsed value does not know its place, so each is looked for after the one before.
    private int position;

    public static bool Starts(SolutionLine first) => first[0].StartsWith('{');

    public static SolutionFile Read(SolutionLines lines)
    {
        var source = lines.Source;
        try
        {
            using var json = JsonDocument.Parse(source.Text);
            return json.RootElement.TryGetProperty("SolutionInfo", out var info)
                ? new GurobiJson(source).Read(info, json.RootElement)
                : throw new SolutionException(Catalog.UnknownSolutionFormat(lines.Next!.Span));
        }
        catch (JsonException fault)
        {
            var at = source.LineAt((int)Math.Clamp(fault.LineNumber ?? 0, 0, source.LineCount - 1));
            throw new SolutionException(source.Text.Count('{') == source.Text.Count('}')
                ? Catalog.UnexpectedSolutionLine(at, "well-formed JSON")
                : Catalog.SolutionCutShort(at, "it ends before its last '}'"));
        }
        catch (Exception e) when (e is InvalidOperationException or KeyNotFoundException or ArgumentException)
        {
            throw new SolutionException(Catalog.UnexpectedSolutionLine(
                lines.Next!.Span, "a 'Status' in 'SolutionInfo', and a 'VarName' and an 'X' for each of the 'Vars'"));
        }
    }

    private SolutionFile Read(JsonElement info, JsonElement root)
    {
        var status = Number(info.GetProperty("Status"), "Status");
        Stated? Optional(string name) => info.TryGetProperty(name, out var value) ? Number(value, name) : null;

        // The codes are OPTIMAL, INFEASIBLE and INF_OR_UNBD. None of our models is unbounded.
        bool hasPoint = root.TryGetProperty("Vars", out var columns) && Optional("SolCount")?.Value != 0;
        var ending = status.Value is 3 or 4 ? Ending.Infeasible
            : !hasPoint ? Ending.NoPoint
            : status.Value == 2 ? Ending.OptimalWithinGap
            : Ending.Unproven;
        var file = new SolutionFile("gurobi", ending, status.At);
        return !file.HasPoint ? file : file with
        {
            Objective = Optional("ObjVal"),
            Bound = Optional("ObjBound")?.Value,
            Values = [.. columns.EnumerateArray().Select(ReadColumn).Where(value => !GurobiSolution.IsRangeSlack(value.Name!))],
            DefaultGap = DefaultGap,
            MayOmitContinuous = true,
            ProvesProducts = true,
        };
    }

    private ColumnValue ReadColumn(JsonElement column)
    {
        string name = column.GetProperty("VarName").GetString() ?? throw new KeyNotFoundException();
        int start = source.Text.IndexOf($"\"{name}\"", position, StringComparison.Ordinal);
        var at = start < 0 ? source.Start : new SourceSpan(source, start + 1, name.Length);
        position = start < 0 ? position : at.End;
        return new(name, null, SolutionLine.ParseNumber(column.GetProperty("X").ToString(), at), at);
    }

    /// <summary>Older releases write their numbers as strings.</summary>
    private Stated Number(JsonElement value, string member)
    {
        int start = source.Text.IndexOf($"\"{member}\"", StringComparison.Ordinal);
        int end = start < 0 ? -1 : source.Text.IndexOfAny([',', '}', '\r', '\n'], start);
        var at = end < 0 ? source.Start : new SourceSpan(source, start, end - start);
        return new(SolutionLine.ParseNumber(value.ToString(), at), at);
    }
}
