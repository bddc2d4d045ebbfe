namespace CellFormation.Engine.Allocation;

/// <summary>
/// The limits that tie the parts to each other, as rows <c>lower ≤ activity ≤ upper</c>: the hours of each work centre in each
/// cell, each cell's work, each cell's parts, and each work centre's total hours, in this order.
/// </summary>
internal sealed class CouplingRows
{
    private readonly (double Min, double Max) share;
    private readonly List<int> active = [];

    public CouplingRows(AllocationModel model, Costs costs, int cells)
    {
        var routings = model.Routings;
        share = ((double)model.Problem.WorkPerCell.Min, (double)model.Problem.WorkPerCell.Max);
        (OfWork, OfParts, OfTotals) = (model.Centers * cells, (model.Centers + 1) * cells, (model.Centers + 2) * cells);
        AreCellsFree = !costs.CountsCells && !model.BalancesWork;

        // Pricing reads up to three entries past a row of hours.
        Count = OfTotals + model.Centers + 3;
        (Lower, Upper, Activity) = (new double[Count], new double[Count], new double[Count]);
        (MostActivity, Scale) = (new double[Count], new double[Count]);
        IEnumerable<long> LoadsOn(int center) => routings.StepsOn[center].Select(s => routings.Load[s]);
        for (int w = 0; w < model.Centers; w++)
        {
            Add(w * cells, costs.CountsPlaces && model.IsTight(w) ? cells : 0, LoadsOn(w), double.NegativeInfinity, 0);
        }

        Array.ForEach(model.Overloadable, w => Add(OfTotals + w, 1, LoadsOn(w), double.NegativeInfinity, 0));
        Add(OfWork, model.BalancesWork ? cells : 0, routings.PlanLoad, 0, 0);
        var (fewest, most) = model.PartsPerCell;
        Add(OfParts, AreCellsFree ? 0 : cells, Enumerable.Repeat(1L, routings.PartCount), fewest, most);
        Active = [.. active];
    }

    public int Count { get; }

    /// <summary>Where each kind of row starts. Those for the hours in a cell start at 0.</summary>
    public int OfWork { get; }

    public int OfParts { get; }

    public int OfTotals { get; }

    /// <summary>The rows that the problem has. The others keep a multiplier of 0.</summary>
    public int[] Active { get; }

    /// <summary>Whether only the numbers of parts depend on their cells. Dealing them out in turn then keeps those.</summary>
    public bool AreCellsFree { get; }

    /// <summary>For the relaxed solution of the last evaluation, as are the next two.</summary>
    public double[] Activity { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>The sum of a row's coefficients.</summary>
    public double[] MostActivity { get; }

    /// <summary>One over the sum of the squares of a row's coefficients. It puts seconds and parts on one footing.</summary>
    public double[] Scale { get; }

    /// <summary>The side that a multiplier prices: the upper one if it is above 0.</summary>
    public double SideOf(int row, double multiplier) => multiplier > 0 ? Upper[row] : Lower[row];

    /// <summary>The slope of the bound in one multiplier. At 0, it is by how much the relaxed solution breaks the row.</summary>
    public double Subgradient(int row, double multiplier) =>
        Activity[row] - (multiplier != 0 ? SideOf(row, multiplier) : Math.Clamp(Activity[row], Lower[row], Upper[row]));

    /// <summary>How far a second of any plan moves the side that a multiplier prices, since shares are of all work.</summary>
    public double ShareOfWork(int row, double multiplier) =>
        row < OfWork || row >= OfParts ? 0 : multiplier > 0 ? share.Max : share.Min;

    /// <summary>With the hours fixed: whether any choice of the parts could break the side that a multiplier prices.</summary>
    public bool CanBind(int row, double multiplier)
    {
        if (row >= OfWork && row < OfParts)
        {
            return multiplier > 0 ? share.Max < 1 : share.Min > 0;
        }

        // A cell without the work centre has no hours, but gets no step either.
        return multiplier > 0 ? Upper[row] < MostActivity[row] && (row >= OfWork || Upper[row] > 0) : Lower[row] > 0;
    }

    private void Add(int first, int count, IEnumerable<long> coefficients, double least, double most)
    {
        double sum = 0, squares = 0;
        foreach (double coefficient in count > 0 ? coefficients : [])
        {
            (sum, squares) = (sum + coefficient, squares + (coefficient * coefficient));
        }

        active.AddRange(Enumerable.Range(first, count));
        Array.Fill(Scale, 1 / Math.Max(1, squares), first, count);
        Array.Fill(MostActivity, sum, first, count);
        Array.Fill(Lower, least, first, count);
        Array.Fill(Upper, most, first, count);
    }
}
