using CellFormation.Models;

namespace CellFormation.Export;

/// <summary>The quadratic objective as file readers need it: sorted, the lower column first, and no pair twice.</summary>
internal static class Products
{
    public static IEnumerable<QuadraticTerm> Of(LinearModel model)
    {
        var terms = model.QuadraticCosts.ToArray();
        long[] pairs = Array.ConvertAll(
            terms, term => ((long)Math.Min(term.First, term.Second) << 32) + Math.Max(term.First, term.Second));
        Array.Sort(pairs, terms);
        for (int start = 0, end = 0; start < terms.Length; start = end)
        {
            double sum = 0;
            while (end < terms.Length && pairs[end] == pairs[start])
            {
                sum += terms[end++].Coefficient;
            }

            yield return new((int)(pairs[start] >> 32), (int)pairs[start], sum);
        }
    }
}
