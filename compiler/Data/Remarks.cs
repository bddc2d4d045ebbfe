using System.Text.RegularExpressions;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>Recognises what people write around their data, and reports the rows that are left out for it.</summary>
internal sealed partial class Remarks
{
    // The rows of several files are reported file by file.
    private readonly Dictionary<Origin, (Row First, List<int> Numbers)> rows = [];

    public static bool IsTotal(string text) => text.Length is >= 1 and < 40 && Total().IsMatch(text);

    /// <summary>Whether text reads like a note, a footer or a subtotal rather than like a name.</summary>
    public static bool IsNote(string text) => IsTotal(text) || Note().IsMatch(text) || text.AsSpan().Count(' ') >= 4;

    public void LeaveOut(Row row)
    {
        if (!rows.TryGetValue(row.Origin, out var known) || row.Number < known.First.Number)
        {
            rows[row.Origin] = known = (row, known.Numbers ?? []);
        }

        known.Numbers.Add(row.Number);
    }

    public void Report(string reason, DiagnosticBag diagnostics) =>
        Report((first, numbers) => Catalog.RowsLeftOut(first.First, numbers, reason), diagnostics);

    public void Report(Func<Row, IReadOnlyList<int>, Diagnostic> message, DiagnosticBag diagnostics)
    {
        foreach (var (first, numbers) in rows.Values)
        {
            diagnostics.Add(message(first, [.. numbers.Distinct().Order()]));
        }
    }

    [GeneratedRegex(@"^(((grand|sub|row|column) ?-?)?(totals?|sum)|(zwischen|gesamt)?summe|gesamt(ergebnis)?"
        + "|ergebnis|totale|somme|[Σ∑]) ?:?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();

    [GeneratedRegex(@"^(\*|//|#\s|\(?\d+ (rows?|records?|items?|zeilen)\b)|:(\s|$)|\s(total|ergebnis|summe)$"
        + @"|^(notes?|source|legend|end of|page|printed|generated|exported|created|total|seite|quelle|erstellt)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Note();
}
