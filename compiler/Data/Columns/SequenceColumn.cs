using CellFormation.Data.Tables;
using CellFormation.Data.Times;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Columns;

/// <summary>Puts operations in order by their numbers or their times.</summary>
internal sealed class SequenceColumn(ColumnMap map)
{
    private readonly DataRequest request = map.Header.Request;
    private readonly Dictionary<string, int> indexes = [];
    private readonly List<Key> distinct = [];

    public static bool IsKey(string text) => OperationNumber.Parse(text) is not null || Timestamp.Parse(text).IsValid;

    /// <summary>Returns the key for a <see cref="Step"/>.</summary>
    public int Add(Field field)
    {
        if (field.IsEmpty)
        {
            return -1;
        }

        if (!indexes.TryGetValue(field.Text, out int index))
        {
            indexes[field.Text] = index = distinct.Count;

            // No operation number has a colon, and nearly every time in a log has.
            decimal? number = field.Text.Contains(':') ? null : OperationNumber.Parse(field.Text);
            distinct.Add(new(field, number, number is null ? Timestamp.Parse(field.Text) : new(-1, -1)));
        }

        return index;
    }

    /// <summary>Sorts each plan. One whose order the column leaves open stays unordered, with a warning.</summary>
    public void Sort(ShopDraft shop, DiagnosticBag diagnostics)
    {
        bool areTimes = distinct.Count(key => key.Time.IsValid) * 2 > distinct.Count;
        bool isDayFirst = areTimes && distinct.TrueForAll(key => key.Time.DayFirst >= 0);
        var keys = areTimes
            ? Read(key => key.Time.Read(isDayFirst) is >= 0 and var ticks ? ticks : null, "a date or time", diagnostics)
            : Read(key => key.Number, "an operation number", diagnostics);

        // 01/02/2025 can be read in two ways, which matters only where they give different routes.
        bool hasTwoReadings = isDayFirst && distinct.TrueForAll(key => key.Time.MonthFirst >= 0)
            && distinct.Exists(key => key.Time.MonthFirst != key.Time.DayFirst);
        var otherKeys = hasTwoReadings ? Read(key => key.Time.MonthFirst, "", diagnostics) : null;

        // 1.10 is less than 1.9 as a number, but follows it in an outline. Rows that stand in that order leave it in doubt.
        (string, long, int, char)[]? outline = null;
        bool IsInDoubt(List<Step> steps) => !areTimes && !Rises(steps, keys)
            && Rises(steps, outline ??= [.. distinct.Select(key => OperationNumber.InOutline(key.At.Text))]);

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
                sorted[place] = sorted[place] with { Time = times.Merge(sorted[place].Time, step.Time, part) };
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

    private decimal[] Read(Func<Key, decimal?> parse, string expected, DiagnosticBag diagnostics)
    {
        var keys = new decimal[distinct.Count];
        for (int index = 0; index < keys.Length && !diagnostics.IsFull; index++)
        {
            if (parse(distinct[index]) is { } key)
            {
                keys[index] = key;
            }
            else
            {
                diagnostics.Add(Catalog.BadValue(
                    distinct[index].At, expected, $"to leave the column unused, {request.HowToState("sequence none")}"));
            }
        }

        return keys;
    }

    private sealed record Key(Field At, decimal? Number, Timestamp Time);
}
