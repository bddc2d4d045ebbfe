using CellFormation.Diagnostics;

namespace CellFormation.Data.Tables;

/// <summary>The tables that a file offers: a workbook's sheets, or the ways to cut a text into values, likeliest first.</summary>
internal sealed class TableFile(DataRequest request, IReadOnlyList<Table> tables)
{
    /// <summary>Goes by the content, since many an exported ".xls" is text. Returns null after reporting what is wrong.</summary>
    public static TableFile? Open(DataRequest request, DiagnosticBag diagnostics)
    {
        if (InputFile.ReadBytes(request.Path, Limits.DataFileBytes, request.NamedAt, diagnostics) is not { } bytes)
        {
            return null;
        }

        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return new(request, Workbook.Read(request, bytes));
        }

        if (request["sheet"] is { } sheet)
        {
            diagnostics.Add(Catalog.MappingDoesNotApply(sheet.Span, "a text file"));
        }

        return EncodedText.Detect(request.Path, bytes, diagnostics) is { } text ? new(request, TextTables.Of(text)) : null;
    }

    /// <summary>Finds the one table that holds what is looked for.</summary>
    /// <param name="recognise">Returns null for a table that does not hold it.</param>
    /// <param name="explain">Says why none of the tables does.</param>
    /// <param name="isPreferred">Decides between several sheets that do.</param>
    public (Table Table, T Content) Choose<T>(
        Func<Table, T?> recognise, Func<IReadOnlyList<Table>, Diagnostic> explain, Func<Table, bool> isPreferred)
        where T : class
    {
        List<(Table Table, T Content)> found = [];
        foreach (var table in tables)
        {
            if (table.Head.Count > 0 && recognise(table) is { } content)
            {
                found.Add((table, content));
                if (table.Origin.Sheet is null)
                {
                    break;
                }
            }
        }

        if (found.Count == 0)
        {
            var filled = tables.Where(table => table.Head.Count > 0).ToList();
            throw new DataFaultException(filled.Count > 0 ? explain(filled) : Catalog.FileEmpty(InputFile.Whole(request.Path)));
        }

        if (found.Exists(sheet => !sheet.Table.IsHidden))
        {
            found.RemoveAll(sheet => sheet.Table.IsHidden);
        }

        if ((found.Count == 1 ? found : found.FindAll(sheet => isPreferred(sheet.Table))) is [var only])
        {
            return only;
        }

        List<string> names = [.. found.Select(sheet => sheet.Table.Origin.Sheet!)];
        throw new DataFaultException(Catalog.AmbiguousSheet(request.NamedAt, names, request.HowToState("sheet", names[0])));
    }
}
