using CellFormation.Cli.Output;
using CellFormation.Data;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Shows the first parts of a shop that was read from a data file.</summary>
internal static class PreviewView
{
    public static void Write(Screen screen, string name, Instance shop)
    {
        screen.Write(name, Tone.Strong).Line(", as it was read:");
        foreach (string line in ShopPreview.Lines(shop))
        {
            screen.Line($"  {line}");
        }
    }
}
