using CellFormation.Data.Literature;
using CellFormation.Data.Workbooks;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Tables;

/// <summary>Opens a file as the tables that it offers.</summary>
internal static class TableFile
{
    /// <summary>
    /// A workbook's sheets, or the ways to cut a text into values, likeliest first. It goes by the content, since many an
    /// exported ".xls" is text.
    /// </summary>
    public static List<Table> Open(DataRequest request, DiagnosticBag diagnostics)
    {
        byte[] bytes = InputFile.ReadBytes(request.Path, Limits.DataFileBytes, request.NamedAt, diagnostics)
            ?? throw DataFaultException.Reported();
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            Refuse(request["separator"], "a workbook");
            return Workbook.Read(request, bytes);
        }

        var text = EncodedText.Detect(request.Path, bytes, diagnostics) ?? throw DataFaultException.Reported();
        if (request["separator"] is null && EmbeddedMatrices.Of(text, request) is [_, ..] matrices)
        {
            return matrices;
        }

        Refuse(request["sheet"], "a text file");
        return request["separator"] is { } separator ? [TextTables.Stated(text, separator)] : TextTables.Of(text);

        void Refuse(Mapping? mapping, string kind) =>
            diagnostics.AddRange(mapping is null ? [] : [Catalog.MappingDoesNotApply(mapping.Span, kind)]);
    }
}
