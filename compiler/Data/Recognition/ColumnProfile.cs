using System.Text.RegularExpressions;
using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Data.Times;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>What the first values of a column are like. Each property but the counts holds for more than half of them.</summary>
internal sealed partial class ColumnProfile
{
    public ColumnProfile(IReadOnlyList<Row> sample, int column)
    {
        Groups = new int[sample.Count];
        Dictionary<string, int> numbers = new(Names.Comparer);
        for (int index = 0; index < sample.Count; index++)
        {
            string value = sample[index][column];
            if (value.Length > 0)
            {
                Runs += Values.Count > 0 && Names.Comparer.Equals(Values[^1], value) ? 0 : 1;
                Values.Add(value);
                Distinct.AddRange(numbers.TryAdd(value, numbers.Count) ? [value] : []);
            }

            Groups[index] = value.Length > 0 ? numbers[value] : -1;
        }
    }

    /// <summary>The values that are not empty.</summary>
    public List<string> Values { get; } = [];

    public List<string> Distinct { get; } = [];

    /// <summary>For each row, its value's index in <see cref="Distinct"/>, or -1.</summary>
    public int[] Groups { get; }

    /// <summary>The stretches of equal values.</summary>
    public int Runs { get; }

    public bool IsUnique => Distinct.Count == Values.Count;

    /// <summary>Whether equal values nearly always stand together.</summary>
    public bool AreInRuns => Runs * 5 <= Distinct.Count * 6;

    public bool StartWithDigits => Most(value => char.IsAsciiDigit(value[0]));

    public bool EndInDigits => Most(value => char.IsAsciiDigit(value[^1]));

    public bool AreWhole => Most(value => !ShopDraft.MachineName(value).AsSpan().ContainsAnyExceptInRange('0', '9'));

    public bool AreNumbers => Most(value => Matrices.Entry.Amount(value) is not null);

    /// <summary>Decimals with few digits before the mark. A part may well be numbered 4711.01.</summary>
    public bool AreFractions => AreNumbers && Distinct.Count(value => Fraction().IsMatch(value)) * 5 > Distinct.Count * 2 + 2;

    public bool AreMoney => Most(value => NumberColumn.WithoutCurrency(value) is [>= '0' and <= '9', ..] bare && bare != value);

    public bool AreDates =>
        Most(value => value.Length >= 8 && char.IsAsciiDigit(value[0]) && Date().IsMatch(value)
            && Timestamp.Parse(value).IsValid);

    public bool AreLists => Values.Count(RouteSplitter.HasSeparator) * 3 > Values.Count;

    public bool AreClearLists => Values.Count(RouteSplitter.HasClearSeparator) * 3 > Values.Count;

    /// <summary>Whether each has a piece that no other has, as keys such as R-2025-017 do. Routes share their machines.</summary>
    public bool HaveOwnPieces
    {
        get
        {
            var pieces = Values.ConvertAll(
                value => value.Split(['-', '/', ',', ';', '>', '|', '→'], StringSplitOptions.TrimEntries));
            var uses = pieces.SelectMany(own => own.Distinct()).ToLookup(piece => piece);
            return pieces.TrueForAll(own => own.Length > 1 && own.Any(piece => uses[piece].Count() == 1));
        }
    }

    /// <summary>Whether they are 1, 2, 3 and so on, one for each row.</summary>
    public bool CountRows =>
        Values is ["0" or "1", _, _, _, ..] && Values.Index().All(value => value.Item == $"{value.Index + (Values[0][0] - '0')}");

    /// <summary>Whether they count up again and again from one start, as the positions of an order do.</summary>
    public bool Restart =>
        Values is ["0" or "1" or "10" or "0010", ..] && Values.Count(value => value == Values[0]) > 1 && AreWhole
        && Values.Zip(Values.Skip(1))
            .All(pair => pair.Second == Values[0] || Distinct.IndexOf(pair.Second) == Distinct.IndexOf(pair.First) + 1)
        && Runs * 3 > Values.Count * 2;

    /// <summary>Whether they read like "Cut the bar", in which the spaces do not separate machines.</summary>
    public bool ArePhrases => Most(value => Phrase().IsMatch(value));

    public bool AreMarks => Values.Count > 0 && Distinct.TrueForAll(Matrices.Entry.IsBinary);

    public bool NameMachines => Most(value => MachineName().IsMatch(value));

    public bool NameRawMaterials => Most(value => RawMaterial().IsMatch(value));

    /// <summary>For each row its group, with an empty value continuing the one above.</summary>
    public int[] FilledDown()
    {
        int[] filled = [.. Groups];
        for (int index = 1; index < filled.Length; index++)
        {
            filled[index] = filled[index] < 0 ? filled[index - 1] : filled[index];
        }

        return filled;
    }

    /// <summary>Whether both columns put the rows into the same groups, as a number and its description do.</summary>
    public bool GroupsLike(ColumnProfile other) => FilledDown().AsSpan().SequenceEqual(other.FilledDown());

    private bool Most(Func<string, bool> holds) => Distinct.Take(40).Count(holds) * 2 > Math.Min(Distinct.Count, 40);

    [GeneratedRegex(@"^[0-9]{0,3}[.,][0-9]*[1-9][0-9]*$")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"^\p{Lu}\p{Ll}+( \p{Ll}+)+$")]
    private static partial Regex Phrase();

    [GeneratedRegex(
        @"^((19|20)[0-9]{2}([-/.])[0-9]{1,2}\3[0-9]{1,2}|[0-9]{1,2}([-/.])[0-9]{1,2}\4(19|20)[0-9]{2})(?![0-9])|:[0-5][0-9]")]
    private static partial Regex Date();

    [GeneratedRegex(
        @"^(m|mc|wc|ws)[-_ ]?[0-9]+$|machin|maschin|cell$|cent(er|re)|station|saw|lathe|mill|drill|grind|press|cnc|weld|broach"
        + "|booth|oven|furnace|laser|säge|dreh|fräs|bohr|schleif", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MachineName();

    [GeneratedRegex(
        @"^((mild|stainless|tool|carbon|cast) )?(steel|stainless|iron|alumin(i)?um|alu|brass|bronze|copper|titanium|plastic|nylon"
        + @"|abs|pvc|wood|stahl|edelstahl|messing|kupfer|s[23][0-9]5\w*|c45"
        + @"|1\.[0-9]{4}|(al|ss|aisi) ?[0-9]{3,4}l?)( ?[-0-9][-\w]*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex RawMaterial();
}
