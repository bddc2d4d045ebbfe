using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// Narrows the ranges of the counts by the limits and rules on machines, until nothing changes. A domain with one value for
/// each count passes exactly if that floor keeps them all, but for the rules on distance.
/// </summary>
internal sealed class CountPropagation(AllocationModel model, int cells)
{
    private readonly int[] leastIn = new int[cells];
    private readonly int[] mostIn = new int[cells];
    private readonly int[] relocated = new int[model.Centers];
    private short[] min = [];
    private short[] max = [];
    private bool hasChanged;
    private bool hasFailed;

    /// <summary>After a run that passed: no floor of the domain has fewer relocations.</summary>
    public int FewestRelocations { get; private set; }

    /// <summary>Returns false if the domain holds no floor.</summary>
    public bool Run(CountDomain domain)
    {
        (min, max, hasFailed) = (domain.Min, domain.Max, domain.Frame.BreaksPin);
        for (hasChanged = true; hasChanged && !hasFailed;)
        {
            hasChanged = false;
            ByTotals();
            BySizes();
            ByBudget();
            Array.ForEach(model.Rules.Together, ByTogether);
            Array.ForEach(model.Rules.Apart, ByApart);
            FewestRelocations = domain.Frame.HasBaseline ? ByRelocations(domain.Frame) : 0;
        }

        return !hasFailed;
    }

    private int TotalOf(int center) => (model.Centers * cells) + center;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Narrow(int at, long atLeast, long atMost)
    {
        if (atLeast <= min[at] && atMost >= max[at] && min[at] <= max[at])
        {
            return;
        }

        (atLeast, atMost) = (Math.Max(atLeast, min[at]), Math.Min(atMost, max[at]));
        hasFailed |= atLeast > atMost;
        hasChanged = true;
        if (!hasFailed)
        {
            (min[at], max[at]) = ((short)atLeast, (short)atMost);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ByTotals()
    {
        Array.Clear(leastIn);
        Array.Clear(mostIn);
        for (int w = 0, row = 0; w < model.Centers; w++, row += cells)
        {
            int least = 0, most = 0, total = TotalOf(w);
            for (int at = row; at < row + cells; at++)
            {
                (least, most) = (least + min[at], most + max[at]);
            }

            Narrow(total, least, most);
            for (int cell = 0, at = row; cell < cells; cell++, at++)
            {
                Narrow(at, min[total] - (most - max[at]), max[total] - (least - min[at]));
                leastIn[cell] += min[at];
                mostIn[cell] += max[at];
            }
        }
    }

    /// <summary>A cell has at most the machines that the others leave, and at least those that they cannot take.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BySizes()
    {
        var (smallest, largest) = model.MachinesPerCell;
        long spare = 0, room = 0;
        for (int w = 0; w < model.Centers; w++)
        {
            (spare, room) = (spare + max[TotalOf(w)], room - min[TotalOf(w)]);
        }

        for (int cell = 0; cell < cells; cell++)
        {
            (spare, room) = (spare - Math.Max(smallest, leastIn[cell]), room + Math.Min(largest, mostIn[cell]));
        }

        for (int cell = 0; cell < cells; cell++)
        {
            long least = Math.Max(smallest, leastIn[cell]), most = Math.Min(largest, mostIn[cell]);
            (least, most) = (Math.Max(least, most - room), Math.Min(most, least + spare));
            hasFailed |= least > most;
            for (int at = cell; at < model.Centers * cells; at += cells)
            {
                Narrow(at, least - (mostIn[cell] - max[at]), most - (leastIn[cell] - min[at]));
            }
        }
    }

    private void ByBudget()
    {
        if (model.Budget is 0 or long.MaxValue)
        {
            return;
        }

        long left = model.Budget;
        for (int w = 0; w < model.Centers && left >= 0; w++)
        {
            left -= model.Price[w] * (min[TotalOf(w)] - model.Owned[w]);
        }

        hasFailed |= left < 0;
        for (int w = 0; w < model.Centers; w++)
        {
            Narrow(TotalOf(w), 0, model.Price[w] > 0 ? min[TotalOf(w)] + (left / model.Price[w]) : short.MaxValue);
        }
    }

    private void ByTogether(int[] group)
    {
        int taken = -1;
        foreach (int center in group)
        {
            taken = Math.Max(taken, min.AsSpan(center * cells, cells).IndexOfAnyExcept((short)0));
        }

        for (int cell = 0; cell < cells; cell++)
        {
            bool isClosed = taken >= 0 && taken != cell;
            foreach (int center in group)
            {
                isClosed |= max[(center * cells) + cell] == 0;
            }

            foreach (int center in isClosed ? group : [])
            {
                Narrow((center * cells) + cell, 0, 0);
            }
        }
    }

    private void ByApart(int[] rivals)
    {
        foreach (int center in rivals)
        {
            for (int cell = 0; cell < cells; cell++)
            {
                foreach (int rival in min[(center * cells) + cell] > 0 ? rivals : [])
                {
                    Narrow((rival * cells) + cell, 0, rival == center ? short.MaxValue : 0);
                }
            }
        }
    }

    /// <summary>A machine is relocated if it must leave its cell, or must arrive in one and cannot be bought.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ByRelocations(Frame frame)
    {
        int fewest = 0;
        for (int w = 0; w < model.Centers; w++)
        {
            var (leaving, arriving) = Changes(frame, w);
            fewest += relocated[w] = Math.Max(leaving, arriving);
        }

        int slack = model.Rules.RelocationLimit - fewest;
        for (int w = 0; w < model.Centers; w++)
        {
            var (leaving, arriving) = Changes(frame, w);
            for (int at = w * cells; at < (w + 1) * cells; at++)
            {
                int home = frame.Home[at], allowed = relocated[w] + slack;
                Narrow(at, Math.Min(home, max[at]) - (allowed - leaving), Math.Max(home, min[at]) + (allowed - arriving));
            }
        }

        fewest = Math.Max(fewest, RelocationsBySizes(frame));
        hasFailed |= fewest > model.Rules.RelocationLimit;
        return fewest;
    }

    private (int Leaving, int Arriving) Changes(Frame frame, int center)
    {
        int leaving = frame.Homeless[center], arriving = model.Owned[center] - max[TotalOf(center)];
        for (int at = center * cells; at < (center + 1) * cells; at++)
        {
            leaving += Math.Max(0, frame.Home[at] - max[at]);
            arriving += Math.Max(0, min[at] - frame.Home[at]);
        }

        return (leaving, arriving);
    }

    /// <summary>A cell that would be too large must lose machines, and one that would be too small must gain some.</summary>
    private int RelocationsBySizes(Frame frame)
    {
        long leaving = 0, arriving = 0;
        for (int w = 0; w < model.Centers; w++)
        {
            (leaving, arriving) = (leaving + model.Owned[w], arriving + model.Owned[w] - max[TotalOf(w)]);
        }

        for (int cell = 0; cell < cells; cell++)
        {
            int mayStay = 0, mustArrive = 0;
            for (int at = cell; at < frame.Home.Length; at += cells)
            {
                mayStay += Math.Min(frame.Home[at], max[at]);
                mustArrive += Math.Max(0, min[at] - frame.Home[at]);
            }

            leaving -= Math.Min(mayStay, model.MachinesPerCell.Max - mustArrive);
            arriving += Math.Max(mustArrive, model.MachinesPerCell.Min - mayStay);
        }

        return (int)Math.Min(int.MaxValue, Math.Max(0, Math.Max(leaving, arriving)));
    }
}
