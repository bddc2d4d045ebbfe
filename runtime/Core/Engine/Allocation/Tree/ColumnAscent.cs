using System.Runtime.CompilerServices;
using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// Finds the best multipliers for a fixed floor, by column generation. A column is one part's choice, the master is the linear
/// programme that mixes the choices within the rows, and its duals are the next multipliers. They are held in a box around the
/// last ones, which grows when it is in the way. Subgradient steps are cheaper, but crawl where rows nearly repeat each other,
/// as a cell's hours and its share of the work do.
/// </summary>
internal sealed class ColumnAscent(AllocationModel model, Relaxation relaxation, int cells) : Ascent(relaxation)
{
    private readonly Routings routings = model.Routings;
    private readonly GubSimplex master = new(model.Routings.PartCount);
    private readonly List<PartChoice> choices = [];
    private readonly List<Side> sides = [];
    private readonly double[] usage = new double[relaxation.Rows.Count];
    private double[] column = [];

    // The relaxed solution at the start, which has every part's first key.
    private readonly int[] firstPlan = new int[model.Routings.PartCount];
    private readonly int[] firstCell = new int[model.Routings.PartCount];
    private readonly int[] firstPlaces = new int[model.Routings.StepCount];
    private readonly double[] firstPriced = new double[model.Routings.PartCount];
    private double[] firstMultipliers = [];

    public long MasterWork => master.Work;

    /// <param name="start">Empty for all 0.</param>
    /// <param name="cutoff">A bound above one less than this ends the run.</param>
    /// <param name="stop">Ends the run early.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(double[] start, double cutoff, CancellationToken stop)
    {
        Begin(start);
        if (Value > cutoff - 1)
        {
            return;
        }

        double reach = Tuning.FirstBox * (cutoff - Value) / Math.Max(1e-3, StartMaster());
        double tolerance = Tuning.MasterTolerance * Math.Max(1, Math.Abs(cutoff));
        long endOfWork = master.Work + Tuning.MostMasterWork;
        SetBox(reach);
        for (int round = 0; round < Tuning.MasterRounds && Value <= cutoff - 1 && !stop.IsCancellationRequested; round++)
        {
            master.Solve(tolerance, Tuning.PivotsPerRow * (sides.Count + routings.PartCount), endOfWork);
            Array.Clear(Trial);
            for (int i = 0; i < sides.Count; i++)
            {
                // A dual that rounding has ruined would make every choice look impossible.
                Trial[sides[i].Row] += double.IsFinite(master.Duals[i]) ? sides[i].Factor * Math.Max(0, master.Duals[i]) : 0;
            }

            Try();
            if (master.Work >= endOfWork)
            {
                break;
            }

            if (Value <= cutoff - 1 && !AddCheaperChoices(tolerance))
            {
                if (!IsBoxInTheWay())
                {
                    break;
                }

                SetBox(reach *= Tuning.BoxGrowth);
            }
        }

        End(cutoff);
    }

    /// <summary>After a run that did not reach the cutoff: the parts that the master's solution divides.</summary>
    public List<DividedPart> DividedParts()
    {
        List<DividedPart> divided = [];
        foreach (var (row, basic) in master.Basic.Index().Where(basic => basic.Item >= 0))
        {
            int part = master.PartOf(basic);
            var (key, own) = (master.KeyValue(part), master.Value[row]);
            var (first, second) = key >= own ? (master.Key[part], basic) : (basic, master.Key[part]);
            if (Math.Min(key, own) > 1e-9)
            {
                double difference = Math.Abs(master.CostOf(first) - master.CostOf(second));
                divided.Add(new(choices[first], choices[second], Math.Min(key, own), difference));
            }
        }

        return divided;
    }

    /// <summary>After such a run: each part at the choice that has most of it.</summary>
    public Candidate Rounded(int[] counts)
    {
        var layout = new Candidate(cells, counts, [.. firstPlan], [.. firstCell], [.. firstPlaces]);
        var largest = master.Basic.Where((basic, row) => basic >= 0 && master.Value[row] > 0.5);
        foreach (var choice in master.Key.Where(key => key >= 0).Concat(largest).Select(index => choices[index]))
        {
            int part = routings.PartOfPlan[choice.Plan];
            (layout.PlanOf[part], layout.CellOf[part]) = (choice.Plan, choice.Cell);
            choice.Places.Span.CopyTo(layout.Places.AsSpan(routings.FirstStep[choice.Plan]));
        }

        return layout;
    }

