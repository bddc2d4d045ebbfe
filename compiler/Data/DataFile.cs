using CellFormation.Data.Columns;
using CellFormation.Data.Matrices;
using CellFormation.Data.Tables;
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

        diagnostics.Add(Catalog.DataRead(InputFile.Whole(request.Path), reading.Summary + DataReading.Describe(reading.Mapping)));
        return reading;
    }

    private static DataReading? ReadShape(string instanceName, DataRequest request, DiagnosticBag diagnostics)
    {
        if (TableFile.Open(request, diagnostics) is not { } file)
        {
            return null;
        }

        var (table, shape) = file.Choose(
            table => Recognise(table, request),
            tables => Header.Explain(tables, request, Role.Part, Role.Machine),
            sheet => Headings.Find(Role.Route, sheet.Origin.Sheet!) is not null);
        var reading = shape.Read(instanceName, diagnostics);
        return reading with { Mapping = [.. table.Mapping, .. reading.Mapping] };
    }

    // A vague heading such as "Process" also occurs beside a matrix, so it counts only if the table is no matrix.
    private static IShape? Recognise(Table table, DataRequest request) =>
        (IShape?)IncidenceList.Recognise(table, request)
        ?? (IShape?)RoutingTable.Recognise(table, request, acceptsVague: false)
        ?? (IShape?)MatrixTable.Recognise(table, request)
        ?? RoutingTable.Recognise(table, request, acceptsVague: true);
}
