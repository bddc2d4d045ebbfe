using System.Globalization;
using System.Text.RegularExpressions;
using CellFormation.Data.Tables;
using CellFormation.Data.Times;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Columns;

/// <summary>
/// Puts operations in order by their numbers (<c>10</c>, <c>0020</c>, <c>Op 30</c>, <c>30A</c>) or their times.
/// </summary>
internal sealed partial class SequenceColumn(ColumnMap map)
{
    private readonly DataRequest request = map.Header.Request;
    private readonly OrderedDictionary<string, Field> distinct = [];

    public static bool IsKey(string text) => Number(text) is not null || Timestamp.Parse(text).IsValid;

    /// <summary>Returns the key for a <see cref="Step"/>.</summary>
    public int Add(Field field)
    {
        if (field.IsEmpty)
        {
            return -1;
        }

        distinct.TryAdd(field.Text, field, out int index);
        return index;
    }

    /// <summary>Sorts each plan. One whose order the column leaves open stays unordered, with a warning.</summary>
    public void Sort(ShopDraft shop, DiagnosticBag diagnostics)
    {
        bool areTimes = distinct.Keys.Count(text => Number(text) is null && IsKey(text)) * 2 > distinct.Count;
        bool DatesFit(bool isDayFirst) => distinct.Keys.All(text => Time(text, isDayFirst) is not null);
        bool isDayFirst = areTimes && DatesFit(isDayFirst: true);
        var keys = Read(text => areTimes
            ? Time(text, isDayFirst)
            : Number(text), areTimes ? "a date or time" : "an operation number", diagnostics);

        // 01/02/2025 can be read in two ways, which matters only where they give different routes.
        var otherKeys = isDayFirst && DatesFit(isDayFirst: false)
            ? Read(text => Time(text, isDayFirst: false), "", diagnostics)
            : null;

        // 1.10 is less than 1.9 as a number, but follows it in an outline. Rows that stand in that order leave it in doubt.
        (string, long, int, char)[]? outline = null;
        bool IsInDoubt(List<Step> steps) => !areTimes && !Rises(steps, keys)
            && Rises(steps, outline ??= [.. distinct.Keys.Select(InOutline)]);

        List<(PartDraft Part, PlanDraft Plan)> open = [], doubtful = [];
        foreach (var part in shop.Parts)
        {
            foreach (var plan in part.Plans)
            {
                bool hasKeys = plan.Steps.TrueForAll(step => step.Key >= 0), isInDoubt = hasKeys && IsInDoubt(plan.Steps);
                plan.IsOrdered = hasKeys && !isInDoubt && Sort(part, plan, keys, shop.Times, allowsTies: areTimes)
                    && (otherKeys is null || plan.Steps.SequenceEqual(plan.Steps.OrderBy(step => otherKeys[step.Key])));
                if (!plan.IsOrdered && plan.Steps.Exists(step => step.Machine != plan.Steps[0].Machine))
                {
                    (isInDoubt ? doubtful : open).Add((part, plan));
                }
            }
        }

        Report(doubtful, "the operation numbers can be sorted in two ways",
            $"if the rows are in order, {request.HowToState("sequence rows")}");
        Report(open,
            areTimes
                ? "a time is missing, or its day and month could be swapped"
                : "an operation number is missing, or stands on two machines",
            areTimes
                ? "write dates as 2025-03-31"
                : open.Count > 0 ? Doubts.AboutTies(map) : "");

        void Report(List<(PartDraft Part, PlanDraft Plan)> plans, string cause, string hint)
        {
            if (plans is [var first, ..])
            {
                diagnostics.Add(
                    Catalog.OrderUnknown(first.Plan.At, [.. plans.Select(pair => pair.Part.Name).Distinct()], cause, hint));
            }
        }
    }

