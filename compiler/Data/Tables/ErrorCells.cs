using System.IO.Compression;
using System.Text;

namespace CellFormation.Data.Tables;

/// <summary>
/// ExcelDataReader returns nothing for a failed formula, so a part that is <c>#N/A</c> would pass for the part above it.
/// Marking such cells as text in a copy of the package brings their error through.
/// </summary>
internal static class ErrorCells
{
    private const string Error = " t=\"e\"", Text = " t=\"str\"";

    public static MemoryStream AsText(byte[] workbook, ZipArchive package)
    {
        var sheets = package.Entries.Where(
            entry => entry.FullName.Contains("worksheets/", StringComparison.Ordinal) && HasError(entry))
            .ToList();
        if (sheets.Count == 0)
        {
            return new(workbook);
        }

        var copy = new MemoryStream();
        copy.Write(workbook);
        using (var changed = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var sheet in sheets)
            {
                changed.GetEntry(sheet.FullName)!.Delete();
                var entry = changed.CreateEntry(sheet.FullName, CompressionLevel.Fastest);
                using var writer = new StreamWriter(entry.Open(), Encoding.Latin1);
                foreach (string piece in Pieces(sheet))
                {
                    writer.Write(piece.Replace(Error, Text, StringComparison.Ordinal));
                }
            }
        }

        copy.Position = 0;
        return copy;
    }

    private static bool HasError(ZipArchiveEntry sheet) =>
        Pieces(sheet).Any(piece => piece.Contains(Error, StringComparison.Ordinal));

    /// <summary>The XML, byte for byte, in pieces that do not end inside <see cref="Error"/>.</summary>
    private static IEnumerable<string> Pieces(ZipArchiveEntry sheet)
    {
        using var reader = new StreamReader(sheet.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
        var buffer = new char[1 << 14];
        for (int kept = 0, read = 1; read > 0;)
        {
            read = reader.ReadBlock(buffer, kept, buffer.Length - kept);
            int length = kept + read, space = buffer.AsSpan(0, length).LastIndexOf(' ');
            int end = read > 0 && space >= 0 && space > length - Error.Length ? space : length;
            yield return new(buffer, 0, end);
            Array.Copy(buffer, end, buffer, 0, kept = length - end);
        }
    }
}
