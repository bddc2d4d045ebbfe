using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using CellFormation.Problems;
using static CellFormation.Cli.Reports.Content.LoadPhrases;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Each cell's share of the work, and its load against its hours. A large plant gets a line for each cell.</summary>
internal static class LoadView
{
    private const int MostStations = 80;
    private const int MostCells = 40;
    private const int WidestLabel = 28;
    private const int BarWidth = 20;

    /// <summary>A narrower screen has no room for the bars.</summary>
    private const int WidthForBars = 80;

    public static void Write(Screen screen, PlacedShop placed)
    {
        if (placed.Loads is not { } loads)
        {
            return;
        }

        bool isInFull = loads.Rows.Length <= MostStations && placed.CellCount <= MostCells;
        int labelWidth = Math.Min(WidestLabel, placed.Stations.All.Select(placed.Label).Max(TerminalText.Width));
        int loadWidth = loads.Rows.Max(row => Load(row.Total, row.Available).Length);
        decimal limit = placed.Run.Problem.Utilization;
        screen.Write("Loads", Tone.Strong)
            .Line(limit < 1 ? $" (up to {ShareRange.Percent(limit)} of the hours may be used)" : "");
        for (int cell = 0; cell < Math.Min(placed.CellCount, MostCells); cell++)
        {
            string used = Utilization(placed, cell) is { } share ? $"; its machines are {Share(share)} loaded" : "";
            string busiest = !isInFull && Busiest(placed, cell) is { } station ? $"; busiest is {station}" : "";
            screen.Line($"  cell {placed.CellName(cell)}: {Work(loads, cell)}{used}{busiest}");
            foreach (var row in placed.Stations.In(cell).Where(_ => isInFull).Select(each => loads.Rows[each.Row]))
            {
                string label = TerminalText.Shorten(placed.Label(row.Station), labelWidth);
                screen.Write($"    {label}{new string(' ', labelWidth - TerminalText.Width(label))}  ")
                    .Write(Load(row.Total, row.Available).PadLeft(loadWidth));
                WriteUtilization(screen, row);
            }
        }

        if (!isInFull)
        {
            screen.Line($"  {Phrases.WhereToFindAll}", Tone.Faint);
        }
        else if (Array.Exists(loads.Rows, row => row.Split > 0))
        {
            screen.Line("  Split operations are shared among the cells in proportion to the hours left over.", Tone.Faint);
        }

        screen.Line();
    }

    private static void WriteUtilization(Screen screen, StationLoad row)
    {
        if (row.Utilization is { } used)
        {
            var tone = row.IsOverloaded ? Tone.Bad : Tone.Plain;
            int filled = (int)Math.Round(Math.Min(1, used) * BarWidth);
            screen.Write($" {Share(used),5}", tone);
            if (screen.Width >= WidthForBars)
            {
                screen.Write($"  {new string('█', filled)}", tone).Write(new('░', BarWidth - filled), Tone.Faint);
            }
        }

        screen.Write(row.Split > 0 ? $"  {Hours(row.Split)} split" : "", Tone.Faint)
            .Line(row.IsOverloaded ? "  overloaded" : "", Tone.Bad);
    }
}
