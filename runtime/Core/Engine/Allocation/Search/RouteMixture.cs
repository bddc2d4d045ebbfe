using System.Numerics;
using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// Finds families before any machine is placed. Each family is a distribution over the work centres, from which its parts draw
/// their routes, and expectation-maximisation fits them. On a large shop, this finds in a moment what machines that move one at
/// a time need minutes for. It fits too many families and merges the closest, since two true ones in one are hard to part.
/// </summary>
internal sealed class RouteMixture
{
    private readonly Routings routings;
    private readonly int centers;
    private readonly int width;

    // By work centre and family: the parts that use it, and how much likelier that is than in the whole shop.
    private readonly double[] uses;
    private readonly double[] lift;
    private readonly double[] odds;
    private readonly List<int> families;

    private RouteMixture(AllocationModel model, int count, SplitMix64 random)
    {
        (routings, centers) = (model.Routings, model.Centers);
        width = ((count / Vector<double>.Count) + 1) * Vector<double>.Count;
        (uses, lift, odds) = (new double[centers * width], new double[centers * width], new double[width]);
        families = [.. Enumerable.Range(0, count)];

        // Each family starts as the whole shop, tilted toward the route of one random part.
        for (int at = 0; at < uses.Length; at++)
        {
            uses[at] = routings.StepsOn[at / width].Length * (1 + random.Fraction()) / count;
        }

        foreach (int family in families)
        {
            int plan = random.Below(routings.PlanCount);
            for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
            {
                uses[(routings.Center[s] * width) + family] *= Tuning.SeedTilt;
            }
        }
    }

    /// <summary>Each part's likeliest family, from 0 up to the count, on its first plan.</summary>
    public static int[] Families(AllocationModel model, int count, SplitMix64 random, CancellationToken stop)
    {
        var mixture = new RouteMixture(model, Math.Min(2 * count, count + Tuning.MostSpareFamilies), random);
        mixture.Fit(Tuning.MixtureRounds, stop);
        while (mixture.families.Count > count)
        {
            mixture.MergeClosest(Math.Max(count, mixture.families.Count - 1 - (count / 4)), stop);
            mixture.Fit(Tuning.MixtureRounds / 5, stop);
        }

        mixture.SetLift();
        return [.. model.Routings.FirstPlan[..^1].Select(mixture.Likeliest)];
    }

    private int Likeliest(int plan)
    {
        SetOdds(plan);
        return families.IndexOf(families.MaxBy(family => odds[family]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fit(int rounds, CancellationToken stop)
    {
        for (int round = 0; round < rounds && !stop.IsCancellationRequested; round++)
        {
            SetLift();
            Array.Clear(uses);
            for (int part = 0; part < routings.PartCount; part++)
            {
                int plan = routings.FirstPlan[part];
                var share = new Vector<double>(1 / SetOdds(plan));
                for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
                {
                    for (int f = 0; f < width; f += Vector<double>.Count)
                    {
                        int at = (routings.Center[s] * width) + f;
                        (new Vector<double>(uses, at) + (share * new Vector<double>(odds, f))).CopyTo(uses, at);
                    }
                }
            }
        }
    }

    private void SetLift()
    {
        Array.Clear(lift);
        foreach (int family in families)
        {
            double total = 1 + TotalOf(family);
            for (int w = 0; w < centers; w++)
            {
                double inShop = (routings.StepsOn[w].Length + 1.0) / (routings.StepCount + centers);
                lift[(w * width) + family] = (uses[(w * width) + family] + inShop) / total / inShop;
            }
        }
    }

    /// <summary>Sets the odds of each family for a plan, and returns their sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SetOdds(int plan)
    {
        // The start of a very long route says enough, and its product stays within a double.
        int first = routings.FirstStep[plan], end = Math.Min(routings.FirstStep[plan + 1], first + Tuning.MixtureSteps);
        var sum = Vector<double>.Zero;
        for (int f = 0; f < width; f += Vector<double>.Count)
        {
            var product = Vector<double>.One;
            for (int s = first; s < end; s++)
            {
                product *= new Vector<double>(lift, (routings.Center[s] * width) + f);
            }

            product.CopyTo(odds, f);
            sum += product;
        }

        return Vector.Sum(sum);
    }

    /// <summary>Merges the pairs that lose the least likelihood, each family at most once, until so many are left.</summary>
    private void MergeClosest(int left, CancellationToken stop)
    {
        var alone = families.ToDictionary(family => family, family => Entropy(family, -1));
        var pairs = from first in families
                    from second in families
                    where first < second
                    orderby stop.IsCancellationRequested ? 0 : Entropy(first, second) - alone[first] - alone[second]
                    select (first, second);
        HashSet<int> merged = [];
        foreach (var (kept, gone) in pairs.ToList())
        {
            if (families.Count == left || merged.Contains(kept) || merged.Contains(gone))
            {
                continue;
            }

            merged.UnionWith([kept, gone]);
            families.Remove(gone);
            for (int row = 0; row < uses.Length; row += width)
            {
                uses[row + kept] += uses[row + gone];
            }
        }
    }

    /// <summary>Minus the log-likelihood of one family's steps, or of two families' as one.</summary>
    private double Entropy(int first, int second)
    {
        double total = 0, sum = 0;
        for (int row = 0; row < uses.Length; row += width)
        {
            double count = 1e-9 + uses[row + first] + (second < 0 ? 0 : uses[row + second]);
            (total, sum) = (total + count, sum + (count * Math.Log(count)));
        }

        return (total * Math.Log(total)) - sum;
    }

    private double TotalOf(int family)
    {
        double total = 0;
        for (int row = 0; row < uses.Length; row += width)
        {
            total += uses[row + family];
        }

        return total;
    }
}
