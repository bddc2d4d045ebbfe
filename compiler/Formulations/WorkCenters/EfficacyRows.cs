using System.Numerics;
using CellFormation.Models;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>
/// Makes one exact linear model of "maximise a ratio". The denominator is written in binary digits d(t), so that
/// ratio × denominator = Σ 2^t × ratio × d(t). Each product is a column w(t) ≥ ratio + d(t) − 1, and Σ 2^t w(t) ≤ numerator.
/// </summary>
internal static class EfficacyRows
{
    /// <summary>Returns the column of the ratio, which is from 0 to 1. A denominator of 0 counts as 1.</summary>
    public static int Add(LinearModelBuilder model, LinearSum numerator, LinearSum denominator, long largestDenominator)
    {
        var places = Labels.Numbers(0, BitOperations.Log2((ulong)largestDenominator) + 1);
        int ratio = model.Continuous("ratio", 1, null).Start;
        var (digits, products) = (model.Binaries("digit", places), model.Continuous("w", 1, null, places));
        model.Rows("product", null, places, t =>
        {
            model.Terms([ratio, digits[t]]);
            model.Term(products[t], -1);
            model.AtMost(1);
        });

        model.BeginRows("above_zero", null);
        model.Terms(digits.Indexes);
        model.AtLeast(1);
        Compare("denominator", digits, denominator, model.AtLeast);
        Compare("numerator", products, numerator, model.AtMost);
        return ratio;

        void Compare(string prefix, ColumnBlock number, LinearSum sum, Action<double> endRow)
        {
            model.BeginRows(prefix, null);
            for (int t = 0; t < places.Count; t++)
            {
                model.Term(number[t], 1L << t);
            }

            foreach (var (column, coefficient) in sum.Terms)
            {
                model.Term(column, -coefficient);
            }

            endRow(0);
        }
    }
}
