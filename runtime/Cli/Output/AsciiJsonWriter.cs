using System.Text;

namespace CellFormation.Cli.Output;

/// <summary>
/// Passes JSON on with an escape for each character outside ASCII, which JSON has only inside strings. PowerShell reads a
/// pipe in the console's old code page, whatever was written to it, and only ASCII means the same in all of them.
/// </summary>
internal sealed class AsciiJsonWriter(TextWriter writer) : TextWriter(writer.FormatProvider)
{
    public override Encoding Encoding => Encoding.ASCII;

    public override void Write(char value)
    {
        if (char.IsAscii(value))
        {
            writer.Write(value);
        }
        else
        {
            writer.Write($"\\u{(int)value:X4}");
        }
    }

    public override void Flush() => writer.Flush();
}
