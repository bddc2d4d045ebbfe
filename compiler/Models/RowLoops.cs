using CellFormation.Diagnostics;

namespace CellFormation.Models;

/// <summary>Starts a block of rows, and calls back for each of them with its index on every axis.</summary>
internal static class RowLoops
{
    public static void Rows(
        this LinearModelBuilder model, string prefix, SourceSpan? origin, IReadOnlyList<string> axis, Action<int> addRow)
    {
        model.BeginRows(prefix, origin, axis);
        for (int index = 0; index < axis.Count; index++)
        {
            addRow(index);
        }
    }

    public static void Rows(
        this LinearModelBuilder model,
        string prefix,
        SourceSpan? origin,
        IReadOnlyList<string> firstAxis,
        IReadOnlyList<string> secondAxis,
        Action<int, int> addRow)
    {
        model.BeginRows(prefix, origin, firstAxis, secondAxis);
        for (int first = 0; first < firstAxis.Count; first++)
        {
            for (int second = 0; second < secondAxis.Count; second++)
            {
                addRow(first, second);
            }
        }
    }

    /// <summary>The whole row <c>column ≤ factor × limit</c>.</summary>
    public static void NoMoreThan(this LinearModelBuilder model, int column, int limit, double factor = 1)
    {
        model.Term(column);
        model.Term(limit, -factor);
        model.AtMost(0);
    }
}
