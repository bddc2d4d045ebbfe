using CellFormation.Problems;

namespace CellFormation.Tests.Library;

/// <summary>What is built in code is refused with its cause, at every way into the library.</summary>
public class ArgumentTests
{
    private static readonly Part Pin = new("Pin", 1, [new("1", [0, 1], true)]), Cap = new("Cap", 2, [new("1", [1, 2], true)]);
    private static readonly Instance Shop = new("shop", ["Saw", "Lathe", "Mill"], [Pin, Cap]);
    private static readonly Problem Valid = new(Shop);
    private static readonly Layout Placed = new([0, 0, 1], [0, 1], [0, 0]);

    private static readonly Dictionary<string, Problem> Faulty = new()
    {
        ["Instance or its name is null"] = new(null),
        ["Instance.Machines is a default array"] = new(Shop with { Machines = default }),
        ["Instance.Machines has 0 items"] = new(Shop with { Machines = [] }),
        ["Instance.Machines has the name 'SAW' twice"] = new(Shop with { Machines = ["Saw", "SAW", "Mill"] }),
        ["Instance.Machines has a null or empty name"] = new(Shop with { Machines = ["Saw", "", "Mill"] }),
        ["too many machines"] = new(Shop with { Machines = [.. Enumerable.Range(0, 5001).Select(i => $"M{i}")] }),
        ["Instance.Parts is a default array"] = new(Shop with { Parts = default }),
        ["Instance.Parts holds a null"] = With(null),
        ["Instance.Parts has the name 'Pin' twice"] = With(Pin),
        ["Demand of part 'Cap' is -1"] = With(Cap with { Demand = -1 }),
        ["Demand of part 'Cap' is 0.0000001"] = With(Cap with { Demand = 0.0000001m }),
        ["Demand of part 'Cap' is 1000000001"] = With(Cap with { Demand = 1_000_000_001 }),
        ["Plans of part 'Cap' has 0 items"] = With(Cap with { Plans = [] }),
        ["Plans of part 'Cap' has the name '1' twice"] = With(Cap with { Plans = [.. Cap.Plans, .. Pin.Plans] }),
        ["Item 1 of plan '1' of part 'Cap' is 3"] = With(Cap with { Plans = [new("1", [0, 3], true)] }),
        ["Item 0 of plan '1' of part 'Cap' is -1"] = With(Cap with { Plans = [new("1", [-1], true)] }),
        ["'shop'"] = new(Shop with { Parts = [Cap with { Plans = [new("1", [], true)] }] }),
        ["order"] = With(Cap with { Plans = [new("1", [0, 2], false)] }) with { Objective = Objective.Moves },
        ["ModelName is null"] = Valid with { ModelName = null },
        ["Cells is null"] = Valid with { Cells = null },
        ["Cells is 0..2"] = Valid with { Cells = new(0, 2) },
        ["Cells is 2147483647"] = Valid with { Cells = new(1, int.MaxValue) },
        ["MachinesPerCell is 3..2"] = Valid with { MachinesPerCell = new(3, 2) },
        ["PartsPerCell is 0,"] = Valid with { PartsPerCell = new(0, 0) },
        ["Objective is null"] = Valid with { Objective = null },
        ["The weight of voids is -1"] = Valid with { Objective = Objective.Weighted(2, -1) },
        ["At least one weight"] = Valid with { Objective = Objective.Weighted(0, 0) },
        ["no formulation 'fast'"] = Valid with { Formulation = "fast" },
        ["'maximize efficacy'"] = Valid with { Formulation = "ql", Cells = CountRange.Exactly(2) },
        ["TimeLimit is 00:00:00"] = Valid with { TimeLimit = TimeSpan.Zero },
        ["at most 500 hours"] = Valid with { TimeLimit = TimeSpan.MaxValue },
        ["Rules is a default array"] = Valid with { Rules = default },
        ["Rules[0].Machines has 1 item"] = Valid with { Rules = [new TogetherRule([0])] },
        ["Rules[0].Machines has a machine twice"] = Valid with { Rules = [new ApartRule([1, 1])] },
        ["Item 1 of Rules[0].Machines is 3"] = Valid with { Rules = [new ApartRule([1, 3])] },
        ["Rules[0].Part is 2"] = Valid with { Rules = [new PlanRule(2, 0, true)] },
        ["Rules[0].Plan is 1"] = Valid with { Rules = [new PlanRule(0, 1, false)] },
        ["Baseline.MachineCells has a length of 2"] = Valid with { Baseline = new("today", ["A"], [0, 0]) },
        ["Item 2 of Baseline.MachineCells is 1"] = Valid with { Baseline = new("today", ["A"], [0, 0, 1]) },
        ["Baseline has a cell without a machine"] = Valid with { Baseline = new("today", ["A", "B"], [1, 1, 1]) },
        ["Instance.WorkCenters is a default array"] = new(Shop with { WorkCenters = default }),
        ["Instance.WorkCenters has a length of 1"] = new(Shop with { WorkCenters = [new()] }),
        ["Count of work center 'Saw' is 0"] = WithSaw(new() { Count = 0 }),
        ["Hours of work center 'Saw' is 0"] = WithSaw(new() { Hours = 0 }),
        ["Hours of work center 'Saw' is 1000001"] = WithSaw(new() { Hours = 1_000_001 }),
        ["Price of work center 'Saw' is -1"] = WithSaw(new() { Price = -1 }),
        ["Cost of plan '1' of part 'Cap' is -1"] = With(Cap with { Plans = [new("1", [0], true) { Cost = -1 }] }),
        ["Times of plan '1' of part 'Cap' has a length of 2"] = WithTimes(new(), new()),
        ["A time for one piece in plan '1' of part 'Cap' is -1"] = WithTimes(new OperationTime { Piece = -1 }),
        ["A setup time"] = WithTimes(new OperationTime { Setup = decimal.MaxValue }),
        ["A total time"] = WithTimes(new OperationTime { Total = -1 }),
        ["A lot"] = WithTimes(new OperationTime { Lot = 0 }),
        ["WorkPerCell is null"] = Valid with { WorkPerCell = null },
        ["WorkPerCell is 60%..40%"] = Valid with { WorkPerCell = new(0.6m, 0.4m) },
        ["WorkPerCell.Max is 65"] = Valid with { WorkPerCell = new(0, 65) },
        ["needs operation times"] = Valid with { WorkPerCell = new(0, 0.65m) },
        ["Utilization must be more than 0"] = Valid with { Utilization = 0 },
        ["Utilization is 0.33333"] = Valid with { Utilization = 0.33333m },
        ["Gap is 2"] = Valid with { Gap = 2 },
        ["Budget is -1"] = Valid with { Budget = -1 },
        ["no work center has a price"] = Valid with { Budget = 1 },
        ["RelocationLimit is -1"] = Valid with { RelocationLimit = -1 },
        ["'pin' needs a baseline"] = Valid with { Rules = [new PinRule([0])] },
        ["Alternatives.Count is 0"] = Valid with { Alternatives = new(0) },
        ["Alternatives.Distance is 0"] = Valid with { Alternatives = new(2, 0) },
        ["Baseline places 1 of 'Saw', but"] = WithSaw(new() { Count = 2 }) with { Baseline = new("today", ["A"], [0, 0, 0]) },
        ["Baseline.FurtherMachines[0].Cell is 1"] =
            Valid with { Baseline = new("today", ["A"], [0, 0, 0]) { FurtherMachines = [new(0, 1)] } },
    };

