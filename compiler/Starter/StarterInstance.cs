using CellFormation.Data;
using CellFormation.Data.SideTables;
using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Starter;

/// <summary>Writes the instance of a starter scenario: how its data file and the tables beside it were read.</summary>
internal sealed class StarterInstance(string scenarioPath, string dataPath, DiagnosticBag diagnostics)
{
    /// <summary>Returns null after reporting what is wrong with the data.</summary>
    public (string Text, Instance Shop)? Write()
    {
        var at = InputFile.Whole(dataPath);
        if (DataFile.Read("shop", new(dataPath, at, []), diagnostics) is not { } reading)
        {
            return null;
        }

        diagnostics.AddRange(InstanceCheck.Run(reading.Instance, at));
        var shop = reading.Instance;
        if (shop.Parts.Sum(part => part.Plans.Sum(plan => (decimal)Steps.Of(part, plan).Load)) > Limits.LoadSeconds)
        {
            shop = shop with { Parts = [.. shop.Parts.Select(WithoutTimes)] };
        }

        var tables = diagnostics.ErrorCount > 0 ? [] : new NearbyTables(dataPath).Find(shop);
        tables.ForEach(table => WorkCenterTable.Read(table.Request, table.Request.Introduction == "machines from", diagnostics));
        if (diagnostics.ErrorCount > 0 || NearbyTables.Apply(shop, tables, diagnostics) is not { } whole)
        {
            return null;
        }

        bool hasDemand = reading.Mapping.Any(pair => pair is ("demand", not "none"));
        string[][] paragraphs =
        [
            reading.Mapping.IsEmpty ? [] : ["# Where in the file each thing is.", .. Statements(reading.Mapping)],
            Times(reading),
            .. tables.Select(table => Table(table, whole)),
            [
                $"# {(hasDemand ? "In place of 'demand' above, volumes" : "Volumes")} can come "
                    + "from a table with a part and a demand column:",
                "# demand from \"forecast.csv\"",
            ],
        ];
        string opening = $"# The file was read as {reading.Summary}.\ninstance shop from {Relative(dataPath)} {{\n";
        return ($"{opening}{StarterScenario.Indented(paragraphs)}}}", whole);
    }

    private static Part WithoutTimes(Part part) =>
        part with
        {
            Plans =
            [.. part.Plans.Select(plan => new Plan(plan.Name, plan.Operations, plan.IsOrdered) { Cost = plan.Cost })]
        };

    private static IEnumerable<string> Statements(IEnumerable<Stated> mapping) =>
        mapping.Select(statement => $"{statement}");

    private static string[] Times(DataReading reading) => reading.UnitlessTime is { } statements
        ? ["# The file's times have no unit. Give it here (ms, s, min or h), and 'work per cell' can balance the hours:",
            .. statements.Split("; ").Select(statement => $"# {statement}")]
        : reading.Instance.TimeFaults.FirstOrDefault(fault => fault.Severity == Severity.Error) is { } fault
            ? [$"# The file's times are not used, because of {fault.Message}".ReplaceLineEndings(" ")]
            : [];

    /// <summary>Why the hours must be left out for the scenario to have a layout, or null if they can stay.</summary>
    private static string? AgainstHours(Instance shop)
    {
        var loads = new long[shop.Machines.Length];
        foreach (var step in shop.Parts.SelectMany(part => Steps.Of(part, part.Plans[0]).All))
        {
            loads[step.Machine] += step.Load;
        }

        decimal Needed(int machine) => (decimal)loads[machine] / WorkCenter.SecondsPerHour;
        decimal? Offered(int machine) => shop.CenterOf(machine).Hours * shop.CenterOf(machine).Count;
        int overloaded = Enumerable.Range(0, loads.Length).FirstOrDefault(machine => Needed(machine) > Offered(machine), -1);
        return !shop.HasTimes ? "they limit nothing until the operations have times"
            : overloaded < 0 ? null
            : $"{Wording.Quote(shop.Machines[overloaded])} needs {Wording.Number(Math.Ceiling(Needed(overloaded)))} "
                + $"and has {Wording.Number(Offered(overloaded)!.Value)}";
    }

    private string[] Table(NearbyTable table, Instance shop)
    {
        var mapping = table.Reading.Mapping;
        string comment = table.Reading.Rows.Exists(row => !row.Members.IsEmpty)
            ? "# This table says which of the routes' machines are alike, so that any of them can do the work."
            : "# This table names the routes' work centers, and says what stands behind each.";
        string[] Block() =>
            [$"{table.Request.Introduction} {Relative(table.Request.Path)} {{",
                .. Statements(mapping).Select(line => $"  {line}"), "}"];
        if (mapping.FirstOrDefault(pair => pair.Keyword == "hours") is not { } hours || AgainstHours(shop) is not { } reason)
        {
            return [comment, .. Block()];
        }

        string note = $"# The hours in {hours.Value} are left out, since {reason}.".ReplaceLineEndings(" ");
        if (!mapping.Any(pair => pair.Keyword is "count" or "price" or "work center"))
        {
            return [note, .. Block().Select(line => $"# {line}")];
        }

        mapping = mapping.Replace(hours, new("hours", "none"));
        return [comment, note, .. Block()];
    }

    private string Relative(string path)
    {
        string relative = Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(scenarioPath))!, path).Replace('\\', '/');

        // A path that climbs far would break as soon as the scenario is moved.
        bool isFar = Path.IsPathRooted(path) && relative.StartsWith("../../", StringComparison.Ordinal);
        return Names.Quoted(isFar ? path.Replace('\\', '/') : relative);
    }
}
