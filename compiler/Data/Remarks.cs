using System.Text.RegularExpressions;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>Recognises what people write around their data, and reports the rows that are left out for it.</summary>
internal sealed partial class Remarks
{
    private readonly List<int> numbers = [];
    private Row? first;

    public static bool IsTotal(string text) => text.Length is >= 1 and < 40 && Total().IsMatch(text);

    /// <summary>Whether text reads like a note, a footer or a subtotal rather than like a name.</summary>
    public static bool IsNote(string text) => IsTotal(text) || Note().IsMatch(text) || text.AsSpan().Count(' ') >= 4;

    public void LeaveOut(Row row)
    {
        first = first is null || row.Number < first.Number ? row : first;
        numbers.Add(row.Number);
    }

    public void Report(string reason, DiagnosticBag diagnostics)
    {
        if (first is not null)
        {
            diagnostics.Add(Catalog.RowsLeftOut(first.First, [.. numbers.Order()], reason));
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
