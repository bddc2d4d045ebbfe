using CellFormation.Diagnostics;
using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Tests.Evaluation;

public class LoadsTests
{
    private const long Hour = WorkCenter.SecondsPerHour;

    [Fact]
    public void The_stations_and_the_cells_each_carry_the_whole_load() => Assert.All(RandomProblems.Seeds(300), seed =>
    {
        var problem = RandomShops.Any(seed);
        var layout = RandomLayouts.For(problem, seed);
        var loads = Loads.Of(problem, layout, new(layout));
        Assert.Equal(problem.Instance.HasTimes, loads is not null);

        var parts = RoutedPart.AllOf(problem, layout).ToList();
        foreach (var center in (loads?.Rows ?? []).GroupBy(row => row.Station.Machine))
        {
            long load = parts.Sum(part => part.LoadOn(center.Key));
            Assert.Equal(load, center.Sum(row => row.Total), precision: 6);
            Assert.Equal(load > center.Sum(row => row.Usable ?? int.MaxValue), center.Any(row => row.IsOverloaded));
        }

        Assert.Equal(parts.Sum(part => part.Load), loads?.TotalWork ?? 0);
    });

    [Fact]
    public void A_split_operation_fills_the_hours_left_over_in_proportion()
    {
        var problem = Scenario.FromText(
            "instance s { work center Mill count 2 hours 100; part A: Mill(70h); part B: Mill(90h); part C: Mill(36h) }");
        var layout = new Layout([0], [0, 1, 1], [0, 0, 0]) { FurtherMachines = [new(0, 1)], Places = [[0], [1], [Layout.Split]] };
        var loads = Loads.Of(problem, layout, new(layout));
        Assert.Equal([(27m * Hour, 0.97m), (9m * Hour, 0.99m)], loads.Rows.Select(row => (row.Split, row.Utilization.Value)));
        Assert.Equal([70 * Hour, 126 * Hour], loads.Work);
    }

    [Fact]
    public void Faulty_times_are_not_shown_to_a_model_that_does_not_use_them()
    {
        var problem = Scenario.FromText("instance s { part A: Mill(7h) }");
        Assert.True(Loads.AreKnown(problem));
        var faulty = problem.Instance with { TimeFaults = [Catalog.FileBinary(SourceSpan.None)] };
        Assert.False(Loads.AreKnown(problem with { Instance = faulty }));
    }

    [Fact]
    public void An_exception_says_whether_the_machine_or_its_hours_are_missing()
    {
        var problem = Scenario.FromText("""
            instance s {
              work center Mill count 2 hours 100
              part A: Mill(70h) -> Saw(1h); part B: Mill(31h); part C: Mill(30h); part D: Saw(1h)
            }
            """);
        var layout = new Layout([0, 1], [0, 0, 0, 1], [0, 0, 0, 0])
        { FurtherMachines = [new(0, 1)], Places = [[0, 1], [1], [1], [1]] };
        Assert.Equal(
            [("B", Cause.TooFewHours), ("C", Cause.PlacedElsewhere), ("A", Cause.NoMachine)],
            Bottlenecks.Of(problem, layout).Elements.Select(element => (element.Part.Part.Name, element.Cause)));
    }

    [Theory]
    [InlineData("exceptions", "B C D")]
    [InlineData("exceptions by hours", "C E")]
    public void One_more_machine_takes_only_what_fits_its_hours(string objective, string kept)
    {
        var problem = Scenario.FromText(
            """
            instance s {
              work center Mill count 4 hours 100
              part A: Mill(101h); part B: Mill(20h); part C: Mill(35h); part D: Mill(40h); part E: Mill(65h), Saw(1h)
            }
            """,
            $"minimize {objective}");
        var layout = new Layout([0, 1], [1, 1, 1, 1, 1], [0, 0, 0, 0, 0]) { FurtherMachines = [new(0, 0), new(0, 0), new(0, 0)] };
        var copy = Assert.Single(Bottlenecks.Of(problem, layout).Machines);
        Assert.Equal(kept, string.Join(' ', copy.Elements.Select(element => element.Part.Part.Name).Order()));
    }

    [Fact]
    public void What_one_more_machine_promises_is_what_the_evaluator_finds_once_it_is_there()
    {
        int tried = 0;
        foreach (int seed in RandomProblems.Seeds(300))
        {
            var problem = RandomShops.Any(seed) with { Baseline = null };
            var layout = RandomLayouts.For(problem, seed);
            foreach (var copy in Bottlenecks.Of(problem, layout).Machines)
            {
                var better = WithOneMore(problem, layout, copy);
                var (before, after) = (Evaluator.Measure(problem, layout), Evaluator.Measure(problem, better));
                Assert.Equal(
                    (copy.Exceptions, copy.Seconds),
                    (before.Exceptions - after.Exceptions, before.ExceptionSeconds - after.ExceptionSeconds));
                Assert.All(Loads.Of(problem, better, new(better))?.Rows ?? [], row => Assert.False(row.Placed > row.Usable));
                tried++;
            }
        }

        Assert.True(tried > 300);
    }

    private static Layout WithOneMore(Problem problem, Layout layout, Duplication copy)
    {
        ImmutableArray<int> PlacesOf(RoutedPart part) => copy.Elements.Any(element => element.Part.Index == part.Index)
            ? [.. part.Places.Select((place, i) => part.Plan.Operations[i] == copy.Machine ? copy.Cell : place)]
            : part.Places;
        return layout with
        {
            FurtherMachines = layout.FurtherMachines.Add(new(copy.Machine, copy.Cell)),
            Places = [.. RoutedPart.AllOf(problem, layout).Select(PlacesOf)],
        };
    }
}
