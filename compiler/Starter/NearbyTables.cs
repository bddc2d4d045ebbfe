using CellFormation.Binding;
using CellFormation.Data;
using CellFormation.Data.SideTables;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Starter;

/// <summary>A table of work centres, or of their machines, that goes with a shop's routings.</summary>
/// <param name="Request">How it was read.</param>
/// <param name="Reading">What it says.</param>
internal sealed record NearbyTable(DataRequest Request, WorkCenterReading Reading);

/// <summary>
/// Looks among the other sheets of a data file, and the files beside it, for tables that name the shop's machines.
/// </summary>
internal sealed class NearbyTables(string dataPath)
{
    private const int MostFiles = 100;
    private const long LargestFile = 256 << 10;

    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xlsx", ".xls"];

    /// <summary>The table of members and that of work centres, as far as there are any.</summary>
    public List<NearbyTable> Find(Instance shop)
    {
        var members = Best(shop, listsMembers: true);
        var centers = Best(members is null ? shop : Apply(shop, [members], new())!, listsMembers: false);
        List<NearbyTable> found = [.. new[] { members, centers }.OfType<NearbyTable>()];

        // One table may give both the members and their hours.
        found.RemoveAll(table => table == members && centers?.Request.Path == members.Request.Path
            && centers.Reading.Rows.Exists(row => !row.Members.IsEmpty));
        return Apply(shop, found, new()) is null ? [] : found;
    }

    /// <summary>Null after reporting that the tables do not agree.</summary>
    public static Instance? Apply(Instance shop, List<NearbyTable> tables, DiagnosticBag diagnostics)
    {
        var declaration = new InstanceDeclaration(new(TokenKind.Word, shop.Name, SourceSpan.None), []);
        return DataFaultException.Guard(
            diagnostics, () =>
                new WorkCenterBinder(tables.SelectMany(table => table.Reading.Rows), declaration, diagnostics).Apply(shop));
    }

    private NearbyTable? Best(Instance shop, bool listsMembers)
    {
        var machines = shop.Machines.ToHashSet(Names.Comparer);
        (NearbyTable? Table, double Share) best = (null, 0.5);
        foreach (string path in Paths())
        {
            var request = new DataRequest(path, InputFile.Whole(path), [])
            {
                Introduction = listsMembers
                ? "machines from"
                : "work centers from"
            };
            if (WorkCenterTable.Read(request, listsMembers, new()) is not { } reading || reading.IsRoutings
                || !(listsMembers || reading.Rows.Exists(row => (row.Count ?? row.Hours ?? row.Price) is not null)))
            {
                continue;
            }

            // Most machines must be in the table, and most of the table in the routes: many a shop has an M1 and an M2.
            var names = reading.Rows.SelectMany(
                row => row.Members.Select(member => member.Name).Concat(listsMembers ? [] : [row.Name]))
                .ToHashSet(Names.Comparer);
            int known = reading.Rows.Count(row => machines.Contains(row.Name)
                || row.Members.Any(member => machines.Contains(member.Name)));
            double share = Math.Min(
                (double)machines.Count(names.Contains) / machines.Count, (double)known / Math.Max(1, reading.Rows.Count));
            best = share > best.Share ? (new(request, reading), share) : best;
        }

        return best.Table;
    }

    /// <summary>
    /// The data file itself if it is a workbook, and then the small files beside it, those with a name like its own first.
    /// </summary>
    private List<string> Paths()
    {
        string folder = Path.GetDirectoryName(dataPath) ?? "", own = Path.GetFileName(dataPath);
        List<string> paths = Path.GetExtension(own).StartsWith(".xls", StringComparison.OrdinalIgnoreCase) ? [dataPath] : [];
        paths.AddRange(Wildcard.Expand(Path.Combine(folder, "*"))
            .Where(path => Path.GetFileName(path) != own
                && Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            .Where(path => new FileInfo(path) is { LinkTarget: null, Length: > 0 and <= LargestFile })
            .OrderByDescending(path => Path.GetFileName(path.AsSpan()).CommonPrefixLength(own)).Take(MostFiles));
        return paths;
    }
}
