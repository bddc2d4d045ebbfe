using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Matrices;

/// <summary>
/// Reads the entries of a matrix. All of them together show whether they are marks, operation numbers or amounts.
/// </summary>
internal sealed class MatrixEntries(DataRequest request, Times.BareTimes? times, DiagnosticBag diagnostics)
{
    private readonly List<(PartDraft Part, PlanDraft Plan, List<Field> Entries)> lines = [];

    /// <summary>Whether numbers run 1, 2, 3 or 10, 20, 30 once they are sorted.</summary>
    public static bool CountUp(IEnumerable<string> entries)
    {
        int[] numbers = [.. entries.SelectMany(entry => Entry.Operations(entry) ?? [0]).Order()];
        return numbers is [1 or 5 or 10 or 100, ..] && numbers.Index()
            .All(number => number.Item == (number.Index + 1) * numbers[0]);
    }

    public void Add(PartDraft part, PlanDraft plan, MatrixGrid grid, int line)
    {
        List<Field> entries = [];
        for (int machine = 0; machine < grid.MachineCount; machine++)
        {
            var field = grid[machine, line];
            if (Entry.IsZero(field.Text))
            {
                continue;
            }

            if (Entry.IsEntry(field.Text))
            {
                entries.Add(field);
                plan.Steps.Add(new(machine, Time: times?.Add(field) ?? -1));
            }
            else
            {
                Reject(field);
            }
        }

        lines.Add((part, plan, entries));
    }

    /// <summary>Orders the plans if the entries are operation numbers, and returns whether they are.</summary>
    public bool Finish(bool rowsAreParts)
    {
        var all = lines.SelectMany(line => line.Entries).ToList();
        var numbers = all.FindAll(entry => !Entry.IsMark(entry.Text));
        var routes = lines.FindAll(line => line.Entries.Count > 1);
        if (numbers.Count == 0 || times is not null)
        {
            return false;
        }

        if (routes.Count(line => CountUp(line.Entries.Select(entry => entry.Text))) * 2 > routes.Count)
        {
            Order();
            return true;
        }

        if (numbers.Count == 1 || numbers.Count * 10 <= all.Count)
        {
            numbers.ForEach(Reject);
            return false;
        }

        var across = all.GroupBy(entry => rowsAreParts ? entry.Column : entry.Row.Number).Where(line => line.Count() > 1)
            .ToList();
        bool countAcross = across.Count(line => CountUp(line.Select(entry => entry.Text))) * 2 > across.Count;
        diagnostics.Add(Catalog.MatrixOfAmounts(numbers[0], countAcross
            ? $"they count up along each {(rowsAreParts ? "column" : "row")}; if those are the parts, "
                + request.HowToState(rowsAreParts ? "rows machines" : "rows parts")
            : $"if they are the times for one piece, give their unit; for minutes, {request.HowToState("time in min")}"));
        return false;
    }

    private void Order()
    {
        List<(string Part, Field At)> open = [];
        foreach (var (part, plan, entries) in lines)
        {
            List<Step> steps =
            [
                .. plan.Steps.Zip(entries,
                    (step, entry) => (Entry.Operations(entry.Text) ?? [-1]).Select(key => step with { Key = key }))
                    .SelectMany(visits => visits).OrderBy(step => step.Key),
            ];
            plan.IsOrdered = steps.TrueForAll(step => step.Key > 0) && steps.DistinctBy(step => step.Key).Count() == steps.Count;
            plan.Steps = steps;
            if (!plan.IsOrdered && entries.Count > 1)
            {
                open.Add((part.Name, entries[0]));
            }
        }

        if (open.Count > 0)
        {
            diagnostics.Add(Catalog.OrderUnknown(
                open[0].At, [.. open.Select(line => line.Part).Distinct()],
                "an operation number is missing, or stands on two machines", null));
        }
    }

    private void Reject(Field field)
    {
        if (!diagnostics.IsFull)
        {
            diagnostics.Add(Catalog.BadValue(
                field, "a matrix entry", "write 1 or x where the part uses the machine, and 0 or nothing where not"));
        }
    }
}
