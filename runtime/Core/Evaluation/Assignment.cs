namespace CellFormation.Evaluation;

/// <summary>The Hungarian method. The evaluation has its own, so that it does not check the engine with the engine's.</summary>
internal static class Assignment
{
    /// <summary>Gives each row its own column, for the highest total gain. There are at least as many columns as rows.</summary>
    public static int[] Best(int rows, int columns, Func<int, int, long> gain)
    {
        // Column number `columns` is where the row that is being added starts from.
        var (rowDual, columnDual) = (new long[rows], new long[columns + 1]);
        var (rowOf, cameFrom) = (new int[columns + 1], new int[columns + 1]);
        Array.Fill(rowOf, -1);
        for (int row = 0; row < rows; row++)
        {
            var (slack, isReached) = (new long[columns + 1], new bool[columns + 1]);
            Array.Fill(slack, long.MaxValue);
            int column = columns;
            for (rowOf[column] = row; rowOf[column] >= 0;)
            {
                isReached[column] = true;
                int from = rowOf[column], nearest = -1;
                for (int other = 0; other < columns; other++)
                {
                    if (isReached[other])
                    {
                        continue;
                    }

                    long reducedCost = -gain(from, other) - rowDual[from] - columnDual[other];
                    if (reducedCost < slack[other])
                    {
                        (slack[other], cameFrom[other]) = (reducedCost, column);
                    }

                    nearest = nearest < 0 || slack[other] < slack[nearest] ? other : nearest;
                }

                long step = slack[nearest];
                for (int other = 0; other <= columns; other++)
                {
                    if (isReached[other])
                    {
                        rowDual[rowOf[other]] += step;
                        columnDual[other] -= step;
                    }
                    else
                    {
                        slack[other] -= step;
                    }
                }

                column = nearest;
            }

            for (; column != columns; column = cameFrom[column])
            {
                rowOf[column] = rowOf[cameFrom[column]];
            }
        }

        return [.. Enumerable.Range(0, rows).Select(row => Array.IndexOf(rowOf, row, 0, columns))];
    }
}
