using System.Globalization;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Gives meaning to numbers, ranges, times and objectives. Each method returns null after reporting a fault.</summary>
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
            return Fail<CountRange>(Catalog.CrossedRange(range.Span, min, upper.Value));
        }

        bool isCells = setting == Setting.Cells;
        return upper == 0 || (min == 0 && isCells)
            ? Fail<CountRange>(Catalog.MustBePositive(range.Span, isCells ? "the number of cells" : "the upper limit"))
            : new(min, upper);
    }

    public TimeSpan? Duration(DurationNode node)
    {
        string text = node.Amount.Value;
        int digits = text.TakeWhile(c => char.IsAsciiDigit(c) || c == '.').Count();
        decimal? milliseconds = (text[digits..] + node.Unit?.Value).ToLowerInvariant() switch
        {
            "ms" => 1,
            "s" or "" => 1_000,
            "min" => 60_000,
            "h" => 3_600_000,
            _ => null,
        };
        if (milliseconds is not { } unit || digits == 0 || text.Count('.') > 1 || (digits < text.Length && node.Unit is not null))
        {
            return Fail<TimeSpan?>(Catalog.BadDuration(node.Span));
        }

        decimal largest = Problem.LongestHours * 3_600_000m / unit;
        if (!TryParse(text[..digits], out decimal amount) || amount > largest)
        {
            return Fail<TimeSpan?>(Catalog.NumberTooLarge(node.Span, largest));
        }

        return amount > 0
            ? TimeSpan.FromMilliseconds((double)Math.Ceiling(amount * unit))
            : Fail<TimeSpan?>(Catalog.MustBePositive(node.Span, "the time limit"));
    }

    public Objective? Objective(ObjectiveNode node)
    {
        Objective? Refuse(string cause) => Fail<Objective>(Catalog.BadObjective(node.Span, cause));

        if (node.Terms.FirstOrDefault(term => term.Measure.IsKeyword("efficacy") != node.Maximize) is { } backwards)
        {
            return Refuse($"{backwards.Measure.Value} can only be {(node.Maximize ? "minimized" : "maximized")}");
        }

        if (node.Terms is [{ Weight: null, Measure: var only }] && !only.IsKeyword("voids"))
        {
            return only.IsKeyword("moves") ? Problems.Objective.Moves
                : only.IsKeyword("exceptions") && node.ByDemand ? Problems.Objective.ExceptionsByDemand
                : only.IsKeyword("exceptions") ? Problems.Objective.Exceptions
                : node.ByDemand ? Refuse("efficacy cannot be weighted by demand") : Problems.Objective.Efficacy;
        }

        var exceptions = node.Terms.Where(term => term.Measure.IsKeyword("exceptions")).ToList();
        var voids = node.Terms.Where(term => term.Measure.IsKeyword("voids")).ToList();
        if (exceptions.Count > 1 || voids.Count > 1 || exceptions.Count + voids.Count < node.Terms.Count)
        {
            return Refuse("only exceptions and voids can be weighted and added, once each");
        }

        decimal? Weight(List<TermNode> terms) =>
            terms is [var term] ? (term.Weight is null ? 1 : Number(term.Weight, Limits.Decimals)) : 0;
        return (Weight(exceptions), Weight(voids)) switch
        {
            _ when node.ByDemand => Refuse("a weighted sum cannot also be weighted by demand"),
            (0, 0) => Refuse("at least one weight must be more than 0"),
            ({ } exceptionWeight, { } voidWeight) => Problems.Objective.Weighted(exceptionWeight, voidWeight),
            _ => null,
        };
    }

    public StopCondition? Stop(StopNode node) => Number(node.Threshold, Limits.Decimals) switch
    {
        null => null,
        > 1 when node.Measure.IsKeyword("efficacy") => Fail<StopCondition>(Catalog.EfficacyAboveOne(node.Threshold.Span)),
        { } threshold => new(Enum.Parse<Measure>(node.Measure.Value, true), node.Comparison.IsSymbol("<="), threshold),
    };

    private static bool TryParse(string text, out decimal value) =>
        decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out value);

    private T? Fail<T>(Diagnostic diagnostic)
    {
        diagnostics.Add(diagnostic);
        return default;
    }
}
