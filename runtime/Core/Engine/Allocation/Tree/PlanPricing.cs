using System.Numerics;
using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// The cheapest way through one plan when hours are not limited but priced. Whatever a node leaves open is taken at its best:
/// a work centre that may be in a cell is there for the parts that use it, and not there for the others.
/// </summary>
internal abstract class PlanPricing(AllocationModel model, Costs costs, int cells)
{
    protected const double Never = double.PositiveInfinity;

    private readonly ulong[] mayBeIn = new ulong[model.Centers];
    private readonly ulong[] surelyIn = new ulong[model.Centers];
    private readonly int[] sureCenters = new int[cells];

    /// <summary>By step: the cells where it could be placed if it were alone, and whether it may be split.</summary>
    public ulong[] Open { get; } = new ulong[model.Routings.StepCount];

    protected Routings Routings { get; } = model.Routings;

    protected Costs Costs => costs;

    protected int Cells => cells;

    /// <summary>By plan and cell, the part of the cost that no price changes.</summary>
    protected double[] Fixed { get; } = new double[model.Routings.PlanCount * cells];

    /// <summary>Works out all that depends on the node and not on the prices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepare(Node node)
    {
        Array.Clear(sureCenters);
        for (int w = 0; w < mayBeIn.Length; w++)
        {
            (mayBeIn[w], surelyIn[w]) = (0, 0);
            long roomEverywhere = long.MaxValue;
            for (int cell = 0, at = w * cells; cell < cells; cell++, at++)
            {
                mayBeIn[w] |= node.Counts.Max[at] > 0 ? 1UL << cell : 0;
                surelyIn[w] |= node.Counts.Min[at] > 0 ? 1UL << cell : 0;
                sureCenters[cell] += node.Counts.Min[at] > 0 ? 1 : 0;
                long room = node.Counts.Max[at] > 0 ? model.Seconds(w, node.Counts.Max[at]) : long.MaxValue;
                roomEverywhere = Math.Min(roomEverywhere, room);
            }

            foreach (int s in Routings.StepsOn[w])
            {
                ulong fits = Routings.Load[s] <= roomEverywhere ? mayBeIn[w] : CellsWithRoom(node.Counts, w, Routings.Load[s]);
                Open[s] = node.Parts.Places[s] & (fits | PartDomain.SplitBit);
            }
        }

        for (int plan = 0; plan < Routings.PlanCount; plan++)
        {
            var row = Fixed.AsSpan(plan * cells, cells);
            for (int cell = 0; cell < row.Length; cell++)
            {
                row[cell] = costs.Plan[plan] + ((double)costs.Void * sureCenters[cell]);
            }

            for (int s = Routings.FirstStep[plan]; costs.Void > 0 && s < Routings.FirstStep[plan + 1]; s++)
            {
                AddTo(row, Routings.Visit[s] == s ? surelyIn[Routings.Center[s]] : 0, -costs.Void);
            }

            PreparePlan(plan, row);
        }
    }

    /// <summary>Fills in the plan's cost for its part in some cells.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="wanted">The cells.</param>
    /// <param name="prices">The price of a second, by work centre and cell.</param>
    /// <param name="byCell">Receives the costs.</param>
    public abstract void Price(int plan, ulong wanted, double[] prices, Span<double> byCell);

    /// <summary>For a plan that has just been priced: its places for a part in this cell. Their loads are added up.</summary>
    public abstract void Choose(int plan, int cell, double[] prices, int[] places, double[] loads);

    protected static void AddTo(Span<double> row, ulong cells, double cost)
    {
        for (; cells != 0; cells &= cells - 1)
        {
            row[BitOperations.TrailingZeroCount(cells)] += cost;
        }
    }

    protected virtual void PreparePlan(int plan, Span<double> row)
    {
    }

    private ulong CellsWithRoom(CountDomain counts, int center, long load)
    {
        ulong fits = 0;
        for (int cell = 0; cell < cells; cell++)
        {
            fits |= model.Seconds(center, counts.Max[(center * cells) + cell]) >= load ? 1UL << cell : 0;
        }

        return fits;
    }
}
