using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// One run of simulated annealing in one frame. Batches of part moves alternate with batches of floor moves. A machine weighs
/// far more than a part, so each kind has its own temperature.
/// </summary>
internal sealed class Annealer
{
    private readonly AllocationModel model;
    private readonly Costs costs;
    private readonly FloorState floor;
    private readonly FamilyState families;
    private readonly Penalties penalties;
    private readonly FloorMoves floorMoves;
    private readonly PartPlacer placer;
    private readonly PartMoves partMoves;
    private readonly PartFollowing following;
    private readonly Temperatures temperatures;
    private readonly SplitMix64 random;
    private double energy;
    private long floorCost;
    private long floorWork;

    // The best layout that has met the limits, and the work at which it was copied.
    private Candidate? best;
    private (long Cost, Ties Ties) record = (long.MaxValue, default);
    private long recordedAt = long.MinValue / 2;

    // The last floor whose cells were matched anew with the baseline's.
    private (int[] Counts, int Relocations) matched = ([], 0);

    /// <param name="model">The problem.</param>
    /// <param name="costs">What to minimize.</param>
    /// <param name="floor">It keeps its limits and rules, and every move here does too.</param>
    /// <param name="parts">Where the parts start.</param>
    /// <param name="random">The run's own generator.</param>
    public Annealer(AllocationModel model, Costs costs, FloorState floor, Candidate parts, SplitMix64 random)
    {
        (this.model, this.costs, this.floor, this.random) = (model, costs, floor, random);
        temperatures = new(model, costs, random);
        families = new(model, costs, floor, parts);
        penalties = new(model, floor, families, temperatures.TypicalCost);
        floorMoves = new(model, floor, random);
        placer = new(model, costs, floor, families, penalties);
        partMoves = new(model, floor, families, penalties, placer, random);
        following = new(model, costs, floor, families, penalties, placer);
        floorCost = floor.CostUnder(costs);
    }

    private long Work => placer.Work + floorWork;

    private int BatchWork => Tuning.BatchWork + (model.Routings.StepCount / 2);

    /// <summary>The best layout on the way that meets the limits, if there was one.</summary>
    /// <param name="heat">Where to start on the scale of temperatures, from 0 at its cold end to 1 at its hot end.</param>
    /// <param name="work">How many steps of parts to look at.</param>
    /// <param name="stop">Ends the run early.</param>
    public Candidate? Run(double heat, long work, CancellationToken stop)
    {
        Record(isDue: true);
        partMoves.ImproveAll(stop);
        work += Work;
        for (long start = Work; Work < work && !stop.IsCancellationRequested;)
        {
            double now = heat * (work - Work) / (work - start);
            energy = Energy();
            for (long end = Work + BatchWork; model.Given is null && Work < end;)
            {
                TryFloorMove(temperatures.OfMachines(now));
            }

            MoveParts(temperatures.OfParts(now));
        }

        // A run that ends outside the limits goes on at its coldest, while the penalties rise.
        for (int i = 0; i < Tuning.ClosingBatches && (i == 0 || penalties.Total() > 0) && !stop.IsCancellationRequested; i++)
        {
            MoveParts(0);
        }

        Record(isDue: true);
        return best;
    }

