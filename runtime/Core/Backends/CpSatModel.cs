using System.Runtime.InteropServices;
using CellFormation.Models;
using Google.OrTools.Sat;

namespace CellFormation.Backends;

/// <summary>States a linear model for CP-SAT, which takes whole numbers only and always minimizes.</summary>
internal static class CpSatModel
{
    public static CpModel Of(LinearModel model, Guidance guidance)
    {
        var sat = new CpModel();
        AddColumns(sat.Model, model);
        AddRows(sat.Model, model);
        AddObjective(sat.Model, model);
        if (guidance.HintedColumns is [_, ..] hinted)
        {
            sat.Model.SolutionHint = new() { Vars = { hinted }, Values = { hinted.Select(i => Whole(guidance.Hint![i])) } };
        }

        return sat;
    }

    /// <summary>CP-SAT refuses an objective or a row whose terms, each at its largest, could overflow.</summary>
    public static bool CanSum(LinearModel model)
    {
        const double Largest = 4e18;
        double[] upper = [.. model.ColumnBlocks.SelectMany(block => Enumerable.Repeat((double)UpperOf(block), block.Count))];
        double Reach(int row) => Enumerable.Range(0, model.ColumnsOf(row).Length)
            .Sum(term => upper[model.ColumnsOf(row)[term]] * Math.Abs(model.CoefficientsOf(row)[term]));
        return MemoryMarshal.ToEnumerable(model.Costs).Select((cost, column) => Math.Abs(cost) * upper[column]).Sum() < Largest
            && Enumerable.Range(0, model.RowCount).All(row => Reach(row) < Largest);
    }

    private static long UpperOf(ColumnBlock block) => block.Kind != ColumnKind.Continuous
        ? Math.Min(Whole(block.Upper), Limits.ObjectiveUnits)
        : block.WholeUpTo ?? throw new InvalidOperationException($"CP-SAT cannot take the fractions in '{block.Prefix}'.");

    private static void AddColumns(CpModelProto sat, LinearModel model)
    {
        foreach (var block in model.ColumnBlocks)
        {
            long upper = UpperOf(block);
            for (int column = 0; column < block.Count; column++)
            {
                sat.Variables.Add(new IntegerVariableProto { Domain = { Whole(block.Lower), upper } });
            }
        }
    }

    private static void AddRows(CpModelProto sat, LinearModel model)
    {
        for (int row = 0; row < model.RowCount; row++)
        {
            var linear = new LinearConstraintProto();
            linear.Domain.Add([Whole(model.RowLower.Span[row]), Whole(model.RowUpper.Span[row])]);
            linear.Vars.Add(model.ColumnsOf(row).ToArray());
            linear.Coeffs.Add(Array.ConvertAll(model.CoefficientsOf(row).ToArray(), Whole));
            sat.Constraints.Add(new ConstraintProto { Linear = linear });
        }
    }

    private static void AddObjective(CpModelProto sat, LinearModel model)
    {
        sat.Objective = new();
        void AddCost(int column, double cost)
        {
            sat.Objective.Vars.Add(column);
            sat.Objective.Coeffs.Add(Whole(model.Maximize ? -cost : cost));
        }

        for (int column = 0; column < model.ColumnCount; column++)
        {
            AddCost(column, model.Costs.Span[column]);
        }

        // Each product of two binaries becomes a Boolean that is true exactly if both are. ~i is the negation of i.
        foreach (var term in model.QuadraticCosts.Span)
        {
            int both = sat.Variables.Count;
            sat.Variables.Add(new IntegerVariableProto { Domain = { 0, 1 } });
            sat.Constraints.Add(new ConstraintProto { BoolOr = new() { Literals = { ~term.First, ~term.Second, both } } });
            var factors = new BoolArgumentProto { Literals = { term.First, term.Second } };
            sat.Constraints.Add(new ConstraintProto { EnforcementLiteral = { both }, BoolAnd = factors });
            AddCost(both, term.Coefficient);
        }
    }

    private static long Whole(double value) =>
        double.IsInfinity(value) ? value > 0 ? long.MaxValue : long.MinValue
        : double.IsInteger(value) ? (long)value
        : throw new InvalidOperationException($"CP-SAT cannot take the fraction {value}.");
}