    /// <summary>Returns how far the relaxed solution is from keeping the rows, and from filling the priced ones.</summary>
    private double StartMaster()
    {
        sides.Clear();
        foreach (int row in Rows.Active)
        {
            double norm = Math.Sqrt(Rows.Scale[row]);
            sides.AddRange(Rows.CanBind(row, 1) ? [new(row, norm)] : []);
            sides.AddRange(Rows.CanBind(row, -1) ? [new(row, -norm)] : []);
        }

        column = column.Length == sides.Count ? column : new double[sides.Count];
        double distance = 0;
        for (int i = 0; i < column.Length; i++)
        {
            column[i] = -sides[i].Factor * Rows.Subgradient(sides[i].Row, sides[i].Factor);
            distance += column[i] < 0 || DualOf(i, Trial) > 0 ? Math.Abs(column[i]) : 0;
        }

        master.Reset(column);
        choices.Clear();
        Relaxation.PlanOf.CopyTo(firstPlan, 0);
        Relaxation.CellOf.CopyTo(firstCell, 0);
        Relaxation.Places.CopyTo(firstPlaces, 0);
        Relaxation.LeastOf.CopyTo(firstPriced, 0);
        firstMultipliers = Best;
        return distance;
    }

    private double DualOf(int side, double[] multipliers) => Math.Max(0, multipliers[sides[side].Row] / sides[side].Factor);

    private void SetBox(double reach)
    {
        for (int i = 0; i < sides.Count; i++)
        {
            (master.LeastDual[i], master.MostDual[i]) = (Math.Max(0, DualOf(i, Trial) - reach), DualOf(i, Trial) + reach);
        }
    }

    /// <summary>Whether the master breaks a row, or leaves slack in one whose dual the box keeps above 0.</summary>
    private bool IsBoxInTheWay()
    {
        for (int i = 0; i < sides.Count; i++)
        {
            int basic = master.Basic[i];
            if (basic < 0 && master.Value[i] > 1e-11 && (basic % 2 == 0 || master.LeastDual[(-1 - basic) / 2] > 0))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AddCheaperChoices(double tolerance)
    {
        bool hasAdded = false;
        for (int part = 0; part < firstPlan.Length; part++)
        {
            var cheapest = ChoiceIn(Relaxation.PlanOf[part], Relaxation.CellOf[part], Relaxation.Places);
            if (master.Key[part] < 0)
            {
                var first = ChoiceIn(firstPlan[part], firstCell[part], firstPlaces);
                if (first.IsSameAs(cheapest))
                {
                    continue;
                }

                Add(first, firstPriced[part], firstMultipliers);
            }

            if (Relaxation.LeastOf[part] < master.Priced(master.Key[part]) - (2 * tolerance))
            {
                Add(cheapest with { Places = cheapest.Places.ToArray() }, Relaxation.LeastOf[part], Trial);
                hasAdded = true;
            }
        }

        return hasAdded;
    }

    private PartChoice ChoiceIn(int plan, int cell, int[] places) =>
        new(plan, cell, places.AsMemory(routings.FirstStep[plan], routings.FirstStep[plan + 1] - routings.FirstStep[plan]));

    /// <summary>A choice's own cost is its priced cost, less what the multipliers charged for its use of the rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(PartChoice choice, double priced, double[] multipliers)
    {
        Array.Clear(usage);
        for (int i = 0, s = routings.FirstStep[choice.Plan]; i < choice.Places.Length; i++, s++)
        {
            int place = choice.Places.Span[i];
            usage[Rows.OfTotals + routings.Center[s]] += routings.Load[s];
            usage[(routings.Center[s] * cells) + Math.Max(0, place)] += place == Layout.Split ? 0 : routings.Load[s];
        }

        double load = routings.PlanLoad[choice.Plan];
        (usage[Rows.OfWork + choice.Cell], usage[Rows.OfParts + choice.Cell]) = (load, 1);
        for (int i = 0; i < column.Length; i++)
        {
            var (row, factor) = sides[i];
            column[i] = factor * (usage[row] - (load * Rows.ShareOfWork(row, factor)));
            priced -= DualOf(i, multipliers) * column[i];
        }

        master.Add(routings.PartOfPlan[choice.Plan], priced, column);
        choices.Add(choice);
    }

    /// <summary>One side of a row of the relaxation, as a row of the master. The factor is below 0 for a lower side.</summary>
    private readonly record struct Side(int Row, double Factor);
}
