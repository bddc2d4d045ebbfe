namespace CellFormation.Evaluation.Lines;

/// <summary>
/// Iterated local search for a linear ordering: each node moves to its best position until none gains, and then a few are moved
/// at random. Its effort is counted in steps and not in time, so a layout always gets the same line.
/// </summary>
internal sealed class InsertionSearch
{
    private const int MostRounds = 300;
    private const int NodesKicked = 3;

    /// <summary>Positions and arcs looked at, for each node. It keeps a whole plant's lines to a fraction of a second.</summary>
    private const long StepsPerNode = 60_000;

    private readonly NetFlows flows;
    private readonly int[] order;
    private readonly int[] positionOf;
    private readonly long[] netTo;
    private long stepsLeft;

    /// <param name="flows">What to order.</param>
    /// <param name="isThorough">If not, the first local optimum is enough.</param>
    public InsertionSearch(NetFlows flows, bool isThorough)
    {
        this.flows = flows;
        (order, positionOf, netTo) = (new int[flows.Count], new int[flows.Count], new long[flows.Count]);
        stepsLeft = StepsPerNode * flows.Count;
        for (int node = 0; node < order.Length; node++)
        {
            order[node] = positionOf[node] = node;
        }

        Descend();
        (Order, Backward) = ([.. order], flows.Backward(positionOf));
        var random = new Random(1);
        for (int round = 0; isThorough && round < MostRounds && stepsLeft > 0; round++)
        {
            for (int kick = 0; kick < NodesKicked; kick++)
            {
                Move(random.Next(order.Length), random.Next(order.Length));
            }

            Descend();
            if (flows.Backward(positionOf) is var backward && backward < Backward)
            {
                (Order, Backward) = ([.. order], backward);
            }
        }
    }

    public int[] Order { get; }

    /// <summary>The net flow that runs against <see cref="Order"/>.</summary>
    public long Backward { get; }

    private void Descend()
    {
        for (bool gained = true; gained && stepsLeft > 0;)
        {
            gained = false;
            for (int node = 0; node < order.Length; node++)
            {
                int best = BestPosition(node);
                gained |= best != positionOf[node];
                Move(node, best);
            }
        }
    }

    /// <summary>Passing a later node adds the net flow to it to the backward flow, and an earlier one takes it off.</summary>
    private int BestPosition(int node)
    {
        stepsLeft -= order.Length + flows.Arcs[node].Count;
        Array.Clear(netTo);
        foreach (var arc in flows.Arcs[node])
        {
            netTo[positionOf[arc.To]] = arc.Net;
        }

        int best = positionOf[node];
        long bestChange = 0;
        for (int direction = -1; direction <= 1; direction += 2)
        {
            long change = 0;
            for (int position = positionOf[node] + direction; position >= 0 && position < order.Length; position += direction)
            {
                change += direction * netTo[position];
                if (change < bestChange)
                {
                    (best, bestChange) = (position, change);
                }
            }
        }

        return best;
    }

    private void Move(int node, int target)
    {
        int direction = Math.Sign(target - positionOf[node]);
        for (int position = positionOf[node]; position != target; position += direction)
        {
            order[position] = order[position + direction];
            positionOf[order[position]] = position;
        }

        (order[target], positionOf[node]) = (node, target);
    }
}
