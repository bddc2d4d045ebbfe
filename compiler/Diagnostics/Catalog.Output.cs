namespace CellFormation.Diagnostics;

// CF0701 to CF0719: files that cannot be written.
internal static partial class Catalog
{
    public static Diagnostic CannotWrite(SourceSpan at, string path, string cause) =>
        Error(701, at, $"cannot write '{path}': {cause}");

    public static Diagnostic WouldOverwriteInput(SourceSpan at, string path) =>
        Error(702, at, $"'{path}' is an input, and would be overwritten", "choose another name for the output");
}
