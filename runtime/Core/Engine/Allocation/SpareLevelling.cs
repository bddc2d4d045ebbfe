namespace CellFormation.Engine.Allocation;

/// <summary>
/// No objective cares where a spare machine stands, but an engineer puts it where the load is highest. This moves machines
/// between the cells that have their work centre already, so no cell gains or loses one, and every step keeps its place.
/// </summary>
internal sealed class SpareLevelling
{
    private readonly AllocationModel model;
    private readonly FloorState floor;
    private readonly long[] loads;

    private SpareLevelling(AllocationModel model, Candidate layout)
    {
        this.model = model;
        floor = FloorState.InNearestFrame(model, layout.Counts, layout.Cells);
        loads = new long[layout.Counts.Length];
        var routings = model.Routings;
        foreach (int plan in layout.PlanOf)
        {
            for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
            {
                if (layout.Places[s] >= 0)
                {
                    loads[(routings.Center[s] * layout.Cells) + layout.Places[s]] += routings.Load[s];
                }
            }
        }
    }

    /// <summary>The layout must keep its limits and rules. The result does too, with no more relocations.</summary>
    public static Candidate Of(AllocationModel model, Candidate layout, CancellationToken stop)
    {
        var levelling = new SpareLevelling(model, layout);
        for (int left = Tuning.MostLevellings; left > 0 && !stop.IsCancellationRequested && levelling.LevelOnce(); left--)
        {
        }

        return layout with { Counts = levelling.floor.Counts };
    }

    /// <summary>Makes the best transfer that is allowed, alone or with another the other way to keep the cells' sizes.</summary>
    private bool LevelOnce()
    {
        var transfers = (from center in Enumerable.Range(0, model.Centers)
                         from source in floor.CellsWith[center]
                         where CanSpare(center, source)
                         from target in floor.CellsWith[center]
                         where target != source
                         select new Transfer(center, source, target))
            .Take(Tuning.MostSpareTransfers).OrderBy(Unevenness).ToList();
        var byCells = transfers.ToLookup(transfer => (transfer.From, transfer.To));
        return transfers.TakeWhile(transfer => Unevenness(transfer) < -1e-9).Any(transfer => Try(transfer)
            || byCells[(transfer.To, transfer.From)].Any(back =>
                back.Center != transfer.Center && Unevenness(transfer) + Unevenness(back) < -1e-9 && Try(transfer, back)));
    }

    private bool CanSpare(int center, int cell) => floor.CountIn(center, cell) is > 1 and var count
        && loads[(center * floor.Cells) + cell] <= model.Seconds(center, count - 1);

    /// <summary>The change in the sum, over a work centre's machines, of the square of each one's hours of load.</summary>
    private double Unevenness(Transfer transfer)
    {
        double Change(int cell, int by)
        {
            double hours = loads[(transfer.Center * floor.Cells) + cell] / 3600.0, count = floor.CountIn(transfer.Center, cell);
            return (hours * hours / (count + by)) - (hours * hours / count);
        }

        return Change(transfer.From, -1) + Change(transfer.To, 1);
    }

    private bool Try(params Transfer[] transfers)
    {
        int relocations = floor.Relocations;
        Array.ForEach(transfers, floor.Apply);
        if (floor.Relocations <= relocations && floor.Violation() == 0 && floor.DistanceShortfall() == 0)
        {
            return true;
        }

        Array.ForEach(transfers, transfer => floor.Apply(transfer.Reversed));
        return false;
    }
}
