using System.Buffers;
using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using CellFormation.Cli.Output;

namespace CellFormation.Cli.Reports.Html;

/// <summary>A piece of HTML. It takes only interpolated strings and escapes every hole, so no name becomes markup.</summary>
internal sealed class Markup
{
    // This encoder leaves letters of every script short, and escapes '<', so no name can end a script element.
    private static readonly JsonWriterOptions JsonOptions = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private readonly StringBuilder text = new();

    public Markup Add([InterpolatedStringHandlerArgument("")] Template template)
    {
        template.AppendLiteral("\n");
        return this;
    }

    /// <summary>Adds one JSON object for the page's scripts to read.</summary>
    public Markup AddData(string id, Action<Utf8JsonWriter> writeMembers)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, JsonOptions))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        var data = Trusted(Encoding.UTF8.GetString(buffer.WrittenSpan));
        return Add($"""<script type="application/json" id="{id}">{data}</script>""");
    }

    /// <summary>Text that holds nothing from the user, such as the page's own script.</summary>
    public static Markup Trusted(string html)
    {
        var markup = new Markup();
        markup.text.Append(html);
        return markup;
    }

    public override string ToString() => text.ToString();

    [InterpolatedStringHandler]
    internal readonly struct Template
    {
        private readonly StringBuilder text;

        public Template(int literalLength, int formattedCount, Markup markup) => text = markup.text;

        public void AppendLiteral(string html) => text.Append(html);

        public void AppendFormatted(string value) => text.Append(WebUtility.HtmlEncode(TerminalText.Safe(value)));

        public void AppendFormatted(int value) => text.Append(value.ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(Markup inner) => text.Append(inner.text);
    }
}
