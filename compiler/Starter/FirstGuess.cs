using CellFormation.Problems;

namespace CellFormation.Starter;

/// <summary>Limits under which a shop falls into cells of a useful size. Some layout always meets them.</summary>
internal sealed class FirstGuess
{
    /// <summary>A machine that this share of the parts visits is a shared service, unless each cell can have its own.</summary>
    private const double NearlyAll = 0.7;

    /// <summary>With fewer parts or machines than this, any machine may be visited by most parts.</summary>
    private const int FewestForServices = 6;

    /// <summary>How far below and above its even share a cell may be. More than twice the share is never allowed.</summary>
    private const decimal Least = 0.6m, Most = 1.35m, Lopsided = 2;

    public FirstGuess(Instance whole)
    {
        Services = FindServices(whole);
        Shop = whole.Without(Services.Select(service => service.Machine).ToHashSet());
        long[] loads = [.. Shop.Parts.Select(part => Steps.Of(part, part.Plans[0]).Load).OrderDescending()];
        bool hasWork = loads.Sum() > 0;

        // One giant part leaves too little work for many cells.
        Cells = CellsFor(Shop);
        while (hasWork && Cells > 2 && Shares(loads, Cells).Max() > Lopsided / Cells - Step(Cells))
        {
            Cells--;
        }

        int machines = Shop.OwnedMachines, parts = Shop.Parts.Length;
        MachinesPerCell = (Math.Min(machines, Math.Max(2, machines / Cells / 3)),
            Math.Min(machines, (int)Math.Ceiling(1.3 * machines / Cells)));
        Work = hasWork && Cells > 1 ? Balance(Shares(loads, Cells)) : null;
        PartsPerCell = (Math.Max(1, (int)(Least * parts / Cells)),
            (int)Math.Min(Math.Ceiling(Most * parts / Cells), Math.Min(parts, Lopsided * parts / Cells)));
    }

    /// <summary>The shop without its shared services.</summary>
    public Instance Shop { get; }

    /// <summary>The machines to set aside, each with the number of parts that visit it.</summary>
    public List<(int Machine, int Parts)> Services { get; }

    public int Cells { get; }

    public (int Min, int Max) MachinesPerCell { get; }

    public (int Min, int Max) PartsPerCell { get; }

    /// <summary>Null for a shop without times, or with one cell.</summary>
    public ShareRange? Work { get; }

    // The cells of real shops grow in size as well as in number, and need room to differ.
    private static int CellsFor(Instance shop) => Math.Min(
        Math.Max(2, (int)Math.Round(
            0.75 * Math.Sqrt(shop.Machines.Length + ((shop.OwnedMachines - shop.Machines.Length) / 2.0)))),
        Math.Min(Math.Max(1, shop.OwnedMachines / 2), shop.Parts.Length));

    private static List<(int Machine, int Parts)> FindServices(Instance shop)
    {
        var visitors = new int[shop.Machines.Length];
        foreach (var part in shop.Parts)
        {
            foreach (int machine in part.Plans[0].Machines.Where(
                machine => part.Plans.All(plan => plan.Machines.Contains(machine))))
            {
                visitors[machine]++;
            }
        }

        var common = visitors.Index().Where(
            machine => machine.Item >= NearlyAll * shop.Parts.Length && shop.CenterOf(machine.Index).Count < CellsFor(shop))
            .OrderByDescending(machine => machine.Item).ToList();

        // Where most machines see most parts, none of them stands apart from the rest.
        return Math.Min(shop.Parts.Length, visitors.Length) < FewestForServices
            || common.Count * 3 > visitors.Count(parts => parts > 0) ? [] : common;
    }

    /// <summary>The cells' shares of the work if each part, largest first, goes to the cell that has least.</summary>
    private static decimal[] Shares(long[] loads, int cells)
    {
        var sums = new long[cells];
        foreach (long load in loads)
        {
            sums[Array.IndexOf(sums, sums.Min())] += load;
        }

        decimal total = loads.Sum();
        return Array.ConvertAll(sums, sum => sum / total);
    }

    /// <summary>Whole percents, or tenths where the shares are small.</summary>
    private static decimal Step(int cells) => cells > 10 ? 0.001m : 0.01m;

    /// <summary>The usual range, widened until it holds these shares with a little room.</summary>
    private static ShareRange Balance(decimal[] shares)
    {
        decimal even = 1m / shares.Length, step = Step(shares.Length), room = even / 10;
        decimal Down(decimal share) => Math.Max(0, Math.Floor(share / step) * step);
        decimal most = Math.Ceiling(Math.Max(Most * even, shares.Max() + room) / step) * step;
        return new(Down(Math.Min(Least * even, shares.Min() - room)), Math.Min(most, Math.Min(1, Down(Lopsided * even))));
    }
}
