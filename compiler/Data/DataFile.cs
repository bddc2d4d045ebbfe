using CellFormation.Data.Combining;
using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>Reads a data file as an instance, recognising its shape from its content.</summary>
internal static class DataFile
{
    /// <summary>Returns null after reporting what is wrong.</summary>
    public static DataReading? Read(string instanceName, DataRequest request, DiagnosticBag diagnostics)
    {
        if (DataFaultException.Guard(diagnostics, () => ReadShape(instanceName, request, diagnostics)) is not { } reading)
        {
            return null;
        }

        diagnostics.Add(Catalog.DataRead(request, reading.Summary + DataReading.Describe(reading.Mapping)));
        return reading;
    }

    /// <summary>The headings of a file or of one of its sheets, for an editor to offer. Empty if it cannot be read.</summary>
    public static IReadOnlyList<string> Headings(string path, string? sheet)
    {
        var at = InputFile.Whole(path);
        var request = new DataRequest(path, at, sheet is null ? [] : [new("sheet", sheet, at, at)]);
        return DataFaultException.Guard(new(), () => Questions.Headers([.. CombinedTable.Open(request, new())], request)
            .SelectMany(header => header.Named).Distinct().ToList()) ?? [];
    }

    private static DataReading ReadShape(string instanceName, DataRequest request, DiagnosticBag diagnostics)
    {
        var (table, shape) = Verdict.Choose(
            request, diagnostics,
            table => Shapes.Of(table, request),
            tables => Questions.ForRoutings(tables, request),
            sheet => Data.Headings.Find(Role.Route, sheet.Origin.Sheet!) is not null);
        var reading = shape.Read(instanceName, diagnostics);
        table.ReportNotes(diagnostics);
        return reading with { Mapping = [.. table.Mapping, .. reading.Mapping] };
    }
}
