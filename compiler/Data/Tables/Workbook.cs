using System.Globalization;
using System.IO.Compression;
using System.Text;
using CellFormation.Diagnostics;
using CellFormation.Syntax;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace CellFormation.Data.Tables;

/// <summary>The sheets of an xlsx or xls file.</summary>
internal static class Workbook
{
    /// <summary>All sheets, or the one that the request names.</summary>
    public static List<Table> Read(DataRequest request, byte[] bytes)
    {
        try
        {
            using var content = bytes[0] == 'P' ? OpenPackage(request, bytes) : new MemoryStream(bytes);

            // ExcelDataReader asks for Windows-1252 even when it reads xlsx.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateReader(content);
            return ReadSheets(request, reader);
        }
        catch (Exception fault) when (fault is not DataFaultException)
        {
            // A damaged file makes the library throw almost any kind of exception.
            throw Unreadable(request, fault is InvalidPasswordException
                ? "it is protected by a password"
                : "it is damaged or cut short");
        }
    }

    // ZipArchive unpacks no more than an entry declares, so the declared sizes can be trusted.
    private static MemoryStream OpenPackage(DataRequest request, byte[] bytes)
    {
        using var package = new ZipArchive(new MemoryStream(bytes));
        if (package.Entries.Sum(entry => Math.Abs((double)entry.Length)) > Limits.UnpackedWorkbookBytes)
        {
            throw new DataFaultException(
                Catalog.PastLimit(request.NamedAt, "bytes in an unpacked workbook", Limits.UnpackedWorkbookBytes));
        }

        if (!package.Entries.Any(entry => entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase)))
        {
            throw Unreadable(request, "it is a zip file of another kind, such as .ods or .xlsb");
        }

        return ErrorCells.AsText(bytes, package);
    }

    private static List<Table> ReadSheets(DataRequest request, IExcelDataReader reader)
    {
        var wanted = request["sheet"];
        List<Table> sheets = [];
        List<string> names = [];
        long fields = 0;
        for (bool hasSheet = reader.ResultsCount > 0; hasSheet; hasSheet = reader.NextResult())
        {
            var origin = new Origin(request.Path, reader.Name?.Trim() ?? "");
            names.Add(origin.Sheet!);
            if (wanted is not null && !Names.Comparer.Equals(wanted.Value, origin.Sheet))
            {
                continue;
            }

            if ((fields += (long)reader.RowCount * Math.Max(1, reader.FieldCount)) > Limits.GridValues)
            {
                throw new DataFaultException(
                    Catalog.PastLimit(request.NamedAt, "spreadsheet cells in a workbook", Limits.GridValues));
            }

            sheets.Add(new(origin, null, ReadRows(reader, origin)) { IsHidden = reader.VisibleState is not (null or "visible") });
        }

        return wanted is not null && sheets.Count == 0
            ? throw new DataFaultException(Catalog.UnknownName(wanted.ValueSpan, "sheet", wanted.Value, names))
            : sheets;
    }

    private static List<Row> ReadRows(IExcelDataReader reader, Origin origin)
    {
        var merges = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow);
        var values = new string[reader.FieldCount];
        var isTyped = new bool[values.Length];
        var mergedUntil = new int[values.Length];
        List<Row> rows = [];
        for (int index = 0; reader.Read(); index++)
        {
            int width = 0;
            for (int column = 0; column < values.Length; column++)
            {
                // Text that is merged over several rows holds for each of them. A number would count several times.
                if (index >= mergedUntil[column] || isTyped[column])
                {
                    object? value = reader.GetValue(column);
                    isTyped[column] = value is not (null or string);
                    values[column] = value is null ? "" : Show(value, reader.GetNumberFormatString(column));
                    width = values[column].Length > 0 ? column + 1 : width;
                    mergedUntil[column] = 0;
                }
            }

            foreach (var range in merges[index].Where(range => (uint)range.FromColumn < values.Length))
            {
                mergedUntil[range.FromColumn] = range.ToRow + 1;
            }

            if (width > 0 && values[..(Array.FindLastIndex(values, value => value.Length > 0) + 1)] is var kept
                && Row.HoldsData(kept))
            {
                rows.Add(new(origin, index + 1, kept, isTyped: isTyped[..kept.Length]));
            }
        }

        return rows;
    }

    private static string Show(object value, string? format) => value switch
    {
        // The format 000000 shows the leading zeros of a part number.
        double number when double.IsInteger(number) && format is { Length: > 1 } && !format.AsSpan().ContainsAnyExcept('0') =>
            number.ToString(format, CultureInfo.InvariantCulture),
        0.0 => "0",
        1.0 => "1",
        double number => number.ToString("0.###############", CultureInfo.InvariantCulture),
        DateTime time => time.ToString(time == time.Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        _ => Row.Clean(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };

    private static DataFaultException Unreadable(DataRequest request, string cause) =>
        new(Catalog.BadWorkbook(InputFile.Whole(request.Path), cause));
}
