using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Studies;
using static CellFormation.Tests.Reports.ReportSamples;

namespace CellFormation.Tests.Reports.Html;

public sealed class HtmlReportTests(Browser page) : IClassFixture<Browser>, IDisposable
{
    private const string Overflow = "document.documentElement.scrollWidth - document.documentElement.clientWidth";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [BrowserFact]
    public void The_answer_comes_first_and_needs_no_script()
    {
        page.Open(folder.ReportOnShop("out.html"), withScripts: false);
        Assert.StartsWith("4 machines in 2 cells, with 1 exception 4 of the 5 parts are made entirely", page.Text("main"));
        Assert.Equal(
            ["Cell Front Saw and Lathe for Shaft, Bolt and Pin", "Cell Back Mill and Drill for Housing and Plate"],
            page.Texts(".glance li"));
        Assert.Equal(["2", "1", "2", "0.7273", "5"], page.Texts(".tiles .value"));
        Assert.Equal(["as before", "▼ down from 3"], page.Texts(".tiles .change")[..2]);
        Assert.StartsWith("Optimal: 1 exception. It is proven", page.Text(".verdict.optimal"));
        Assert.Contains("1 exception instead of 3, which is 66.7% better. 2 machines must move", page.Text(".gain"));
    }

    [BrowserFact]
    public void The_matrices_mark_each_entry_and_name_it_on_hover()
    {
        page.Open(folder.ReportOnShop("out.html"));
        Assert.Equal((8, 1, 2), (Marks("after", "inside"), Marks("after", "exception"), Marks("after", "void")));
        Assert.Equal(3, Marks("before", "exception"));

        string At(int row, int column) => page.Hover(".after .area", (column + 0.5) / 5, (row + 0.5) / 4);
        Assert.Equal("Exception: the part leaves its cell Machine Mill, in cell Back Part Bolt, in cell Front", At(2, 1));
        Assert.Equal("Void: same cell, but not used Machine Saw, in cell Front Part Pin, in cell Front", At(0, 2));
        Assert.Equal("Made in its own cell Machine Drill, in cell Back Part Housing (plan cast), in cell Back", At(3, 3));
    }

    [BrowserFact]
    public void Cells_flows_and_bottlenecks_are_listed_and_can_be_searched()
    {
        page.Open(folder.ReportOnShop("out.html"));
        Assert.Equal(["Housing cast Mill → Drill 40", "Plate Drill 1"], page.Texts(".card:nth-child(2) tbody tr"));
        Assert.Equal("Mill", page.Text(".card .away"));
        Assert.Equal(["Lathe", "Mill"], page.Texts(".machines [data-change^=from]"));
        Assert.Equal(["Cell Front Cell Back 1 2.5", "Cell Back Cell Front 1 2.5"], page.Texts(".flow tbody tr"));
        Assert.Equal("Cell Front to cell Back 2.5 moves of 1 part", page.Hover(".arrow:nth-of-type(2) text"));
        Assert.Contains("Another Mill in cell Front would remove 1 of the 1 exception", page.Text(".bottlenecks header"));
        Assert.StartsWith("Bolt Cell Front Mill 1", page.Texts(".bottlenecks tbody tr")[1]);

        page.Fill("[type=search]", "hous");
        Assert.StartsWith("Housing", page.Text(".card tbody tr"));
        page.Fill("[type=search]", "anvil");
        Assert.Empty(page.Texts(".card"));
    }

    [BrowserFact]
    public void A_run_of_a_sweep_is_picked_in_the_table_on_the_chart_or_by_its_address()
    {
        string path = folder.ReportOnShop("out.html", Sweep);
        page.Open(path);
        Assert.StartsWith("Run 1, base (cells 1), is the best of its sweep", page.Text(".conclusion"));
        Assert.Equal("2 base (cells 2) optimal 2 1 3 0.6667 40", page.Texts(".comparison tbody tr")[1]);
        Assert.Equal("4 machines in 1 cell, with no exception", page.Text(".run h2"));

        page.Click("tr[data-number='4']");
        Assert.Equal("No layout meets the limits and rules", page.Text(".run h2"));
        page.Click(".point[aria-label^='Run 2']");
        Assert.Equal("Run 2: base (cells 2)", page.Text(".run-name"));
        Assert.Equal(1, Marks("after", "exception"));
        page.Press(".point[aria-label^='Run 3']", "Enter");
        Assert.StartsWith("3 base (cells 3)", page.Text("tr[aria-current=true]"));

        Assert.Equal([1, 2, 3], RunsFromBottomToTop());
        page.Choose("[aria-label='Vertical axis']", "Voids");
        Assert.Equal([3, 2, 1], RunsFromBottomToTop());

        page.Open(path, fragment: "#run-2");
        Assert.Equal("Run 2: base (cells 2)", page.Text(".run-name"));
    }

    [BrowserFact]
    public void A_sweep_says_whether_it_met_its_target()
    {
        page.Open(folder.ReportOnShop("out.html", $"{Sweep}; stop when voids <= 3"));
        Assert.StartsWith("Sweep base stopped at cells 2", page.Text(".conclusion"));
        Assert.Equal("Run 2: base (cells 2)", page.Text(".run-name"));

        page.Open(folder.ReportOnShop("out.html", $"{Sweep}; stop when efficacy >= 1"));
        Assert.Contains("no run had an efficacy of at least 1", page.Texts(".conclusion")[0]);
    }

