using System.Globalization;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Gives meaning to numbers, shares and ranges. Each method returns null after reporting a fault.</summary>
internal sealed class ValueBinder(DiagnosticBag diagnostics)
{
    public decimal? Number(Token token, int decimals)
    {
        if (!TryParse(token.Value, out decimal value) || value > Limits.Number)
        {
            return Fail<decimal?>(Catalog.NumberTooLarge(token.Span, Limits.Number));
        }

        // Counted in the text, because parsing rounds away what a decimal cannot hold.
        int written = token.Value.Split('.') is [_, var fraction] ? fraction.TrimEnd('0').Length : 0;
        return written <= decimals ? value : Fail<decimal?>(Catalog.TooManyDecimals(token.Span, decimals));
    }

    public decimal? Positive(Token token, int decimals, string what) => Number(token, decimals) switch
    {
        0 => Fail<decimal?>(Catalog.MustBePositive(token.Span, what)),
        var value => value,
    };

    public int? Count(Token token) => (int?)Number(token, decimals: 0);

    public CountRange? Range(RangeNode range, Setting setting)
    {
        int? lower = range.Lower is null ? 1 : Count(range.Lower);
        int? upper = range.Upper is null ? null : Count(range.Upper);
        if (lower is not { } min || (range.Upper is not null && upper is null))
        {
            return null;
        }

        if (min > upper && range.Lower is not null)
        {
            return Fail<CountRange>(Catalog.CrossedRange(range.Span, $"{min}", $"{upper}"));
        }

        bool isCells = setting == Setting.Cells;
        return upper == 0 || (min == 0 && isCells)
            ? Fail<CountRange>(Catalog.MustBePositive(range.Span, isCells ? "the number of cells" : "the upper limit"))
            : new(min, upper);
    }

    /// <summary>A share from 0 to 1, with at most so many decimals. A percentage has two fewer.</summary>
    public decimal? Share(ShareNode node, int decimals)
    {
        decimal? share = node.IsPercent ? Number(node.Number, decimals - 2) / 100 : Number(node.Number, decimals);
        string? inPercent = !node.IsPercent && share <= 100 ? $"{node.Number.Value}%" : null;
        return share > 1 ? Fail<decimal?>(Catalog.ShareAboveWhole(node.Span, inPercent)) : share;
    }

    public decimal? Utilization(ShareNode node) => Share(node, ShareRange.Decimals) switch
    {
        0 => Fail<decimal?>(Catalog.MustBePositive(node.Span, "the utilization")),
        var share => share,
    };

    public ShareRange? Range(ShareRangeNode range)
    {
        decimal? lower = range.Lower is null ? 0 : Share(range.Lower, ShareRange.Decimals);
        decimal? upper = range.Upper is null ? 1 : Share(range.Upper, ShareRange.Decimals);
        if (lower is not { } min || upper is not { } max)
        {
            return null;
        }

        return min > max ? Fail<ShareRange>(Catalog.CrossedRange(range.Span, ShareRange.Percent(min), ShareRange.Percent(max)))
            : max == 0 ? Fail<ShareRange>(Catalog.MustBePositive(range.Span, "the upper limit"))
            : new(min, max);
    }

    public Alternatives? Alternatives(AlternativesNode node)
    {
        decimal? count = Positive(node.Count, decimals: 0, "the number of alternatives");
        if (count > Limits.SweepRuns)
        {
            return Fail<Alternatives>(Catalog.NumberTooLarge(node.Count.Span, Limits.SweepRuns));
        }

        var asked = count is null ? null : new Alternatives((int)count);
        return node.Distance is null ? asked
            : Positive(node.Distance, decimals: 0, "the difference") is { } distance && asked is not null
                ? asked with { Distance = (int)distance }
                : null;
    }

    public static bool TryParse(string text, out decimal value) =>
        decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out value);

    private T? Fail<T>(Diagnostic diagnostic)
    {
        diagnostics.Add(diagnostic);
        return default;
    }
}
