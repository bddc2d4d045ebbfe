namespace CellFormation.Diagnostics;

// CF07xx: files that cannot be written.
internal static partial class Catalog
{
    public static Diagnostic CannotWrite(SourceSpan at, string path, string cause) => Error(701, at, $"cannot write '{path}': {cause}");
}
