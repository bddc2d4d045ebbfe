using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace CellFormation.Data.Workbooks;

/// <summary>
/// Rewrites the sheets that ExcelDataReader would get wrong, in a copy of the package. It returns nothing for a failed or an
/// uncalculated formula, so that such a part would pass for the part above it; these become text. And it visits every place
/// up to the farthest cell, even an empty one; so empty cells and rows are taken out.
/// </summary>
internal static partial class SheetRepair
{
    /// <summary>The text of a formula with no saved result.</summary>
    public const string Uncalculated = "\uF8FF";

    /// <summary>The rows that are left move up, and each carries its number as a height that no real row has.</summary>
    private const int HeightOfRowZero = 1_000;

    public static int RowNumber(int position, double height) =>
        height > HeightOfRowZero ? (int)height - HeightOfRowZero : position;

    public static MemoryStream Apply(byte[] workbook, ZipArchive package)
    {
        var sheets = package.Entries
            .Where(entry => entry.FullName.Contains("worksheets/", StringComparison.Ordinal) && Pieces(entry).Any(NeedsRepair))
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
                using var writer =
                    new StreamWriter(changed.CreateEntry(sheet.FullName, CompressionLevel.Fastest).Open(), Encoding.Latin1);
                int number = 0;
                foreach (string piece in Pieces(sheet))
                {
                    string cells =
                        Formula().Replace(EmptyCell().Replace(piece, ""), "<${ns}c${place} t=\"str\"><${ns}v>&#xF8FF;</${ns}v>");
                    writer.Write(RowStart().Replace(cells.Replace(" t=\"e\"", " t=\"str\"", StringComparison.Ordinal), row =>
                        Move(row, ref number)));
                }
            }
        }

        copy.Position = 0;
        return copy;
    }

    private static bool NeedsRepair(string xml) =>
        xml.Contains(" t=\"e\"", StringComparison.Ordinal) || FarCell().IsMatch(xml)
        || ((xml.Contains("<f", StringComparison.Ordinal) || xml.Contains(":f", StringComparison.Ordinal))
            && Formula().IsMatch(xml));

    private static string Move(Match row, ref int number)
    {
        number = row.Groups["number"].Success
            ? int.Parse(row.Groups["number"].ValueSpan, CultureInfo.InvariantCulture)
            : number + 1;
        return row.Groups["empty"].Success
            ? ""
            : $"<{row.Groups["ns"].Value}row ht=\"{HeightOfRowZero + number}\" customHeight=\"1\">";
    }

    /// <summary>The XML, byte for byte, in pieces that end between two rows.</summary>
    private static IEnumerable<string> Pieces(ZipArchiveEntry sheet)
    {
        using var reader = new StreamReader(sheet.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
        var buffer = new char[1 << 15];
        for (int kept = 0, read = 1; read > 0;)
        {
            read = reader.ReadBlock(buffer, kept, buffer.Length - kept);
            int length = kept + read, lastRow = buffer.AsSpan(0, length).LastIndexOf("row>");
            int end = read == 0 ? length : lastRow >= 0 ? lastRow + "row>".Length : length > Limits.RowCharacters ? length : 0;
            yield return new(buffer, 0, end);
            Array.Copy(buffer, end, buffer, 0, kept = length - end);
            Array.Resize(ref buffer, Math.Max(buffer.Length, 2 * kept));
        }
    }

    [GeneratedRegex(@" r=""([A-Z]{3}[0-9]|[A-Z]{2}[0-9]{6}|[A-Z]?[0-9]{7})")]
    private static partial Regex FarCell();

    [GeneratedRegex(@"<(\w+:)?c(?=[^<>]* r="")[^<>]*(/>|></(\w+:)?c>)")]
    private static partial Regex EmptyCell();

    // A formula whose result is an empty text has the type "str" and an empty value.
    [GeneratedRegex(@"<(?<ns>\w+:)?c(?=\s|>)(?=[^<>]*(?<place> r=""\w+"")|)(?>(?<text>(?=[^<>]* t=""str""))?)[^<>]*>"
        + @"\s*<(\w+:)?f(\s[^<>]*)?(/>|>[^<]*</(\w+:)?f>)\s*(?(text)|(<(\w+:)?v\s*(/>|></(\w+:)?v>)\s*)?)(?=</)")]
    private static partial Regex Formula();

    [GeneratedRegex(
        @"<(?<ns>\w+:)?row(?=[\s>/])(?=[^<>]* r=""(?<number>[0-9]{1,7})""|)[^<>]*?((?<empty>/>|>\s*</(\w+:)?row>)|>)")]
    private static partial Regex RowStart();
}
