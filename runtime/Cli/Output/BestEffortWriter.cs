using System.Text;

namespace CellFormation.Cli.Output;

/// <summary>Drops what cannot be written. Progress or a warning that cannot be shown is no reason to lose the result.</summary>
internal sealed class BestEffortWriter(TextWriter writer) : TextWriter(writer.FormatProvider)
{
    public override Encoding Encoding => writer.Encoding;

    /// <summary>A full disk raises the first kind, and a stream that was closed before the start the second.</summary>
    public static bool IsWriteFault(Exception fault) => fault is IOException or UnauthorizedAccessException;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(string? value)
    {
        try
        {
            writer.Write(value);
            writer.Flush();
        }
        catch (Exception fault) when (IsWriteFault(fault))
        {
            // There is nowhere left to report this.
        }
    }
}
