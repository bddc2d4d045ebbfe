namespace CellFormation.Engine.Reductions;

/// <summary>Merges parts with the same routes into one class.</summary>
internal static class IdenticalParts
{
    /// <summary>Keeps the number of parts, for where limits or voids depend on it. Only parts of equal weight merge.</summary>
    public static PartClass[] AsCopies(IEnumerable<PartClass> parts) =>
    [
        .. parts.GroupBy(part => part, new Alike(byWeight: true))
            .Select(alike => alike.Key with { Copies = alike.Sum(part => part.Copies) }),
    ];

    /// <summary>
    /// For exceptions and moves without part limits: the weights add up, and a part that can cost nothing goes.
    /// </summary>
    public static PartClass[] AsWeights(IEnumerable<PartClass> parts) =>
    [
        .. parts.Where(part => part.Weight > 0 && Array.TrueForAll(part.Routes, route => route.Groups.Length > 1))
            .GroupBy(part => part, new Alike(byWeight: false))
            .Select(alike => new PartClass(alike.Key.Routes, alike.Sum(part => part.Weight * part.Copies), 1)),
    ];

    private sealed class Alike(bool byWeight) : IEqualityComparer<PartClass>
    {
        public bool Equals(PartClass? x, PartClass? y) =>
            (!byWeight || x!.Weight == y!.Weight) && x!.Routes.Length == y!.Routes.Length
            && x.Routes.Zip(y.Routes).All(
                pair => pair.First.Groups.SequenceEqual(pair.Second.Groups) && pair.First.Links.SequenceEqual(pair.Second.Links));

        public int GetHashCode(PartClass part)
        {
            var hash = default(HashCode);
            hash.Add(byWeight ? part.Weight : 0);
            foreach (var route in part.Routes)
            {
                foreach (var use in route.Groups)
                {
                    hash.Add(use.Index);
                }
            }

            return hash.ToHashCode();
        }
    }
}
