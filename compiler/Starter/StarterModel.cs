using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Starter;

/// <summary>Writes the model of a starter scenario, with a comment on each statement that says why it is there.</summary>
internal static class StarterModel
{
    public static string For(Instance whole)
    {
        var guess = new FirstGuess(whole);
        var shop = guess.Shop;
        string one = Names.AsWritten(shop.Machines[0]), other = Names.AsWritten(shop.Machines[^1]);
        string[][] paragraphs =
        [
            Services(whole, guess),
            [
                $"# A first guess for {Wording.Count(shop.OwnedMachines, "machine")}. Change these to what your floor allows.",
                $"cells {guess.Cells}",
                $"machines per cell {guess.MachinesPerCell.Min}..{guess.MachinesPerCell.Max}",
            ],
            Balance(guess),
            Objective(shop),
            ["# The search ends sooner if it proves its layout the best.", "time limit 10s"],
            [
                "# To use one of these, take its '#' away.", $"# together {one}, {other}", $"# apart {one}, {other}",
                .. guess.Services.Count == 0 ? [$"# ignore machines {other}"] : Array.Empty<string>(),
            ],
        ];
        return $"model base {{\n{StarterScenario.Indented(paragraphs)}}}\n";
    }

    private static string[] Services(Instance whole, FirstGuess guess)
    {
        if (guess.Services is not [.., var least])
        {
            return [];
        }

        string parts = $"{Wording.Number(least.Parts)} of the {Wording.Number(whole.Parts.Length)} parts";
        var names = guess.Services.Select(service => Names.AsWritten(whole.Machines[service.Machine]));
        return
        [
            guess.Services.Count == 1
                ? $"# {parts} visit this machine, so it serves the whole shop, and stands in no cell."
                : $"# At least {parts} visit each of these, so they serve the whole shop, and stand in no cell.",
            "# Left in, a shared service draws every part into its own cell.",
            $"ignore machines {string.Join(", ", names)}",
        ];
    }

    private static string[] Balance(FirstGuess guess)
    {
        string work = ShareRange.Percent(Math.Round(1m / guess.Cells, 3));
        string parts = Wording.Number(Math.Round((decimal)guess.Shop.Parts.Length / guess.Cells, 1));
        return guess.Work is null
            ? [
                $"# Each cell gets about its even share of the parts, which is {parts}.",
                "# Without this limit, one cell tends to take nearly all of them.",
                $"parts per cell {guess.PartsPerCell.Min}..{guess.PartsPerCell.Max}",
            ]
            : [
                $"# Each cell gets about its even share of the hours, which is {work}.",
                "# Without this limit, one cell tends to take nearly all parts.",
                $"work per cell {guess.Work}",
                "parts per cell 1..",
            ];
    }

    /// <summary>Under moves alone a part's cell has no cost, so the balance would not bear on the machines.</summary>
    private static string[] Objective(Instance shop)
    {
        // Demands that are huge and finely divided would pass the limit on an objective.
        decimal unit = shop.Parts.All(part => decimal.IsInteger(part.Demand)) ? 1 : (decimal)Math.Pow(10, Limits.Decimals);
        decimal worst = shop.Parts.Sum(part => part.Demand * part.Plans.Max(plan => plan.Operations.Length)) * unit;
        bool weighs = worst is > 0 and < Limits.ObjectiveUnits / 2 && shop.Parts.Any(part => part.Demand != 1);
        return
        [
            "# An exception is a visit to a machine outside the part's own cell."
                + (weighs ? " Each counts by the part's demand." : ""),
            "# So the machines follow their parts, and the balance above shapes the cells.",
            weighs ? "minimize exceptions by demand" : "minimize exceptions",
        ];
    }
}
