using System.Text;
using CellFormation.Data;
using CellFormation.Diagnostics;

namespace CellFormation.Formatting;

/// <summary>Writes the text of a scenario, whole or not at all. Each method returns false after reporting why not.</summary>
internal static class ScenarioFile
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Fails if there is a file at the path, even one that has only just appeared.</summary>
    public static bool Create(string path, string text, DiagnosticBag diagnostics) => Write(path, text, isNew: true, diagnostics);

    /// <summary>Keeps the encoding that a byte order mark names. Any other file becomes UTF-8.</summary>
    public static bool Replace(string path, string text, DiagnosticBag diagnostics) =>
        Write(path, text, isNew: false, diagnostics);

    private static bool Write(string path, string text, bool isNew, DiagnosticBag diagnostics)
    {
        try
        {
            var encoding = isNew ? Utf8 : EncodingOf(path);
            using var file = new OutputFile(path);
            file.Stream.Write(encoding.Preamble);
            file.Stream.Write(encoding.GetBytes(text));
            file.Commit(overwrite: !isNew);
            return true;
        }
        catch (Exception fault) when (OutputFile.CauseOf(fault) is { } cause)
        {
            diagnostics.Add(Catalog.CannotWrite(InputFile.Whole(path), path, cause));
            return false;
        }
    }

    private static Encoding EncodingOf(string path)
    {
        using var reader = new StreamReader(path, Utf8, detectEncodingFromByteOrderMarks: true);
        reader.Peek();
        return reader.CurrentEncoding;
    }
}
