namespace CellFormation.Diagnostics;

// CF0901 to CF0919: the tool's surroundings.
internal static partial class Catalog
{
    public static Diagnostic CannotOpenPage(SourceSpan at, string cause) =>
        Warning(901, at, $"cannot start a browser: {cause}", "open the page yourself, or name a browser in the variable BROWSER");
}
