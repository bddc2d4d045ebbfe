using static CellFormation.Tests.Reports.DecisionSamples;

namespace CellFormation.Tests.Reports.Html;

public sealed class DecisionPageTests(Browser page) : IClassFixture<Browser>, IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [BrowserFact]
    public void Work_centres_have_bars_a_row_in_each_cell_and_a_line()
    {
        page.Open(folder.ReportOn("out.html", SplitShop()));
        Assert.Equal(["Mill 93.5 of 100 h 94%", "Drill 19 h"], page.Texts(".loads [data-cell='1'] li"));
        Assert.Equal(
            ["80%", "13.5%"],
            page.Evaluate<string[]>(
                "[...document.querySelectorAll(`.loads [data-cell='1'] li .meter span`)].map((each) => each.style.width)"));
        Assert.Equal(
            "Exception: the part leaves its cell Machine Mill, in cell Back Part Cap (plan own), in cell Back "
                + "Done split among cells (too few hours)",
            page.Hover(".after .area", 2.5 / 3, 3.5 / 5));
        Assert.StartsWith(
            "Cap Cell Back Mill Too few hours Split 36 h", page.Texts(".bottlenecks .split > :last-child tbody tr")[0]);

        Assert.Equal("Cell Back 50% backward 10 of 20 trips go back", page.Text(".lines [data-cell='1'] summary"));
        Assert.Equal(
            [3, 1],
            page.Evaluate<int[]>("['.forward', '.backward'].map((kind) => document.querySelectorAll(`.arc${kind}`).length)"));
    }

    [BrowserFact]
    public void The_action_list_has_moves_purchases_reroutes_and_measures()
    {
        page.Open(folder.ReportOn("out.html", BoughtShop()), withScripts: false);
        Assert.StartsWith("Move 1 machine, buy 1 machine for 5,000 and reroute", page.Text(".actions header p"));
        var rows = page.Texts(".actions tbody tr");
        Assert.Contains("Move Drill Front Back", rows);
        Assert.Contains("Purchases 0 5,000", rows);
        Assert.Contains(rows, row => row.Split(' ') is ["Cap", .., "Back", "bought", "50"]);
    }

    [BrowserFact]
    public void A_step_or_an_alternative_is_picked_in_its_own_table_even_on_a_phone()
    {
        page.Open(folder.ReportOn("out.html", [.. Stairs(), .. ThreeAlternatives()]), width: 340);
        Assert.Equal(0, page.Evaluate<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth"));
        Assert.Equal("1 7 10 Move C from Right to Left", page.Texts(".staircase tbody tr")[1]);
        Assert.Equal(["A B", "E F"], page.Texts(".groups .chips"));

        page.Click(".staircase [data-number='3'] a");
        Assert.Equal("Run 3: base (relocation limit 2)", page.Text(".run-name"));
        page.Click(".alternatives [data-number='6'] a");
        Assert.Equal("Run 6: base, alternative 2", page.Text(".run-name"));
        Assert.StartsWith("Feasible: 7 moves. It is proven the best of the layouts that differ enough", page.Text(".verdict"));
    }
}