    private void MoveParts(double temperature)
    {
        penalties.Adapt();
        energy = Energy();
        for (long end = Work + BatchWork; Work < end;)
        {
            double allowance = Allowance(temperature);
            if (partMoves.Propose(allowance) && !Settle(allowance))
            {
                families.Rollback();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryFloorMove(double temperature)
    {
        floorWork += Tuning.ProposalWork;
        int center = floorMoves.AnyCenter();
        if (!floorMoves.Propose(center, Destination(center)))
        {
            return;
        }

        bool isAllowed = floor.Violation() == 0;
        if (isAllowed && model.Rules.Distances.Length > 0)
        {
            floorWork += Tuning.ProposalWork * model.Rules.Distances.Length * (model.Centers + floor.Cells);
            isAllowed = floor.DistanceShortfall() == 0;
        }

        double allowance = Allowance(temperature) + floorCost - floor.CostUnder(costs);
        floorMoves.TakeBack();
        if (!isAllowed || IsHopeless(floorMoves.Made, allowance))
        {
            return;
        }

        var (transfers, costBefore) = (floorMoves.Made, floorCost);
        transfers.ForEach(Apply);
        floorCost = floor.CostUnder(costs);
        following.Follow(transfers);
        if (Settle(allowance + floorCost - costBefore))
        {
            return;
        }

        families.Rollback();
        for (int i = transfers.Count - 1; i >= 0; i--)
        {
            Apply(transfers[i].Reversed);
        }

        floorCost = costBefore;
    }

    /// <summary>
    /// Whether so many parts would lose a machine, and so few gain one, that it is no use letting them follow. With few parts
    /// that is cheap, and such a guess is poor.
    /// </summary>
    private bool IsHopeless(List<Transfer> transfers, double allowance)
    {
        double losers = 0, winners = 0;
        foreach (var (center, from, to) in transfers)
        {
            if (from != Transfer.Dealer && floor.CountIn(center, from) is > 0 and var count)
            {
                int at = (center * floor.Cells) + from;
                double used = model.Seconds(center, count) - families.Room[at];
                double lostShare = count == 1 ? 1 : Math.Max(0, 1 - (model.Seconds(center, count - 1) / (used + 1)));
                losers += families.Users[at] * lostShare;
            }

            winners += to == Transfer.Dealer || floor.CountIn(center, to) > 0 ? 0 : families.Users[(center * floor.Cells) + to];
        }

        double netLosers = (Tuning.StayingShare * losers) - winners - Tuning.FewLosers;
        return costs.Void == 0 && netLosers > 0 && netLosers * temperatures.TypicalCost > allowance;
    }

    /// <summary>Mostly a cell where some part that uses the work centre has other work done.</summary>
    private int Destination(int center)
    {
        int[] steps = model.Routings.StepsOn[center];
        return steps.Length == 0
            ? random.Below(floor.Cells)
            : partMoves.LikelyCell(model.Routings.PlanOfStep[steps[random.Below(steps.Length)]]);
    }

    private void Apply(Transfer transfer)
    {
        floor.Apply(transfer);
        var (center, from, to) = transfer;
        if (from != Transfer.Dealer)
        {
            families.FollowCount(center, from, floor.CountIn(center, from) + 1, floor.CountIn(center, from));
        }

        if (to != Transfer.Dealer)
        {
            families.FollowCount(center, to, floor.CountIn(center, to) - 1, floor.CountIn(center, to));
        }
    }

    private double Allowance(double temperature) => -temperature * Math.Log(random.Fraction());

    /// <summary>Keeps the changes if they cost no more than the allowance.</summary>
    private bool Settle(double allowance)
    {
        floorWork += floor.Cells;
        double changed = Energy();
        if (changed > energy + allowance)
        {
            return false;
        }

        energy = changed;
        families.Commit();
        Record(isDue: Work - recordedAt > model.Routings.StepCount / 4 || model.Routings.StepCount < Tuning.BatchWork);
        return true;
    }

    /// <summary>Purchases and relocations weigh a little even where they cost nothing, which steers ties.</summary>
    private double Energy() => families.Cost + floorCost + penalties.Total()
        + (temperatures.TieWeight * (floor.Relocations + (floor.Spent * temperatures.PerSpent)));

    /// <summary>On a large shop the copy takes long, so it is due only once in a while.</summary>
    private void Record(bool isDue)
    {
        long cost = families.Cost + floorCost;
        if (!isDue || cost > record.Cost || penalties.Total() > 0)
        {
            return;
        }

        var ties = new Ties(floor.Spent, FewestRelocations(), families.Voids);
        if ((cost < record.Cost || ties.Beat(record.Ties)) && families.MeetsLimits())
        {
            (best, record, recordedAt) = (families.Snapshot(), (cost, ties), Work);
        }
    }

    /// <summary>The floor may have drifted so far that its cells match the baseline's better in another frame.</summary>
    private int FewestRelocations()
    {
        if (floor.Relocations > 1 && !floor.Counts.AsSpan().SequenceEqual(matched.Counts))
        {
            var nearest = FloorState.InNearestFrame(model, floor.Counts, floor.Cells);
            matched = (nearest.Counts, nearest.Relocations);
            floorWork += Tuning.AssignWork * floor.Counts.Length;
        }

        return floor.Relocations > 1 ? matched.Relocations : floor.Relocations;
    }
}
