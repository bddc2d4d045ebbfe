using System.Globalization;

namespace CellFormation.Problems;

/// <summary>One measure of a weighted sum.</summary>
internal sealed record Term(Measure Measure, decimal Weight);

/// <summary>What makes one layout better than another: a high efficacy, or a low weighted sum of measures.</summary>
public sealed record Objective
{
    private Objective(Measure? only, ImmutableArray<Term> terms) => (Only, Terms) = (only, terms);

    /// <summary>Maximizes grouping efficacy: (ones − exceptions) / (ones + voids).</summary>
    public static Objective Efficacy { get; } = new(Measure.Efficacy, []);

    /// <summary>Minimizes the uses of a machine outside the part's cell.</summary>
    public static Objective Exceptions { get; } = Plain(Measure.Exceptions);

    /// <summary>Minimizes exceptions, each counted as often as its part's demand.</summary>
    public static Objective ExceptionsByDemand { get; } = Plain(Measure.ExceptionsByDemand);

    /// <summary>Minimizes exceptions, each counted with the hours of its operations.</summary>
    public static Objective ExceptionsByHours { get; } = Plain(Measure.ExceptionsByHours);

    /// <summary>Minimizes demand × consecutive operations in different cells. Every allowed plan must be ordered.</summary>
    public static Objective Moves { get; } = Plain(Measure.Moves);

    /// <summary>The measure of one of the objectives above, and null for a weighted sum.</summary>
    internal Measure? Only { get; }

    /// <summary>The sum to minimize, in the order of the measures. A weight may be 0. Efficacy has no terms.</summary>
    internal ImmutableArray<Term> Terms { get; }

    internal bool IsEfficacy => Only == Measure.Efficacy;

    /// <summary>The name in JSON.</summary>
    internal string Name => Only switch
    {
        null => "weighted",
        Measure.Exceptions or Measure.ExceptionsByDemand or Measure.ExceptionsByHours => "exceptions",
        Measure.Efficacy or Measure.Moves => MeasureName.Of(Only.Value).JsonName,
        _ => throw new InvalidOperationException($"{Only} is no objective by itself."),
    };

    /// <summary>Minimizes a weighted sum. A weight is from 0 to 1,000,000,000, with at most six decimals.</summary>
    /// <param name="exceptions">The cost of one exception.</param>
    /// <param name="voids">The cost of one void.</param>
    public static Objective Weighted(decimal exceptions, decimal voids) =>
        new(null, [new(Measure.Exceptions, exceptions), new(Measure.Voids, voids)]);

    /// <summary>Minimizes a weighted sum of any measures but ones and efficacy, each named once.</summary>
    /// <param name="terms">Each weight is from 0 to 1,000,000,000, with at most six decimals.</param>
    public static Objective Sum(params IEnumerable<(decimal Weight, Measure Measure)> terms)
    {
        ArgumentNullException.ThrowIfNull(terms);
        return new(null, [.. terms.Select(term => new Term(term.Measure, term.Weight)).OrderBy(term => (int)term.Measure)]);
    }

    /// <inheritdoc/>
    public bool Equals(Objective? other) => other is not null && Only == other.Only && Terms.SequenceEqual(other.Terms);

    /// <inheritdoc/>
    public override int GetHashCode() => Terms.Aggregate(Only.GetHashCode(), (hash, term) => (31 * hash) + term.GetHashCode());

    /// <summary>The statement that asks for this objective.</summary>
    public override string ToString() => Only is { } only
        ? $"{(IsEfficacy ? "maximize" : "minimize")} {MeasureName.Of(only).Spelling}"
        : $"minimize {string.Join(" + ", Terms.Select(Spell))}";

    internal decimal WeightOf(Measure measure) => Terms.FirstOrDefault(term => term.Measure == measure)?.Weight ?? 0;

    /// <summary>Whether the measure bears on the value. Efficacy counts exceptions and voids.</summary>
    internal bool Counts(Measure measure) => IsEfficacy ? measure is Measure.Exceptions or Measure.Voids : WeightOf(measure) > 0;

    /// <summary>Whether no other measures than these bear on the value.</summary>
    internal bool CountsOnly(params ReadOnlySpan<Measure> measures)
    {
        foreach (var name in MeasureName.All)
        {
            bool isListed = false;
            foreach (var measure in measures)
            {
                isListed |= measure == name.Measure;
            }

            if (!isListed && Counts(name.Measure))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether the sum has a term for the measure, even with a weight of 0.</summary>
    internal bool Names(Measure measure) => Terms.Any(term => term.Measure == measure);

    private static Objective Plain(Measure measure) => new(measure, [new(measure, 1)]);

    private static string Spell(Term term) =>
        string.Create(CultureInfo.InvariantCulture, $"{term.Weight:0.######} * {MeasureName.Of(term.Measure).Spelling}");
}
