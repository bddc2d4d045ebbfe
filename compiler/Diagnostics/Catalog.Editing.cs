namespace CellFormation.Diagnostics;

// CF0740 to CF0749: formatting scenarios.
internal static partial class Catalog
{
    public static Diagnostic NotAScenario(SourceSpan at) =>
        Error(740, at, "only .cell files can be formatted", "data files are read as they are");

    public static Diagnostic NotFormatted(SourceSpan at) =>
        Error(741, at, "the file is not formatted; this is the first line that would change", "run 'cell fmt' on it");
}
