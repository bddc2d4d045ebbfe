using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Tests.Evaluation;

public class CommonGroupsTests
{
    [Fact]
    public void Single_machines_are_grouped_just_where_they_always_share_a_cell() => Assert.All(RandomProblems.Seeds(200), seed =>
    {
        var random = new Random(seed);
        List<Layout> layouts = [.. Enumerable.Range(0, 3).Select(_ => new Layout([.. random.GetItems([0, 1], 9)], [], []))];
        var expected = Enumerable.Range(0, 9)
            .GroupBy(machine => string.Concat(layouts.Select(layout => layout.MachineCells[machine])))
            .Where(group => group.Count() > 1).Select(group => string.Concat(group));
        var found = CommonGroups.Of(layouts).Select(group => string.Concat(group.Select(member => member.Machine)));
        Assert.Equal(expected.Order(), found.Order());
    });

    [Fact]
    public void Groups_of_alike_machines_all_fit_into_each_layout_at_once() => Assert.All(RandomProblems.Seeds(200), seed =>
    {
        var problem = RandomShops.Any(seed);
        List<Layout> layouts = [.. Enumerable.Range(0, 3).Select(other => RandomLayouts.For(problem, seed + other))];
        var groups = CommonGroups.Of(layouts);
        Assert.All(layouts, layout => Assert.True(Fit(groups, [.. layout.Floor.CellsOf.SelectMany(
            (cells, machine) => cells.Select(cell => new PlacedMachine(machine, cell)))])));
    });

    [Fact]
    public void Alike_machines_count_as_far_as_every_layout_has_them_together()
    {
        Layout Lathes(int withSaw) => Layout.On(Floor.OfCounts([[withSaw, 4 - withSaw], [1, 0], [0, 1]]), [], []);
        Assert.Equal([[new(0, 2), new(1, 1)], [new(0, 1), new(2, 1)]], CommonGroups.Of([Lathes(3), Lathes(2)]));
    }

    private static bool Fit(List<List<MachineCount>> groups, List<PlacedMachine> free) => groups is not [var first, .. var rest]
        || Enumerable.Range(0, 3).Any(cell =>
        {
            List<PlacedMachine> left = [.. free];
            return first.SelectMany(member => Enumerable.Repeat(new PlacedMachine(member.Machine, cell), member.Count))
                .All(left.Remove)
                && Fit(rest, left);
        });
}
