using CellFormation.Data.Tables;
using CellFormation.Data.Times;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Literature;

/// <summary>
/// A job shop from the scheduling literature. The machines keep their numbers as names, and the jobs are J1, J2, ….
/// </summary>
internal sealed class JobShop(Table table, Row sizes, JobForm form, DataRequest request) : IShape
{
    private readonly int jobs = JobShopText.Whole(sizes.First.Text)!.Value;
    private readonly int machines = JobShopText.Whole(sizes[sizes.Filled.ElementAt(1)])!.Value;

    private string Shape => form == JobForm.Flexible ? "a flexible job shop" : "a job shop";

    /// <summary>One for each form, if the first line of numbers could give the sizes.</summary>
    public static IEnumerable<JobShop> Forms(Table table, DataRequest request) =>
        table.Head.FirstOrDefault(IsNumbers) is { } sizes && sizes.Filled.Count() is >= 2 and <= 6
        && sizes.Filled.Take(2).All(column => JobShopText.Whole(sizes[column]) > 0)
            ? Enum.GetValues<JobForm>()
                .Where(form => form == JobForm.Blocks || sizes.Filled.Count() <= (form == JobForm.Pairs ? 2 : 3))
                .Select(form => new JobShop(table, sizes, form, request))
            : [];

    /// <summary>The share of the first lines that have this form. It is less if there are too few of them, or too many.</summary>
    public double Fit()
    {
        var lines = Lines(table.Head).ToList();
        var sample = Jobs(lines).ToList();
        bool isCounted = lines.Count == jobs * (form == JobForm.Blocks ? 2 : 1) || (!table.IsAllInHead && jobs >= lines.Count);
        bool isMarks = lines.TrueForAll(row => Array.TrueForAll(row.Values, Matrices.Entry.IsBinary));

        // Any short table of small numbers would pass for a job shop, if its first row need not count the others.
        bool isLoose = (!isCounted && (form == JobForm.Blocks || table.Separator is not (' ' or '\t')))
            || lines.TrueForAll(row => row.Values.Length <= 2);
        bool isGrid = form == JobForm.Blocks ? !lines.TrueForAll(row => row.Filled.Count() == machines)
            : lines.Sum(row => row.Values.Count("0")) > 2 * lines.Count
                && lines.TrueForAll(row => row.Filled.Count() == machines);
        return sample.Count == 0 || isMarks || isLoose || isGrid ? 0
            : sample.Count(job => job.Operations is not null) * (isCounted ? 1 : 0.9) / sample.Count;
    }

    public DataReading Read(string instanceName, DiagnosticBag diagnostics)
    {
        request.AllowOnly(Shape, diagnostics, "time");
        var shop = new ShopDraft(request, diagnostics);
        var times = new BareTimes(request, shop.Times, diagnostics);
        int count = 0;
        foreach (var (row, operations) in Jobs(Lines(table.Rows)).TakeWhile(_ => !diagnostics.IsFull))
        {
            var plan = shop.Part($"J{++count}", row.First).Add("", row.First);
            plan.IsOrdered = true;
            plan.Steps.AddRange((operations ?? []).SelectMany(options => options.Select((option, index) => new Step(
                shop.Machine($"{JobShopText.Whole(option.Machine.Text)}", option.Machine), -1, times.Add(option.Time),
                    index > 0))));
            diagnostics.AddRange(operations is null ? [Catalog.BadJob(row.First, form == JobForm.Flexible, machines)] : []);
        }

        int last = Lines(table.Rows).Last().Number;
        if (count != jobs)
        {
            diagnostics.Add(Catalog.JobCountDiffers(sizes.First, count));
        }
        else if (table.Rows.FirstOrDefault(row => row.Number > last && IsNumbers(row)) is { } next)
        {
            diagnostics.Add(Catalog.AnotherTable(next.First));
        }

        return new(shop.Build(instanceName, keepsMachineOrder: false), Shape,
            [.. times.Mapping])
        { UnitlessTime = times.Unitless };
    }

    private static bool IsNumbers(Row row) => row.Filled.Take(2).All(column => char.IsAsciiDigit(row[column][0]));

    /// <summary>The lines of numbers below the sizes. Text ends them, but for a word above each block.</summary>
    private IEnumerable<Row> Lines(IEnumerable<Row> rows) => rows.SkipWhile(row => row.Number <= sizes.Number)
        .Where(row => form != JobForm.Blocks || IsNumbers(row) || row.Values.Length > 1).TakeWhile(IsNumbers);

    private IEnumerable<(Row Row, List<JobOption[]>? Operations)> Jobs(IEnumerable<Row> lines) => form == JobForm.Blocks
        ? lines.Skip(jobs).Zip(lines, (row, times) => (row, JobShopText.Operations(form, row, times, machines)))
        : lines.Select(row => (row, JobShopText.Operations(form, row, null, machines)));
}
