using CellFormation.Benchmarks.Harness;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class UntidySuite : ISuite
{
    private const int QuickSeconds = 10;

    public string Name => "untidy";

    public string Description => "Job shops and plants with hubs, beside KaHIP or METIS; 'quick' allows no run more than 10 s";

    public bool Run(string[] arguments)
    {
        var shops = Repository.DataTable("untidy.tsv");
        int longest = arguments.Contains("quick") ? QuickSeconds : int.MaxValue;
        Markdown.Header(
            "Shop", "Objective", "Best known", "Found", "In, s", GraphPartitioner.Name ?? "No peer", "Gap", "In, s", "MB");
        var rows = shops.SelectMany(shop => new[] { Solve(shop, "moves", longest), Solve(shop, "exceptions", longest) }).ToList();

        Markdown.Header("Shop", "Efficacy in 10 s", "Bound", "MB");
        var efficacies = shops.Take(1).Union(shops.Where(IsPlant)).Select(SolveForEfficacy).ToList();

        Markdown.Header("File", "Found", "Seconds");
        var (monthly, extreme) = (SolveAsItIs("monthly-demand.cell"), SolveAsItIs("extreme-weights.cell"));

        var (jobShops, peers) = (rows.FindAll(row => row.IsJobShop), rows.FindAll(row => row.Peer is not null));
        double memory = Math.Max(rows.Max(row => row.Long.Megabytes), efficacies.Max(run => run.Megabytes));
        bool All<T>(List<T> runs, Func<T, bool> holds, string what) =>
            Markdown.Target(runs.Count > 0 && runs.All(holds), $"{runs.Count(holds)} of {runs.Count} {what}");

        Console.WriteLine();
        return All(rows, row => row.Short.Objective() <= row.BestKnown * (1 + row.Targets.Excess), "layouts reached their target")
            & All(rows, row => row.Long.Gap <= row.TargetGap, "gaps reached theirs")
            & All(peers, row => row.Short.Objective() <= row.Peer, "layouts were at least as good as the peer's")
            & All(jobShops.FindAll(row => row.IsMoves), row => row.Long.IsProven, "job shops were proven for moves in 10 s")
            & All(efficacies, run => run.Objective("bound") < 1, "efficacies had a bound below 1")
            & All([monthly, extreme], run => run.IsProven && run.SolveSeconds < 2, "files with fine weights were proven in 2 s")
            & Markdown.Target(memory < 1024, $"the most memory was {memory:F0} MB (target 1 GB)");
    }

    private static bool IsPlant(Dictionary<string, string> shop) => shop["file"].StartsWith("plant", StringComparison.Ordinal);

    private static Targets TargetsOf(Dictionary<string, string> shop) => shop["file"] switch
    {
        "plant-60x600.csv" => new(1, 0, 10, 0.03, 0.04),
        "plant-100x2000.csv" => new(10, 0.005, 10, 0.05, 0.10),
        "plant-200x5000.csv" => new(10, 0.005, 60, 0.08, 0.15),
        "plant-500x20000.csv" => new(10, 0.005, 60, 0.20, 0.25),
        _ => new(1, 0, 10, 0.01, 0.04),
    };

    private static Row Solve(Dictionary<string, string> shop, string objective, int longest)
    {
        var (file, targets) = (Repository.Data($"untidy/{shop["file"]}"), TargetsOf(shop));
        string statements = $"cells {shop["cells"]}; machines per cell {shop["min_machines"]}..{shop["max_machines"]}; "
            + $"parts per cell 0..; minimize {objective}";
        int gapSeconds = Math.Min(targets.GapSeconds, longest);
        var first = Tool.Solve(file, statements, "--time-limit", $"{targets.LayoutSeconds}");
        var second = first.IsProven || gapSeconds == targets.LayoutSeconds
            ? first
            : Tool.Solve(file, statements, "--time-limit", $"{gapSeconds}");
        double? peer = objective == "moves" && GraphPartitioner.Name is not null
            ? GraphPartitioner.FewestMoves(Scenario.FromFile(file, statements), targets.LayoutSeconds)
            : null;
        var row =
            new Row(!IsPlant(shop), objective == "moves", targets, double.Parse(shop[objective], null), first, second, peer);
        Markdown.Row(
            Path.GetFileNameWithoutExtension(file), objective, $"{row.BestKnown:N0}", $"{first.Objective():N0}",
            targets.LayoutSeconds, $"{peer:N0}", second.IsProven ? "proven" : $"{second.Gap * 100:0.0#}%",
            $"{second.SolveSeconds:0.#}", $"{second.Megabytes:F0}");
        return row;
    }

    private static Measurement SolveForEfficacy(Dictionary<string, string> shop)
    {
        var run = Tool.Solve(Repository.Data($"untidy/{shop["file"]}"), $"maximize efficacy; time limit {QuickSeconds}s");
        Markdown.Row(
            Path.GetFileNameWithoutExtension(
                shop["file"]), run.Verdict, $"{run.Objective("bound"):0.####}", $"{run.Megabytes:F0}");
        return run;
    }

    private static Measurement SolveAsItIs(string name)
    {
        var run = Tool.Solve(Repository.Data($"untidy/{name}"), $"time limit {QuickSeconds}s");
        Markdown.Row(name, run.Verdict, $"{run.SolveSeconds:F2}");
        return run;
    }

    /// <summary>
    /// The time for the layout, and how far above the best known it may be; then the time for the gaps, and those.
    /// </summary>
    private sealed record Targets(int LayoutSeconds, double Excess, int GapSeconds, double MovesGap, double ExceptionsGap);

    private sealed record Row(
        bool IsJobShop, bool IsMoves, Targets Targets, double BestKnown, Measurement Short, Measurement Long, double? Peer)
    {
        public double TargetGap => IsMoves ? Targets.MovesGap : Targets.ExceptionsGap;
    }
}
