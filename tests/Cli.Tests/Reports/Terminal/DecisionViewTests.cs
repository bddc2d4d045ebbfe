using static CellFormation.Tests.Reports.DecisionSamples;

namespace CellFormation.Tests.Reports.Terminal;

public class DecisionViewTests
{
    [Fact]
    public Task A_shop_with_work_centres_shows_loads_causes_and_what_one_more_machine_brings() =>
        Verify(OnTerminal(SplitShop()).Split('\n', 2)[1]);

    [Fact]
    public void Purchases_and_plan_costs_are_named()
    {
        string output = OnTerminal(BoughtShop());
        Assert.Contains("  machines  2 × Mill, Drill\n", output);
        Assert.Contains("To buy: Mill for cell Front (5,000)\n", output);
        Assert.Contains("purchases 5,000, plan costs 50", output);
    }

    [Fact]
    public void A_staircase_names_each_further_move() => Assert.EndsWith(
        """
          limit  moves  gain  change
              0     17        every machine stays
              1      7    10  move C from Right to Left
              2      0     7  move F from Left to Right
              3      0     0  nothing more to gain
        With 2 relocations, the moves can go from 17 to 0. Of that gain, 58% takes only 1 relocation.

        """.ReplaceLineEndings("\n"),
        OnTerminal(Stairs()));

    [Fact]
    public void A_step_that_does_without_an_earlier_move_says_so() => Assert.Contains(
        """
              1     10     7  move F from Left to Right
              2      7     3  move C from Right to Left
                              and no longer: move F from Left to Right

        """.ReplaceLineEndings("\n"),
        OnTerminal(Stairs("A B F | C D E", "A B | C D E F", "A B C F | D E")));

    [Fact]
    public void A_solved_budget_sweep_names_its_purchases_and_each_value_of_another_setting_has_its_own_staircase()
    {
        using var folder = new TemporaryFolder();
        string output = Cell.Run("solve", folder.Write("shop.cell", """
            instance s {
              work center Saw price 100; work center Drill price 30
              part P demand 5: Saw -> Drill -> A; part Q demand 2: Saw -> B; part R: Drill -> B
            }
            model m {
              cells 2; apart A, B; minimize exceptions by demand
              sweep budget 0, 30, 100, 130; sweep utilization 90%, 100%
            }
            """)).Out;
        Assert.Contains("What each further purchase brings in m (utilization 90%)\n", output);
        Assert.Matches(
            @"in m \(utilization 100%\)\n.*\n +0 +3 +buy nothing\n +30 +2 +1  buy Drill\n +100 +1 +1  buy Saw\n"
            + @" +and no longer: buy Drill\n +130 +0 +1  buy Drill\n",
            output);
    }

    [Fact]
    public void With_a_baseline_alternatives_are_compared_by_name_so_that_a_pinned_machine_never_seems_to_move()
    {
        string output = OnTerminal(PinnedAlternatives());
        Assert.Contains("4 relocations from the first\n     cell Left: + D, + E, − B, − C\n", output);
    }

    [Fact]
    public void Alternatives_say_what_they_give_up_and_what_they_share() => Assert.EndsWith(
        """
        3 alternatives in base
          1. 0 moves, the best
          2. 7 moves, gives up 7; 1 relocation from the first
             cell 1: + D
             cell 2: − D
          3. 10 moves, gives up 10; 1 relocation from the first
             cell 1: − C
             cell 2: + C
        Together in all of them
          - A, B
          - E, F

        """.ReplaceLineEndings("\n"),
        OnTerminal(ThreeAlternatives()));
}
