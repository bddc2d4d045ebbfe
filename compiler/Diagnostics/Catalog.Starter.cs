namespace CellFormation.Diagnostics;

// CF0750 to CF0759: starter scenarios.
internal static partial class Catalog
{
    public static Diagnostic ScenarioExists(SourceSpan at, string path) =>
        Error(750, at, $"'{path}' already exists, and is left as it is", "choose another name with -o");

    public static Diagnostic StarterNeedsData(SourceSpan at) =>
        Error(751, at, "this is a scenario, not a data file", "to give the new scenario this name, put -o before it");

    public static Diagnostic StarterNeedsExtension(SourceSpan at) =>
        Error(752, at, "a scenario's name must end in .cell", "any other file is read as data");
}
