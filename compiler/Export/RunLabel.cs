using CellFormation.Problems;

namespace CellFormation.Export;

/// <summary>How an export says which run it is.</summary>
internal static class RunLabel
{
    /// <summary>The model's name and its swept settings, such as <c>study; cells 3</c>.</summary>
    public static string Of(Problem problem) =>
        string.Join("; ", Statements(problem.Stated.Where(stated => stated.IsSwept)).Prepend(problem.ModelName));

    /// <summary>The settings that shape the linear model, as <c>--set</c> would take them.</summary>
    public static string Settings(Problem problem) => string.Join("; ", Statements(problem.Stated.Where(ShapesModel))
        .Append(problem.Objective.ToString()).Append($"formulation {ModelExport.Resolve(problem).Formulation}"));

    /// <summary>A file name without extension for each run, all different.</summary>
    public static string[] FileNames(IEnumerable<Problem> runs) => LegalLabels.Unique([.. runs.Select(Of)], longest: 120);

    private static bool ShapesModel(StatedSetting stated) =>
        stated.Setting is Setting.Cells or Setting.MachinesPerCell or Setting.PartsPerCell or Setting.Plans;

    private static IEnumerable<string> Statements(IEnumerable<StatedSetting> settings) => settings.Select(
        stated => stated.Setting == Setting.Objective ? stated.Value : $"{stated.Setting.Spelling()} {stated.Value}");
}
