using CellFormation.Engine;
using CellFormation.Engine.Columns;
using CellFormation.Engine.Doll;
using CellFormation.Engine.Lagrangian;
using CellFormation.Engine.Pairs;
using CellFormation.Engine.Pricing;
using CellFormation.Engine.Reductions;
using CellFormation.Engine.Search;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

/// <summary>One prover alone on one problem, from a poor layout: a good one would hide a bound that is wrong.</summary>
internal sealed record ProverTrial(int Seed, Reduction Reduction, IProver Prover, double? Optimum)
{
    public const string LagrangianProof = "Lagrangian proof", LagrangianBound = "Lagrangian bound";

    public Solution Incumbent { get; set; }

    public double Value => Reduction.ValueOf(Incumbent.Score);

    /// <summary>Whether the prover has shown more than counting does, so that its own reasoning was put to the test.</summary>
    public bool HasRealBound => Prover.Bound is { } bound && TrivialBound.Of(Reduction.Reduced).Beats(bound);

    /// <summary>Null if the prover does not take the problem.</summary>
    public static ProverTrial Of(string name, Problem problem, int seed, double? optimum)
    {
        var reduction = new Reduction(problem);
        var (reduced, random) = (reduction.Reduced, new SplitMix64((ulong)seed));
        IProver prover = name switch
        {
            nameof(RussianDoll) => RussianDoll.AppliesTo(reduced) ? new RussianDoll(reduced) : null,
            nameof(BranchAndPrice) => PricingGoal.Exists(reduced) ? new BranchAndPrice(reduced, random, 1) : null,
            nameof(BranchAndCut) => BranchAndCut.AppliesTo(reduced) ? new BranchAndCut(reduced, 1) : null,
            nameof(NormalisedPairBound) => NormalisedPairBound.AppliesTo(reduced) ? new NormalisedPairBound(reduced) : null,
            nameof(PairCount) => PairCount.AppliesTo(reduced) ? new PairCount(reduced) : null,
            LagrangianProof => PricingGoal.Exists(reduced) ? new LagrangianProver(reduced, true, random, 1) : null,
            LagrangianBound => RouteTable.Suits(reduced) ? new LagrangianProver(reduced, false, random, 1) : null,
            _ => throw new ArgumentException(name),
        };
        var (cellOf, cellCount) = Feasibility.FindAny(reduced, default).Value;
        return prover is null
            ? null
            : new(seed, reduction, prover, optimum) { Incumbent = SearchState.For(reduced, cellCount).Solve(cellOf, new(0)) };
    }

    /// <summary>Returns whether it ended in a proof. At every pause, the optimum must lie between layout and bound.</summary>
    public bool Run(int slices, long work = 3_000)
    {
        for (int slice = 0; slice < slices; slice++)
        {
            Incumbent = Prover.Advance(Incumbent, work, default);
            if (Prover.Bound is not { } bound)
            {
                continue;
            }

            double other = bound.Beats(Incumbent.Score) ? Reduction.ValueOf(bound) : Value;
            Assert.True(
                Optimum is null || (Optimum >= Math.Min(Value, other) && Optimum <= Math.Max(Value, other)),
                $"Seed {Seed}: the optimum {Optimum} is not between the layout's {Value} and the bound {other}.");
            if (!bound.Beats(Incumbent.Score))
            {
                return true;
            }
        }

        return false;
    }
}
