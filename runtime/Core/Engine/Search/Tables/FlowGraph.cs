namespace CellFormation.Engine.Search.Tables;

/// <summary>The groups as a graph, whose edges weigh what it costs to put their ends in different cells.</summary>
internal sealed class FlowGraph
{
    private readonly int[][] neighbours;

    /// <param name="reduced">It counts links, or is a graph.</param>
    /// <param name="cellOf">Where links count: the partition under which each class takes its cheapest route.</param>
    public FlowGraph(ReducedProblem reduced, int[] cellOf)
    {
        var flows = Array.ConvertAll(reduced.Sizes, _ => new Dictionary<int, float>());
        foreach (var kind in reduced.Classes)
        {
            foreach (var (first, second, count) in reduced.CountsLinks ? CheapestLinks(kind, cellOf) : AsLink(kind.Routes[0]))
            {
                float flow = (float)kind.Weight * kind.Copies * count;
                flows[first][second] = flows[second][first] = flows[first].GetValueOrDefault(second) + flow;
            }
        }

        neighbours = Array.ConvertAll(flows, own => own.Keys.ToArray());
        Edges = new (int, float)[flows.Length][];
        for (int group = 0; group < flows.Length; group++)
        {
            var own = flows[group];
            Array.Sort(neighbours[group]);
            Edges[group] = Array.ConvertAll(neighbours[group], other => (other, own[other]));
        }
    }

    /// <summary>By group, in the order of their other ends.</summary>
    public (int Other, float Flow)[][] Edges { get; }

    public float FlowBetween(int first, int second) =>
        neighbours[first].AsSpan().IndexOf(second) is >= 0 and var index ? Edges[first][index].Flow : 0;

    private static Link[] CheapestLinks(PartClass kind, int[] cellOf) =>
        kind.Routes.MinBy(route => route.Links.Sum(link => cellOf[link.First] == cellOf[link.Second] ? 0 : link.Count))!.Links;

    /// <summary>A part whose two groups are apart joins the one with more of its machines.</summary>
    private static Link[] AsLink(Route route) =>
        route.Groups is [var first, var second] ? [new(first.Index, second.Index, Math.Min(first.Count, second.Count))] : [];
}
