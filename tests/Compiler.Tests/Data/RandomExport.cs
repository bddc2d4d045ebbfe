using System.Globalization;

namespace CellFormation.Tests.Data;

/// <summary>
/// A random shop, written in one of the shapes with shuffled columns, misleading extra ones and unknown headings.
/// </summary>
internal sealed class RandomExport
{
    private static readonly string[] Tools = ["Saw", "Lathe", "Mill", "Drill", "Press", "Oven", "Hone", "Wash", "Bend", "Pack"];
    private static readonly string[] Unknown = ["Thing", "Where", "XKEY", "Feld", "Ref X", "ZZNUM", "What", "Kit"];

    private readonly Random random;
    private readonly Queue<string> unknown;
    private readonly List<(string Name, string[] Route)> parts;
    private readonly List<(string Heading, Func<int, int, string> Value)> columns = [];

    public RandomExport(int seed)
    {
        random = new(seed);
        unknown = new(Shuffled(Unknown));
        int machineStyle = random.Next(4), partStyle = random.Next(4);
        string[] machines = [.. Enumerable.Range(0, random.Next(5, 11)).Select(
            index => new[] { Tools[index], $"M{index + 1}", $"{4100 + (37 * index)}", $"{(char)('Q' + index)}X" }[machineStyle])];
        parts = [.. Enumerable.Range(0, random.Next(6, 25)).Select(index => (
            new[] { $"P{index + 1}", $"{100_203 + (11 * index)}", $"AB-{index + 7:000}", $"{index + 1}" }[partStyle],
            Shuffled(machines)[..random.Next(2, 6)]))];
        Text = (seed % 5) switch { 0 or 1 => Operations(), 2 => Routes(), 3 => Steps(), _ => Matrix() };
    }

    public string Text { get; }

    public bool HasOnlyKnownHeadings => unknown.Count == Unknown.Length;

    /// <summary>Whether a reading has these parts with these machines, in this order if it claims one, and no demand.</summary>
    public bool IsReadAs(Problems.Instance shop) => shop?.Parts.Length == parts.Count && shop.Parts.Zip(parts).All(pair =>
        pair.First is { Demand: 1, Plans: [var plan] } && pair.First.Name == pair.Second.Name
        && plan.Operations.Select(machine => shop.Machines[machine]) is var route
        && (plan.IsOrdered ? route.SequenceEqual(pair.Second.Route) : route.Order().SequenceEqual(pair.Second.Route.Order())));

    private T[] Shuffled<T>(IEnumerable<T> items)
    {
        T[] shuffled = [.. items];
        random.Shuffle(shuffled);
        return shuffled;
    }

    private string Heading(params string[] known) => random.Next(4) == 0 ? unknown.Dequeue() : known[random.Next(known.Length)];

    private string Operations()
    {
        columns.Add((Heading("Machine", "Work Center", "ResourceID", "ARBPL"), (part, step) => parts[part].Route[step]));
        columns.AddRange(random.Next(3) > 0 ? [(Heading("Op No", "Seq", "Step"), (_, step) => $"{10 * (step + 1)}")] : []);
        return Table(parts.SelectMany((part, index) => part.Route.Select((_, step) => (index, step))), []);
    }

    private string Routes()
    {
        string separator = new[] { " -> ", ">", " - " }[random.Next(3)];
        columns.Add((Heading("Route", "Routing", "Process flow"), (part, _) => string.Join(separator, parts[part].Route)));
        return Table(parts.Select((_, index) => (index, 0)), []);
    }

    private string Steps()
    {
        string stem = new[] { "Op ", "Step ", "O", "Machine " }[random.Next(4)];
        return Table(parts.Select((_, index) => (index, 0)), [.. Enumerable.Range(0, parts.Max(part => part.Route.Length)).Select(
            step => ($"{stem}{step + 1}",
                (Func<int, int, string>)((part, _) => parts[part].Route.ElementAtOrDefault(step) ?? "")))]);
    }

    private string Matrix()
    {
        string[] machines = Shuffled(parts.SelectMany(part => part.Route).Distinct());
        string zero = random.Next(2) == 0 ? "0" : "";
        bool isNumbered = random.Next(2) == 0, rowsAreParts = random.Next(2) == 0;
        string Entry(string[] route, string machine) =>
            Array.IndexOf(route, machine) is >= 0 and var step ? isNumbered ? $"{step + 1}" : "1" : zero;
        IEnumerable<IEnumerable<string>> rows = rowsAreParts
            ? [["Part", .. machines],
                .. parts.Select(part => machines.Select(machine => Entry(part.Route, machine)).Prepend(part.Name))]
            : [["Machine", .. parts.Select(part => part.Name)],
                .. machines.Select(machine => parts.Select(part => Entry(part.Route, machine)).Prepend(machine))];
        return Join(rows);
    }

    private string Table(IEnumerable<(int Part, int Step)> rows, (string, Func<int, int, string>)[] series)
    {
        int line = 0;
        string Any(params string[] values) => values[random.Next(values.Length)];
        (string, Func<int, int, string>)[] misleading =
        [
            ("Material", (part, _) => new[] { "Steel", "Brass", "AL6061" }[part % 3]), ("Item", (_, _) => $"{++line}"),
            ("Operator", (_, _) => Any("Ann", "Bo", "Cy")), ("Department", (_, _) => Any("North", "South")),
            ("Location", (_, _) => "Hall 2"), ("Process", (_, step) => new[] { "Rough", "Finish", "Check" }[step % 3]),
            ("Units", (_, _) => "EA"), ("Priority", (_, _) => Any("1", "0", "")),
                ("Due Date", (part, _) => $"2025-03-{part + 1:00}"),
            ("Setup Time", (_, _) => (random.Next(1, 99) / 4.0).ToString(CultureInfo.InvariantCulture)),
            ("Model", (part, _) => $"Mk{part % 2}"), ("Customer", (part, _) => $"C{part / 3}"),
        ];
        columns.Add((Heading("Part", "Part No", "Job", "Product", "MATNR"), (part, _) => parts[part].Name));
        columns.AddRange(Shuffled(misleading)[..random.Next(5)]);
        var all = Shuffled(columns).ToList();
        all.InsertRange(random.Next(all.Count + 1), series);
        return Join([all.Select(column => column.Heading),
            .. rows.Select(row => all.ConvertAll(column => column.Value(row.Part, row.Step)))]);
    }

    private string Join(IEnumerable<IEnumerable<string>> rows)
    {
        char separator = ",;\t"[random.Next(3)];
        return (random.Next(4) == 0 ? "Routings of plant 2\n\n" : "")
            + string.Concat(rows.Select(row => $"{string.Join(separator, row)}\n"));
    }
}
