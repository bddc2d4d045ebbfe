using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>A line for each step of a staircase: its limit, its value, its gain, and the changes that bring it.</summary>
internal static class StaircaseView
{
    private const int MostLines = 4;

    public static void Write(Screen screen, Staircase staircase)
    {
        var measure = staircase.Measure;
        bool hasUnproven = staircase.Steps.Exists(step => step.Run.Result.Status == Status.Feasible);
        string[] Figures(Stair step) =>
        [
            Number(step.Limit),
            measure.Format(step.Run.Value) + (step.Run.Result.Status == Status.Feasible ? "*" : hasUnproven ? " " : ""),
            measure.Format(step.Gain),
        ];

        string[] headers = [staircase.Setting == Setting.Budget ? "budget" : "limit", measure.Spelling, "gain"];
        var rows = staircase.Steps.Select(Figures).Prepend(headers).ToList();
        int[] widths = [.. headers.Select((_, column) => rows.Max(row => row[column].Length))];
        string Aligned(string[] row) => string.Concat(row.Select((text, column) => $"  {text.PadLeft(widths[column])}")) + "  ";

        screen.Write(staircase.Title, Tone.Strong).Line($" in {staircase.Name}").Line($"{Aligned(headers)}change", Tone.Faint);
        foreach (var step in staircase.Steps)
        {
            string figures = Aligned(Figures(step));
            screen.List(figures, step.Story(step == staircase.First), MostLines);
            if (step.Dropped.Count > 0)
            {
                screen.List($"{new string(' ', figures.Length)}and no longer: ", Change.Describe(step.Dropped), MostLines);
            }
        }

        if (hasUnproven)
        {
            screen.Line("* not proven best", Tone.Faint);
        }

        if (staircase.Summary() is { } summary)
        {
            screen.Line(summary);
        }
    }
}
