using System.Buffers;
using nietras.SeparatedValues;

namespace CellFormation.Data.Tables;

/// <summary>CSV and its relatives. Sep is loaded only once the rows are asked for.</summary>
internal static class DelimitedText
{
    /// <summary>A line of these needs no cleaning.</summary>
    private static readonly SearchValues<char> Plain = SearchValues.Create(
        "\t !#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~");

    public static Table Table(EncodedText text, char separator, bool skipsFirst) =>
        new(new(text.Path), separator, Rows(text, separator).Skip(skipsFirst ? 1 : 0));

    private static IEnumerable<Row> Rows(EncodedText text, char separator)
    {
        var origin = new Origin(text.Path);
        using var source = new QuoteGuard(text, separator);

        // A field of one of Sep's types would load Sep as soon as this iterator is created.
        using IDisposable reader = Open(source, separator);
        int lastLine = 0;
        for (Row? row = null; (row = Next((SepReader)reader, origin, row, ref lastLine)) is not null;)
        {
            yield return row;
        }
    }

    private static SepReader Open(TextReader source, char separator) => new SepReaderOptions(Sep.New(separator))
    {
        HasHeader = false,
        DisableColCountCheck = true,
        Unescape = true,
        Trim = SepTrim.Outer,
    }.From(source);

    private static Row? Next(SepReader reader, Origin origin, Row? above, ref int lastLine)
    {
        while (reader.MoveNext())
        {
            var row = reader.Current;

            // Sep unescapes in place, so the line is taken before its values.
            string line = QuoteGuard.Restore(row.Span.ToString());

            // Sep's own line number is one too high for the first row of a table without a header.
            int number = lastLine + 1;
            lastLine = number + EncodedText.LineEnds(line);
            bool isPlain = !line.AsSpan().ContainsAnyExcept(Plain);
            var values = new string[row.ColCount];
            for (int column = 0; column < values.Length; column++)
            {
                values[column] = row[column].Span switch
                {
                    [] => "",
                    ['0'] => "0",
                    ['1'] => "1",

                    // A part and its demand repeat row after row, and need only one string.
                    var value when above is not null && value.SequenceEqual(above[column]) && isPlain => above[column],
                    var value when isPlain => new(value.Trim()),
                    var value => Unwrap(Row.Clean(QuoteGuard.Restore(new(value)))),
                };
            }

            if (Row.HoldsData(values))
            {
                return new(origin, number, values, line);
            }
        }

        return null;
    }

    // Exports write ="0012" so that Excel keeps the zeros.
    private static string Unwrap(string value) => value is ['=', '"', .., '"'] ? value[2..^1].Trim() : value;
}
