using CellFormation.Data.Columns;
using CellFormation.Data.Literature;
using CellFormation.Data.Matrices;
using CellFormation.Data.Tables;

namespace CellFormation.Data;

/// <summary>A way to read a routing table, with the evidence for its two main columns.</summary>
internal sealed record WeighedMap(ColumnMap Map, Evidence Part, Evidence Machines)
{
    /// <summary>Of two rows that could be the header, the one that names more columns is it: the other is a title.</summary>
    public double Weight =>
        Part.Weight + Machines.Weight + (0.1 * Map.Roles.Count(pair => Map.Header.Row?[pair.Column].Length > 0));

    /// <summary>The weight of the column that has less.</summary>
    public double Least => Math.Min(Part.Weight, Machines.Weight);

    public static WeighedMap Of(ColumnMap map) => new(map, PartEvidence.Of(map), MachineEvidence.Of(map));
}

/// <summary>Lists the candidate readings of one table in every shape, with their weights.</summary>
internal static class Shapes
{
    /// <summary>Line after line of numbers that agree with the sizes above them is no accident.</summary>
    private const double Structure = 50;

    /// <summary>A matrix has no headings to speak for it, so it gives way to any routing table that is beyond doubt.</summary>
    private const double Matrix = 2 * Evidence.Enough - Evidence.Close;

    private const int MostHeaders = 5;

    public static IEnumerable<Candidate<IShape>> Of(Table table, DataRequest request)
    {
        var fromLiterature = table.IsCombined || table.Matrix is not null ? [] : Literature(table, request);
        if (fromLiterature.Count > 0)
        {
            return fromLiterature;
        }

        List<Candidate<IShape>> found =
        [
            .. Routings(table, request).Select(weighed => new Candidate<IShape>(new RoutingTable(weighed), weighed.Weight)
            {
                IsDoubtful = weighed.Least < Evidence.Enough,
                IsWeak = weighed.Machines.Heading <= Evidence.VagueHeading,
            }),
        ];
        if (found.TrueForAll(routing => routing.IsDoubtful) && MatrixEvidence.Weigh(table, request) is { IsMatrix: true } matrix)
        {
            found.Add(new(new MatrixTable(matrix.Table, matrix.Frame, request), Matrix) { IsWeak = matrix.HoldsAmounts });
        }

        return found;
    }

    public static bool HoldsRoutings(Table table, DataRequest request) =>
        Routings(table, request with { Mappings = [] })
            .Any(weighed => weighed.Least >= Evidence.Enough && weighed.Machines.Heading > Evidence.VagueHeading);

    private static IEnumerable<WeighedMap> Routings(Table table, DataRequest request) =>
        request["rows"] is not null || table.Matrix is not null
        ? []
        : HeaderRows.Candidates(table, request).Select(header => ColumnMaps.Of(header, triesAll: false).ToList())
            .Where(maps => maps.Count > 0).Take(MostHeaders).SelectMany(maps => maps).Select(WeighedMap.Of);

    /// <summary>Incidence lists and job shops both start with two sizes. The one that more lines fit is taken.</summary>
    private static List<Candidate<IShape>> Literature(Table table, DataRequest request)
    {
        List<Candidate<IShape>> found = IncidenceList.Recognise(table, request) is { } list
            ? [new(list, Structure + list.Fit())]
            : [];
        foreach (var shop in found is [{ Weight: Structure + 1 }] ? [] : JobShop.Forms(table, request))
        {
            found.AddRange(shop.Fit() is > 0.5 and var fit ? [new(shop, Structure + fit)] : []);
        }

        return found;
    }
}