    public static TheoryData<string> Causes => [.. Faulty.Keys];

    [Theory]
    [MemberData(nameof(Causes))]
    public void A_faulty_problem(string cause)
    {
        AssertRefused("problem", cause, () => Solver.Solve(Faulty[cause]));
        AssertRefused("problem", cause, () => Solver.Evaluate(Faulty[cause], Placed));
        AssertRefused("problem", cause, () => SolverModel.Formulate(Faulty[cause]));
    }

    [Fact]
    public void A_faulty_layout()
    {
        void Refused(string cause, Layout layout) => AssertRefused("layout", cause, () => Solver.Evaluate(Valid, layout));
        Refused("MachineCells is a default array", Placed with { MachineCells = default });
        Refused("PartCells has a length of 3, but needs 2", Placed with { PartCells = [0, 0, 0] });
        Refused("Item 1 of PartCells is -1", Placed with { PartCells = [0, -1] });
        Refused("Item 0 of PartPlans is 1", Placed with { PartPlans = [1, 0] });
        Refused("FurtherMachines[0].Machine is 3", Placed with { FurtherMachines = [new(3, 0)] });
        Refused("Places has a length of 1", Placed with { Places = [[0, 0]] });
        Refused("Places[1] has a length of 1, but needs 2", Placed with { Places = [[0, 0], [0]] });
        Refused("neither a cell nor Layout.Split", Placed with { Places = [[0, 0], [0, -2]] });
    }

    [Fact]
    public void Other_faulty_arguments()
    {
        AssertRefused("options", "Threads is 0", () => Solver.Solve(Valid, new() { Threads = 0 }));
        AssertRefused("options", "Seed is -1", () => Solver.Solve(Valid, new() { Seed = -1 }));
        AssertRefused("options", "no back end 9", () => Solver.Solve(Valid, new() { Backend = (Backend)9 }));
        AssertRefused("options", "Overrides", () => Compilation.FromText("", options: new() { Overrides = [null] }));
        AssertRefused("operations", "default array", () => _ = new Plan("1", default, true));
        AssertRefused("format", "no export format 9", () => SolverModel.Formulate(Valid).ToText((ExportFormat)9));
        AssertRefused("path", "should end in", () => SolverModel.Formulate(Valid).Save("shop.doc"));
    }

    private static Problem With(Part second) => new(Shop with { Parts = [Pin, second] });

    private static Problem WithSaw(WorkCenter saw) => new(Shop with { WorkCenters = [saw, new(), new()] });

    private static Problem WithTimes(params ImmutableArray<OperationTime> times) =>
        With(Cap with { Plans = [new("1", [0], true) { Times = times }] });

    private static void AssertRefused(string parameter, string cause, Action call) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(parameter, call).Message);
}