    /// <summary>An operation that is listed again, as it is for each work order, counts once.</summary>
    private bool Sort(PartDraft part, PlanDraft plan, decimal[] keys, TimeTable times, bool allowsTies)
    {
        if (Rises(plan.Steps, keys))
        {
            return true;
        }

        List<Step> sorted = [];
        Dictionary<int, int> placeOfMachine = [];
        bool tiesAreOptions = request["alternatives"] is not null;
        foreach (var step in plan.Steps.OrderBy(step => keys[step.Key]))
        {
            bool isTie = sorted.Count > 0 && keys[sorted[^1].Key] == keys[step.Key];
            if (isTie && placeOfMachine.TryGetValue(step.Machine, out int place) && keys[sorted[place].Key] == keys[step.Key])
            {
                sorted[place] = sorted[place] with { Time = times.Merge(sorted[place].Time, step.Time, part.Name) };
                continue;
            }

            placeOfMachine[step.Machine] = sorted.Count;
            sorted.Add(step with { IsOption = isTie && (step.IsOption || tiesAreOptions) });
        }

        plan.Steps = sorted;
        return allowsTies || Rises(plan.Steps, keys);
    }

    private static bool Rises<T>(List<Step> steps, T[] keys)
        where T : IComparable<T>
    {
        int index = 1;
        while (index < steps.Count && (steps[index].IsOption || keys[steps[index - 1].Key].CompareTo(keys[steps[index].Key]) < 0))
        {
            index++;
        }

        return index >= steps.Count;
    }

    /// <summary>Sorts by each piece in turn, so that 1.9 comes before 1.10, and A20 before B5.</summary>
    private static (string Word, long Number, int Subnumber, char Letter) InOutline(string text)
    {
        if (Numbered().Match(text) is not { Success: true, Groups: var pieces })
        {
            return ("", 0, 0, ' ');
        }

        string[] numbers = pieces["number"].Value.Split('.', ',');
        return (
            pieces["word"].Value.ToUpperInvariant(),
            long.Parse(numbers[0], CultureInfo.InvariantCulture),
            numbers is [_, var subnumber] ? int.Parse(subnumber, CultureInfo.InvariantCulture) : 0,
            char.ToUpperInvariant(pieces["letter"].Value.FirstOrDefault()));
    }

    private static decimal? Number(string text)
    {
        if (Numbered().Match(text) is not { Success: true } match)
        {
            return null;
        }

        string number = match.Groups["number"].Value, letter = match.Groups["letter"].Value.ToUpperInvariant();

        // A thousand is written 1,000 or 1.000 where the column has thousands separators.
        decimal? value = number is [not '0', .., '.' or ',', _, _, _]
            ? NumberColumn.Parse(number, number[^4] == '.' ? ',' : '.')
            : null;
        return (value ?? NumberColumn.Parse(number.Replace(',', '.'), '.')) + (letter is [var added] ? (added - '@') / 1e6m : 0);
    }

    private static decimal? Time(string text, bool isDayFirst) => Timestamp.Parse(text).Read(isDayFirst) is >= 0 and var ticks ? ticks : null;

    private decimal[] Read(Func<string, decimal?> parse, string expected, DiagnosticBag diagnostics)
    {
        var keys = new decimal[distinct.Count];
        foreach (var (index, field) in distinct.Values.Index().TakeWhile(_ => !diagnostics.IsFull))
        {
            if (parse(field.Text) is { } key)
            {
                keys[index] = key;
            }
            else
            {
                diagnostics.Add(Catalog.BadValue(
                    field, expected, $"to leave the column unused, {request.HowToState("sequence none")}"));
            }
        }

        return keys;
    }

    [GeneratedRegex(@"^((?<word>\p{L}{1,10})[-. #]{0,2})?(?<number>[0-9]{1,12}([.,][0-9]{1,4})?)"
        + @"(\.|st|nd|rd|th|(?<letter>[A-Za-z]))?$")]
    private static partial Regex Numbered();
}
