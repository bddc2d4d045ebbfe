using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Export;

/// <summary>How exports and reports say which run they are about.</summary>
internal static class RunLabel
{
    /// <summary>The model's name and its swept settings, such as <c>study; cells 3</c>.</summary>
    public static string Of(Problem problem) => string.Join("; ", SweptStatements(problem).Prepend(problem.ModelName));

    public static List<string> SweptStatements(Problem problem) =>
        [.. problem.Stated.Where(stated => stated.IsSwept).Select(Statement)];

    /// <summary>The setting as a scenario or <c>--set</c> would state it.</summary>
    public static string Statement(StatedSetting stated) => stated.Setting switch
    {
        Setting.Objective => stated.Value,
        Setting.Instance or Setting.Baseline => $"{stated.Setting.Spelling()} {Names.AsWritten(stated.Value)}",
        _ => $"{stated.Setting.Spelling()} {stated.Value}",
    };

    /// <summary>The settings that shape the linear model, as <c>--set</c> would take them.</summary>
    public static string Settings(Problem problem) => string.Join("; ", SizesAndPlans(problem)
        .Append(problem.Objective.ToString()).Append($"formulation {ModelExport.Resolve(problem).Formulation}"));

    /// <summary>A file name without extension for each run, all different.</summary>
    public static string[] FileNames(IEnumerable<Problem> runs) => LegalLabels.Unique([.. runs.Select(Of)], longest: 120);

    // The values are the problem's own, since code may have set or changed them without a statement.
    private static IEnumerable<string> SizesAndPlans(Problem problem) => SizeLimits.All
        .Where(limit => problem.SpanOf(limit) is not null || problem.LimitOf(limit) != CountRange.AtLeastOne)
        .Select(limit => $"{limit.Spelling()} {problem.LimitOf(limit)}")
        .Concat(problem.FirstPlansOnly ? ["plans first"] : problem.SpanOf(Setting.Plans) is null ? [] : ["plans all"]);
}
