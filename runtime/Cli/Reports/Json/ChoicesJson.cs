using System.Text.Json;
using CellFormation.Cli.Reports.Content;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports.Json;

/// <summary>What only several runs together can tell: staircases and alternatives.</summary>
internal static class ChoicesJson
{
    public static void Write(Utf8JsonWriter json, List<ReportRun> runs)
    {
        if (Staircase.Among(runs) is [_, ..] staircases)
        {
            json.WriteObjects("staircases", staircases, staircase =>
            {
                json.WriteString("setting", staircase.Setting.Spelling());
                json.WriteObjects("steps", staircase.Steps, step => WriteStep(json, step));
            });
        }

        if (AlternativeSet.Among(runs) is [_, ..] sets)
        {
            json.WriteObjects("alternatives", sets, set => WriteAlternatives(json, set));
        }
    }

    private static void WriteStep(Utf8JsonWriter json, Stair step)
    {
        void WriteChange(Change change)
        {
            json.WriteString("action", change.From is null ? "buy" : "move");
            json.WriteString("machine", change.Machine);
            json.WriteString("from", change.From);
            json.WriteString("to", change.To);
        }

        json.WriteNumber("run", step.Run.Number);
        json.WriteNumber("limit", (double)step.Limit);
        json.WriteNumberOrNull("gain", step.Gain);
        json.WriteObjects("added", step.Added, WriteChange);
        json.WriteObjects("dropped", step.Dropped, WriteChange);
    }

    private static void WriteAlternatives(Utf8JsonWriter json, AlternativeSet set)
    {
        json.WriteObjects("layouts", set.All, alternative =>
        {
            json.WriteNumber("run", alternative.Run.Number);
            json.WriteNumberOrNull("givesUp", alternative.GivesUp);
            json.WriteNumber("distance", alternative.Difference.Relocations);
        });
        json.WriteObjects(
            "together",
            set.Together,
            group => group.ForEach(member => json.WriteNumber(set.First.Machines[member.Machine], member.Count)));
    }
}
