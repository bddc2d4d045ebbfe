using CellFormation.Cli.Output;
using CellFormation.Studies;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Shows one model's runs as soon as they are done.</summary>
internal static class StudyView
{
    public static void Write(Screen screen, StudyResult study, bool isFirst)
    {
        foreach (var (index, run) in study.Runs.Index())
        {
            if (!isFirst || index > 0)
            {
                screen.Line();
            }

            RunView.Write(screen, run);
        }

        screen.Writer.Flush();
    }
}
