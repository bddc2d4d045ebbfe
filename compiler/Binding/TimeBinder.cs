using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Gives meaning to a time such as <c>2.5min</c>. Each method returns null after reporting a fault.</summary>
internal sealed class TimeBinder(DiagnosticBag diagnostics)
{
    public TimeSpan? TimeLimit(DurationNode node)
    {
        decimal? seconds = Seconds(node, unitIfNone: "s", most: Problem.LongestHours * WorkCenter.SecondsPerHour);
        if (seconds == 0)
        {
            diagnostics.Add(Catalog.MustBePositive(node.Span, "the time limit"));
        }

        return seconds > 0 ? TimeSpan.FromMilliseconds((double)Math.Ceiling(seconds.Value * 1_000)) : null;
    }

    public OperationTime? Operation(TimesNode node, decimal? lot)
    {
        decimal? Of(DurationNode? time) => time is null ? 0 : Seconds(time, unitIfNone: null, most: Limits.Number);

        return (Of(node.Piece), Of(node.Setup)) is ({ } piece, { } setup)
            ? new() { Piece = piece, Setup = setup, Lot = lot }
            : null;
    }

    private decimal? Seconds(DurationNode node, string? unitIfNone, decimal most)
    {
        string text = node.Amount.Value;
        int digits = text.TakeWhile(letter => char.IsAsciiDigit(letter) || letter == '.').Count();
        string? unitName = text[digits..] + node.Unit?.Value is [_, ..] written ? written : unitIfNone;
        if (digits == 0 || text.Count('.') > 1 || (digits < text.Length && node.Unit is not null))
        {
            return Fail(Catalog.BadDuration(node.Span, inRoute: unitIfNone is null));
        }

        if (unitName is null)
        {
            return Fail(Catalog.TimeWithoutUnit(node.Span));
        }

        if (TimeUnits.SecondsIn(unitName) is not { } unit)
        {
            return Fail(Catalog.BadDuration(node.Span, inRoute: false));
        }

        bool isRead = ValueBinder.TryParse(text[..digits], out decimal amount);
        return isRead && amount <= most / unit ? amount * unit : Fail(Catalog.NumberTooLarge(node.Span, Math.Floor(most / unit)));
    }

    private decimal? Fail(Diagnostic diagnostic)
    {
        diagnostics.Add(diagnostic);
        return null;
    }
}
