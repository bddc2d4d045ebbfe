using CellFormation.Placement;

namespace CellFormation.Engine.Pairs.Terms;

/// <summary>The moves of a part with several plans. An option is a route, with those of its links that stay in a cell.</summary>
internal sealed class LinkTerm(int[] pairs, (int Slot, int Count)[][] routes, long weight)
    : PartTerm(pairs, weight, routes.Max(links => links.Sum(link => link.Count)))
{
    public override int Work { get; } = routes.Sum(links => 5 + (4 * links.Length));

    /// <summary>The term for the first <paramref name="kept"/> links of each route.</summary>
    public static LinkTerm Of(PartClass kind, int kept)
    {
        List<int> pairs = [];
        (int, int) InSlot(Link link) => (SlotOf(pairs, Pair.Of(link.First, link.Second)), link.Count);

        var links = Array.ConvertAll(kind.Routes, route => route.Links.Take(kept).Select(InSlot).ToArray());
        return new([.. pairs], links, kind.Weight * kind.Copies);
    }

    public override (PartOption Option, long Value) Best(Gains scaled, ReadOnlySpan<long> duals, Span<long> scratch)
    {
        (PartOption Option, long Value) best = (default, long.MinValue);
        foreach (var links in routes)
        {
            var (needs, moves, paid) = (0UL, 0, 0L);
            foreach (var (slot, count) in links)
            {
                if (duals[slot] < scaled.Hit * count)
                {
                    needs |= 1UL << slot;
                    paid += duals[slot];
                }
                else
                {
                    moves += count;
                }
            }

            long value = (-scaled.Hit * moves) - paid;
            best = value > best.Value ? (new(needs, -moves, 0, 0), value) : best;
        }

        return best;
    }
}
