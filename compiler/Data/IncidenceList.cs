using System.Globalization;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>The literature's format: <c>m n</c>, then per line a machine's number and the numbers of its parts.</summary>
internal static class IncidenceList
{
    /// <summary>Two counts on the first line cannot start a 0/1 matrix, unless both are 1.</summary>
    public static bool Matches(IReadOnlyList<IReadOnlyList<Token>> lines) =>
        lines[0] is [var machines, var parts] && IsDigits(machines) && IsDigits(parts)
        && (machines.Value is not ("0" or "1") || parts.Value is not ("0" or "1"));

    /// <summary>Returns null after reporting what is wrong.</summary>
    public static WordMatrix? Read(IReadOnlyList<IReadOnlyList<Token>> lines, DiagnosticBag diagnostics)
    {
        int errors = diagnostics.ErrorCount;
        int machines = Size(lines[0][0], "machines", Limits.Machines, diagnostics);
        int parts = Size(lines[0][1], "parts", Limits.Parts, diagnostics);
        if (diagnostics.ErrorCount > errors)
        {
            return null;
        }

        List<int>[] columns = [.. Enumerable.Range(0, parts).Select(_ => new List<int>())];
        var listedAt = new SourceSpan?[machines];
        foreach (var line in lines.Skip(1))
        {
            if (Index(line[0], "machine", machines, diagnostics) is not { } machine)
            {
                continue;
            }

            if (listedAt[machine] is { } first)
            {
                diagnostics.Add(Catalog.DuplicateName(line[0].Span, "machine", line[0].Value, first));
            }

            listedAt[machine] ??= line[0].Span;
            foreach (int part in line.Skip(1).Select(word => Index(word, "part", parts, diagnostics)).OfType<int>())
            {
                columns[part].Add(machine);
            }
        }

        if (diagnostics.ErrorCount == errors && listedAt.Contains(null))
        {
            var missing = Enumerable.Range(1, machines).Where(number => listedAt[number - 1] is null);
            diagnostics.Add(Catalog.MissingListRows(lines[0][0].Span, missing.Select(number => $"{number}")));
        }

        return diagnostics.ErrorCount > errors ? null : new(null, null, machines, columns);
    }

    private static bool IsDigits(Token word) => word.Value.All(char.IsAsciiDigit);

    private static int Size(Token word, string what, int limit, DiagnosticBag diagnostics)
    {
        if (!int.TryParse(word.Value, NumberStyles.None, CultureInfo.InvariantCulture, out int size) || size > limit)
        {
            diagnostics.Add(Catalog.PastLimit(word.Span, what, limit));
        }

        return size;
    }

    private static int? Index(Token word, string kind, int count, DiagnosticBag diagnostics)
    {
        if (int.TryParse(word.Value, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= count)
        {
            return number - 1;
        }

        diagnostics.Add(Catalog.BadListNumber(word.Span, kind, count));
        return null;
    }
}
