namespace CellFormation.Engine.Allocation;

/// <summary>The two scales of temperature, taken from the costs of a problem. Each is geometric from cold to hot.</summary>
internal sealed class Temperatures
{
    private readonly (double Cold, double Hot) parts;
    private readonly (double Cold, double Hot) machines;

    public Temperatures(AllocationModel model, Costs costs, SplitMix64 random)
    {
        var routings = model.Routings;
        double sum = 0, squares = 0, logs = 0, costly = 0;
        for (int s = 0; s < routings.StepCount; s++)
        {
            double cost = costs.OfLosing(s) + costs.Void;
            if (cost > 0)
            {
                (sum, squares, logs, costly) = (sum + cost, squares + (cost * cost), logs + Math.Log(cost), costly + 1);
            }
        }

        // Costs by demand or by hours are skewed. The mean then speaks for the large parts, and the geometric mean for most.
        double others = Math.Max(1, Math.Max(costs.Relocation, Math.Max(costs.Purchase.Max(), costs.Plan.Average())));
        TypicalCost = costly > 0 ? sum / costly : others;
        double common = costly > 0 ? Math.Exp(logs / costly) : others;
        double hot = Tuning.LeastPartHot * Math.Pow(Tuning.MostPartHot / Tuning.LeastPartHot, random.Fraction());
        parts = (Tuning.PartCold * common, hot * TypicalCost);

        // A machine's move shifts each of its parts by one step's cost, so its effect is about the root of their squares.
        double spread = Math.Max(TypicalCost, Math.Sqrt(squares / model.Owned.Sum()));
        machines = (Tuning.MachineCold * spread * common / TypicalCost, Tuning.MachineHot * Math.Max(spread, costs.Relocation));
        TieWeight = Tuning.TieWeight * machines.Cold;
        PerSpent = Tuning.PurchaseTie / Math.Max(1.0, model.Price.Max());
    }

    public double TypicalCost { get; }

    /// <summary>What a relocation weighs where it costs nothing.</summary>
    public double TieWeight { get; }

    /// <summary>The same for a millionth that is spent, in relocations.</summary>
    public double PerSpent { get; }

    public double OfParts(double heat) => parts.Cold * Math.Pow(parts.Hot / parts.Cold, heat);

    public double OfMachines(double heat) => machines.Cold * Math.Pow(machines.Hot / machines.Cold, heat);
}
