using CellFormation.Diagnostics;
using CellFormation.Export;
using CellFormation.Formulations;
using CellFormation.Models;

namespace CellFormation.Solutions;

/// <summary>
/// Decides whether a file's "optimal", or its bound, was proven about the model at hand. A point can be checked, but a
/// proof cannot: it is taken only if the name map shows that the solver had this very model.
/// </summary>
internal static class Trust
{
    // Files that are copied together get dates a moment apart. Running an export again takes longer than this.
    private static readonly TimeSpan ClockSlack = TimeSpan.FromMilliseconds(50);

    /// <summary>Why the solver's proof does not count, or null if it does.</summary>
    /// <param name="file">The solution.</param>
    /// <param name="formulated">The model at hand.</param>
    /// <param name="map">The map of the export that was solved, if it is known.</param>
    /// <param name="isMapNamed">Whether the user named the map, and so vouches that it goes with the solution.</param>
    public static Diagnostic? Doubt(SolutionFile file, FormulatedModel formulated, NameMap? map, bool isMapNamed)
    {
        Diagnostic Because(string reason, string hint) => Catalog.ProofNotTaken(file.StatusAt, reason, hint);

        var model = formulated.Model;
        if (map is null)
        {
            return Because("no one name map shows which model was solved", "name the export's map with --names");
        }

        if (map.Fingerprint != Fingerprint.Of(model))
        {
            return Because(
                $"'{map.Path}' shows that the solver had a different model", Catalog.ExportedAs(map.Run, map.Settings));
        }

        if (!isMapNamed && File.GetLastWriteTimeUtc(map.Path) > File.GetLastWriteTimeUtc(file.Source.Path) + ClockSlack)
        {
            return Because(
                $"the solution is older than '{map.Path}'", "solve again, or if the two go together, say so with --names");
        }

        if (!model.QuadraticCosts.IsEmpty && !file.ProvesProducts)
        {
            return Because($"{file.Solver} cannot prove a quadratic objective", "export 'formulation ql', its linear form");
        }

        if (formulated.HasLoads && model.LargestCoefficient > LinearModel.LargestForTolerances)
        {
            return Because(
                "the model's loads or prices are too large for a solver with tolerances", "'cell solve' counts them exactly");
        }

        // Only a maximum in LP format is to be maximized, and it alone keeps its sign.
        bool isMaximum = model.Maximize && file.Objective?.Value > 0;
        return file.Maximized is { } maximized && maximized != isMaximum && !(model.Maximize && file.Objective?.Value == 0)
            ? Because("the solver was told to optimize in the other direction", "run it without --min or --max")
            : null;
    }
}
