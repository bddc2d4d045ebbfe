using System.Globalization;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Data.Literature;

/// <summary>The literature's format: <c>m n</c>, then per line a machine's number and the numbers of its parts.</summary>
internal sealed class IncidenceList(Table table, Row sizes, DataRequest request) : IShape
{
    private const string Shape = "an incidence list";

    public static IncidenceList? Recognise(Table table, DataRequest request)
    {
        var rows = table.Head.SkipWhile(IsText).ToList();
        if (rows.Count == 0 || !GivesSizes(rows[0]) || (rows is [var first, var next, ..]
            && (IsText(next) || next.First.Column < first.First.Column)))
        {
            return null;
        }

        // Two words above two numbers are headings, and rows of 0 and 1 below the sizes are a matrix.
        bool hasHeader = table.Head.TakeWhile(IsText).LastOrDefault() is { } above && !above.First.Text.StartsWith('#')
            && above.Filled.Count() == 2 && rows.TrueForAll(row => row.Filled.Count() <= 2);
        bool isMatrix = rows.Count > 2 && rows.Skip(1)
            .All(row => Array.TrueForAll(row.Values, value => value is "0" or "1" or ""));
        return hasHeader || isMatrix ? null : new(table, rows[0], request);
    }

    /// <summary>Two counts cannot be a row of a 0/1 matrix, unless both are 1.</summary>
    public static bool GivesSizes(Row row) =>
        row.Filled.Take(3).Select(column => row[column]).ToList() is [var machines, var parts]
        && IsDigits(machines) && IsDigits(parts) && (machines is not ("0" or "1") || parts is not ("0" or "1"));

    /// <summary>
    /// The share of the first lines that name a new machine, and parts that the shop has. Their count matters too.
    /// </summary>
    public double Fit()
    {
        var (machines, parts) = (JobShopText.Whole(sizes.FirstText), JobShopText.Whole(sizes[sizes.Filled.Last()]));
        var lines = table.Head.Where(row => row.Number > sizes.Number && !IsText(row)).ToList();
        bool Fits(Row row) => JobShopText.Whole(row.FirstText) is > 0 and var machine && machine <= machines
            && row.Filled.Skip(1).All(column => JobShopText.Whole(row[column]) is > 0 and var part && part <= parts);
        bool isCounted = lines.Count == machines || !table.IsAllInHead;

        // Lines that are numbered 1, 2, 3 are those of a list, whatever is wrong further along them.
        return lines.Count > 2 && lines.Index().All(line => JobShopText.Whole(line.Item.FirstText) == line.Index + 1) && isCounted
            ? 1
            : lines.Where(Fits).DistinctBy(row => row.FirstText).Count() * (isCounted ? 1 : 0.9) / Math.Max(1, lines.Count);
    }

    public DataReading Read(string instanceName, DiagnosticBag diagnostics)
    {
        request.AllowOnly(Shape, diagnostics);
        int errors = diagnostics.ErrorCount;
        int machines = Size(sizes.First, "machines", Limits.Machines),
            parts = Size(sizes.At(sizes.Filled.Last()), "parts", Limits.Parts);
        var users = new List<int>?[parts];
        var listedIn = new Row?[machines];
        foreach (var row in table.Rows.Where(row => row.Number > sizes.Number && !row.First.Text.StartsWith('#'))
            .TakeWhile(_ => !diagnostics.IsFull))
        {
            if (Index(row.First, "machine", machines, diagnostics) is not (>= 0 and var machine))
            {
                continue;
            }

            if (listedIn[machine] is { } first)
            {
                diagnostics.Add(Catalog.RepeatedLabel(row.First, $"machine {machine + 1}", first.First));
            }

            listedIn[machine] ??= row;
            foreach (int column in row.Filled.Skip(1).TakeWhile(_ => !diagnostics.IsFull))
            {
                if (Index(row.At(column), "part", parts, diagnostics) is >= 0 and var part)
                {
                    (users[part] ??= []).Add(machine);
                }
            }
        }

        if (diagnostics.ErrorCount == errors && listedIn.Contains(null))
        {
            var missing = Enumerable.Range(1, machines).Where(number => listedIn[number - 1] is null);
            throw new DataFaultException(Catalog.MissingListRows(sizes.First.Span, missing.Select(number => $"{number}")));
        }

        var shop = new Instance(
            instanceName,
            [.. Enumerable.Range(1, machines).Select(number => $"M{number}")],
            [.. users.Select((used, part) => new Part($"P{part + 1}", 1, [new Plan("1", [.. used ?? []], isOrdered: false)]))]);
        return new(shop, Shape, []);
    }

    private static bool IsText(Row row) => !char.IsAsciiDigit(row.First.Text[0]);

    private static bool IsDigits(string word) => !word.AsSpan().ContainsAnyExceptInRange('0', '9');

    private static int Size(Field field, string what, int limit) =>
        int.TryParse(field.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int size) && size <= limit
            ? size
            : throw new DataFaultException(Catalog.PastLimit(field.Span, what, limit));

    /// <summary>Returns -1 after reporting a bad number.</summary>
    private static int Index(Field field, string kind, int count, DiagnosticBag diagnostics)
    {
        if (int.TryParse(field.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1
            && number <= count)
        {
            return number - 1;
        }

        diagnostics.Add(Catalog.BadListNumber(field, kind, count));
        return -1;
    }
}
