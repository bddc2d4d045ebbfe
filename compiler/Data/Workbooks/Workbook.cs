using System.IO.Compression;
using System.Text;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace CellFormation.Data.Workbooks;

/// <summary>The sheets of an xlsx or xls file.</summary>
internal static class Workbook
{
    private const int EmptyPlacesPerValue = 4;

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

        return SheetRepair.Apply(bytes, package);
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

            // The library visits the empty places between the values too, though quickly.
            CheckSize((long)reader.RowCount * reader.FieldCount / EmptyPlacesPerValue);
            var sheet = new SheetRows(reader, origin);
            sheets.Add(new(origin, null, sheet.Read(values => CheckSize(fields += values)))
            {
                IsHidden = reader.VisibleState is not (null or "visible"),
                Uncalculated = [.. sheet.Uncalculated.Select(cell => (cell.Key, cell.Value))],
            });
        }

        void CheckSize(long cells)
        {
            if (cells > Limits.GridValues)
            {
                throw new DataFaultException(
                    Catalog.PastLimit(request.NamedAt, "spreadsheet cells in a workbook", Limits.GridValues));
            }
        }

        return wanted is not null && sheets.Count == 0
            ? throw new DataFaultException(Catalog.UnknownName(wanted.ValueSpan, "sheet", wanted.Value, names))
            : sheets;
    }

    private static DataFaultException Unreadable(DataRequest request, string cause) =>
        new(Catalog.BadWorkbook(InputFile.Whole(request.Path), cause));
}
