using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>Alike machines that go from one cell of the baseline, by name, to one cell of the result.</summary>
internal sealed record Relocation(int Machine, string From, int To, int Count);

/// <summary>Alike machines to buy. Without a baseline, nothing tells them from the owned ones, so they have no cell.</summary>
internal sealed record Purchase(int Machine, int? Cell, int Count, decimal Price)
{
    public decimal Cost => Count * Price;
}

/// <summary>A part that changes its cell or its plan.</summary>
/// <param name="Part">The part.</param>
/// <param name="From">Its cell in the baseline, or null if it stays in the cell that grows out of that.</param>
/// <param name="NamesPlan">Whether its plan is another than its first, or than the baseline's.</param>
internal sealed record Reroute(int Part, string? From, bool NamesPlan);

/// <summary>What has to be done to get a layout from the baseline, or else from the owned machines and first plans.</summary>
internal sealed record ActionList(List<Relocation> Relocations, List<Purchase> Purchases, List<Reroute> Reroutes)
{
    public bool IsEmpty => Relocations.Count + Purchases.Count + Reroutes.Count == 0;

    public static ActionList Of(Problem problem, Layout layout, Stations stations, BaselineComparison? baseline)
    {
        var relocations = (baseline?.Moves ?? []).GroupBy(move => move)
            .Select(alike => new Relocation(alike.Key.Machine, alike.Key.From, alike.Key.To, alike.Count())).ToList();
        List<Purchase> purchases = [];
        for (int machine = 0; machine < problem.Instance.WorkCenters.Length; machine++)
        {
            var center = problem.Instance.WorkCenters[machine];
            int bought = stations.Of(machine).Sum(station => station.Count) - center.Count;
            if (bought > 0)
            {
                purchases.AddRange(baseline is null
                    ? [new Purchase(machine, Cell: null, bought, center.Price ?? 0)]
                    : stations.Of(machine).Select(station => BoughtFor(station, problem.Baseline!, baseline, center.Price ?? 0)));
            }
        }

        return new(relocations, purchases.FindAll(purchase => purchase.Count > 0), ReroutesOf(layout, baseline));
    }

    /// <summary>The machines of a station that were neither there before nor are moved there.</summary>
    private static Purchase BoughtFor(Station station, NamedLayout today, BaselineComparison baseline, decimal price)
    {
        string? origin = baseline.Origins[station.Cell];
        var moves = baseline.Moves.Where(move => move.Machine == station.Machine).ToList();
        int before = origin is null ? 0 : today.Floor.CountIn(today.CellNames.IndexOf(origin), station.Machine);
        int owned = before - moves.Count(move => move.From == origin) + moves.Count(move => move.To == station.Cell);
        return new(station.Machine, station.Cell, station.Count - owned, price);
    }

    private static List<Reroute> ReroutesOf(Layout layout, BaselineComparison? baseline)
    {
        List<Reroute> reroutes = [];
        for (int j = 0; j < layout.PartCells.Length; j++)
        {
            string? former = baseline?.CellNames[baseline.Layout.PartCells[j]];
            string? from = former == baseline?.Origins[layout.PartCells[j]] ? null : former;
            bool namesPlan = layout.PartPlans[j] != 0 || baseline?.Layout.PartPlans[j] > 0;
            if (from is not null || namesPlan)
            {
                reroutes.Add(new(j, from, namesPlan));
            }
        }

        return reroutes;
    }
}