    [BrowserFact]
    public void Runs_with_different_goals_say_what_each_is_optimal_for()
    {
        string file = folder.Write("two.cell", Shop + "model dense extends base { maximize efficacy }");
        Cell.Run("solve", file, "--report", folder.PathOf("out.html"));
        page.Open(folder.PathOf("out.html"));
        Assert.StartsWith("2 dense maximize efficacy optimal", page.Texts(".comparison tbody tr")[1]);
    }

    [BrowserFact]
    public void Nothing_sticks_out_of_a_phone_or_of_paper()
    {
        page.Open(folder.ReportOnShop("out.html", Sweep), width: 340, fragment: "#run-2");
        Assert.Equal(0, page.Evaluate<int>(Overflow));

        page.Open(folder.PathOf("out.html"), width: 690, fragment: "#run-2");
        page.ShowAsPrinted();
        Assert.Equal(0, page.Evaluate<int>(Overflow));
        Assert.Empty(page.Texts("input, button, .on-screen"));
        Assert.Equal(2, page.Texts(".grid").Count);
    }

    [BrowserFact]
    public void A_route_from_a_production_log_is_shown_as_its_machines()
    {
        var plan = new Plan("1", [.. Enumerable.Range(0, 300).Select(step => step % 2)], isOrdered: true);
        var problem = new Problem(new("log", ["Saw", "Mill"], [new("Gear", 1, [plan])]));
        page.Open(folder.ReportOn("out.html", LayoutScoring.Score(problem, new("one", ["All"], [0, 0]))));
        Assert.Equal("Saw, Mill (300 operations)", page.Text("td.route"));
    }

    [BrowserFact]
    public void Odd_names_stay_text()
    {
        page.Open(folder.ReportOn("out.html", OddShop(), OddShop()));
        var shown = OddNames.Select(odd => odd.Shown).ToList();
        Assert.Equal(shown, page.Texts(".machines li"));
        Assert.Equal(shown.Order(), page.Texts(".card td:first-child").Order());
        Assert.Contains("Machine <b id=x>, in cell <b id=x>", page.Hover("#run-1 .after .area", 0.01, 0.01));
        Assert.StartsWith("</title>.cell", page.Evaluate<string>("document.title"));
        Assert.True(page.Evaluate<bool>("document.querySelector('b, #x') === null"));
    }

    [BrowserFact]
    public void A_run_without_a_layout_says_why()
    {
        page.Open(folder.ReportOnShop("out.html", Contradiction, exitCode: 3));
        Assert.Contains("'Saw' and 'Mill' must be both together and apart", page.Text(".messages"));

        page.Open(
            folder.ReportOn(
                "out.html",
                new RunResult(Scenario.FromText(Shop), "scip", Status.Unknown) { StopReason = StopReason.Interrupted }));
        Assert.Contains("interrupted before any was found", page.Text(".verdict"));
    }

    [BrowserFact]
    public void A_plant_is_summarised_and_every_part_can_still_be_found()
    {
        string path = folder.ReportOn("out.html", Plant);
        Assert.InRange(new FileInfo(path).Length, 0, 4_000_000);
        page.Open(path);
        Assert.InRange(page.Evaluate<int>("document.querySelectorAll('*').length"), 0, 10_000);
        Assert.Equal(Wording.Number(Plant.Measures.Exceptions), page.Texts(".tiles .value")[1]);
        Assert.Matches(
            @"^Made in its own cell Machine M\d+, in cell Bay 13 Part P\d+, in cell Bay 13", page.Hover(".after .overview"));

        page.Click(".after .overview");
        Assert.Matches(@"parts (9,9|10,0)\d\d to \S+ of 20,000", page.Text(".close-up figcaption"));
        page.Click(".card:first-child button");
        Assert.Equal(Plant.Layout.PartCells.Count(cell => cell == 0), page.Texts(".card:first-child tbody tr").Count);
        page.Fill("[type=search]", "P19999");
        Assert.StartsWith($"Cell Bay {Plant.Layout.PartCells[19_998] + 1} ", page.Text(".card h4"));
    }

    [Fact]
    public void Runs_lose_their_pictures_before_the_page_passes_10_MB()
    {
        static RunResult BulkyShop(int shop)
        {
            var parts = Enumerable.Range(0, 2_500).Select(j => new Part($"{j}".PadLeft(1_000, 'P'), 1, [new("1", [0], true)]));
            return LayoutScoring.Score(new Problem(new($"shop {shop}", ["Saw"], [.. parts])), new("one", ["All"], [0]));
        }

        string path = folder.ReportOn("out.html", [.. Enumerable.Range(0, 5).Select(BulkyShop)]);
        Assert.InRange(new FileInfo(path).Length, 7_500_000, 10_000_000);
        Assert.Contains("too many runs to draw each", File.ReadAllText(path));
    }

    private int Marks(string figure, string kind) => page.Evaluate<int>(
        $"document.querySelector('.run:not([hidden]) .{figure} .mark.{kind}').getAttribute('d').split('M').length - 1");

    private int[] RunsFromBottomToTop() => page.Evaluate<int[]>("""
        [...document.querySelectorAll(".point")]
          .sort((a, b) => b.getBoundingClientRect().y - a.getBoundingClientRect().y).map((point) => Number(point.textContent))
        """);
}
