using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data.SideTables;

/// <summary>Finds the table of work centres, or of their machines, in a file, or asks where its columns are.</summary>
internal static class WorkCenterChoice
{
    public static WorkCenterMap Of(DataRequest request, bool listsMembers, DiagnosticBag diagnostics)
    {
        var (_, map) = Verdict.Choose(
            request, diagnostics,
            table => HeaderRows.Candidates(table, request).Select(header => WorkCenterMap.Find(header, listsMembers))
                .OfType<WorkCenterMap>().Take(1).Select(map => new Candidate<WorkCenterMap>(map, 1)),
            tables => Explain(tables, request, listsMembers),
            sheet => !Shapes.HoldsRoutings(sheet, request));
        return map;
    }

    /// <summary>Without headings to go by, names are texts that differ, and a work centre is one that repeats.</summary>
    private static Diagnostic Explain(IReadOnlyList<Table> tables, DataRequest request, bool listsMembers)
    {
        var headers = Questions.Headers(tables, request);
        if (Questions.UnknownColumn(headers) is { } unknown)
        {
            return unknown;
        }

        var header = headers[0];
        var other = listsMembers ? Role.WorkCenter : Role.Count;
        int? Only(Func<ColumnProfile, bool> fits, int? taken) =>
            header.Columns.Where(column => column != taken && header.Values(column).Count > 0 && fits(header.Profile(column)))
                .ToList() is [var only] ? only : null;
        int? name = header.Find(Role.Machine) ?? Only(values => values.IsUnique && !values.AreNumbers, null);
        int? second = Only(values => listsMembers
            ? !values.AreNumbers
            : values.AreWhole && values.Values.TrueForAll(text => text.Length <= 2), name);
        List<string> statements = name is null || second is null
            ? []
            : [header.Statement(Role.Machine, name.Value), header.Statement(other, second.Value)];
        return Questions.Ask(header, [Role.Machine, other],
            statements[(request["machine"] is null || statements.Count == 0 ? 0 : 1)..], namesTable: tables.Count > 1);
    }
}
