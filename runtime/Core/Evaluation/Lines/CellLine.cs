using CellFormation.Problems;

namespace CellFormation.Evaluation.Lines;

/// <summary>The demand that goes straight from one position of a line to another. Positions count from 0.</summary>
internal sealed record LineFlow(int From, int To, decimal Amount);

/// <summary>A cell's work centres in the order with the least backward flow.</summary>
/// <param name="Order">From the start of the line to its end.</param>
/// <param name="Flows">Consecutive operations in the cell, of any part, by demand.</param>
/// <param name="IsProven">False if the order was only searched for.</param>
internal sealed record CellLine(Station[] Order, List<LineFlow> Flows, bool IsProven)
{
    public decimal Backward => Flows.Sum(flow => flow.To < flow.From ? flow.Amount : 0);

    public decimal Total => Flows.Sum(flow => flow.Amount);

    /// <summary>A line for each cell. Every chosen plan must be ordered.</summary>
    public static CellLine[] AllOf(Problem problem, Layout layout, Stations stations)
    {
        var flows = FlowsByCell(problem, layout, stations);
        var lines = new CellLine[flows.Length];
        for (int cell = 0; cell < lines.Length; cell++)
        {
            var members = stations.In(cell);
            var (order, isProven) = LinearOrdering.Solve(members.Count, flows[cell]);
            var (line, positionOf) = (new Station[order.Length], new int[order.Length]);
            for (int position = 0; position < order.Length; position++)
            {
                line[position] = members[order[position]];
                positionOf[order[position]] = position;
            }

            var along = flows[cell].ConvertAll(flow => new LineFlow(positionOf[flow.From], positionOf[flow.To], flow.Amount));
            lines[cell] = new(line, along, isProven);
        }

        return lines;
    }

    /// <summary>The positions are those of <see cref="Stations.In"/>.</summary>
    private static List<LineFlow>[] FlowsByCell(Problem problem, Layout layout, Stations stations)
    {
        var flows = new List<LineFlow>[layout.CellCount];
        for (int cell = 0; cell < flows.Length; cell++)
        {
            flows[cell] = [];
        }

        Dictionary<int, int> indexOfPair = [];
        foreach (var part in RoutedPart.AllOf(problem, layout))
        {
            for (int i = 1; i < part.Places.Length && part.Demand > 0; i++)
            {
                var from = stations.At(part.Places[i - 1], part.Plan.Operations[i - 1]);
                var to = stations.At(part.Places[i], part.Plan.Operations[i]);
                if (from is null || to is null || from.Cell != to.Cell || from.Row == to.Row)
                {
                    continue;
                }

                var inCell = flows[from.Cell];
                int firstRow = stations.In(from.Cell)[0].Row, pair = checked((from.Row * problem.MachineCount) + to.Machine);
                if (indexOfPair.TryAdd(pair, inCell.Count))
                {
                    inCell.Add(new(from.Row - firstRow, to.Row - firstRow, 0));
                }

                int index = indexOfPair[pair];
                inCell[index] = inCell[index] with { Amount = inCell[index].Amount + part.Demand };
            }
        }

        return flows;
    }
}
