using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation;

/// <summary>The part of <see cref="ArgumentCheck"/> that concerns the shop.</summary>
internal static class InstanceArgumentCheck
{
    private const decimal SmallestLot = 0.000001m;

    public static void Run(Instance instance, ArgumentFaults faults)
    {
        faults.Require(instance?.Name is not null, $"Instance or its name is null");
        faults.RequireItems(instance.Machines, "Instance.Machines", fewest: 1);
        faults.RequireNames(instance.Machines, "Instance.Machines");
        CheckWorkCenters(instance, faults);
        faults.RequireItems(instance.Parts, "Instance.Parts", fewest: 1);
        faults.RequireNames(instance.Parts.Select(part => part.Name), "Instance.Parts");
        foreach (var part in instance.Parts)
        {
            string ofPart = $"of part {Wording.Quote(part.Name)}";
            faults.RequireAmount(part.Demand, $"Demand {ofPart}");
            faults.RequireItems(part.Plans, $"Plans {ofPart}", fewest: 1);
            faults.RequireNames(part.Plans.Select(plan => plan.Name), $"Plans {ofPart}");
            foreach (var plan in part.Plans)
            {
                CheckPlan(plan, instance.Machines.Length, $"plan '{plan.Name}' {ofPart}", faults);
            }
        }

        faults.RequireNoError(InstanceCheck.Run(instance, SourceSpan.None));
    }

    private static void CheckWorkCenters(Instance instance, ArgumentFaults faults)
    {
        var (centers, names) = (instance.WorkCenters, instance.Machines);
        faults.RequireItems(centers, "Instance.WorkCenters");
        faults.Require(
            centers.IsEmpty || centers.Length == names.Length,
            $"Instance.WorkCenters has a length of {centers.Length}, but needs 0 or {names.Length}");
        foreach (var (center, name) in centers.Zip(names))
        {
            string ofCenter = $"of work center {Wording.Quote(name)}";
            faults.RequireWithin(center.Count, 1, Limits.Machines, $"Count {ofCenter}");
            faults.RequireAmount(center.Price ?? 0, $"Price {ofCenter}");
            if (center.Hours is { } hours)
            {
                faults.Require(
                    hours is > 0 and <= Limits.Hours,
                    $"Hours {ofCenter} is {hours}, but must be more than 0 and at most {Limits.Hours:N0}");
                faults.RequireAmount(hours, $"Hours {ofCenter}");
            }
        }
    }

    private static void CheckPlan(Plan plan, int machines, string what, ArgumentFaults faults)
    {
        faults.RequireIndexes(plan.Operations, _ => machines, what);
        faults.RequireAmount(plan.Cost, $"Cost of {what}");
        faults.RequireItems(plan.Times, $"Times of {what}");
        faults.Require(
            plan.Times.IsEmpty || plan.Times.Length == plan.Operations.Length,
            $"Times of {what} has a length of {plan.Times.Length}, but needs 0 or {plan.Operations.Length}");
        foreach (var time in plan.Times)
        {
            faults.RequireWithin(time.Piece, 0, Limits.Number, $"A time for one piece in {what}");
            faults.RequireWithin(time.Setup, 0, Limits.Number, $"A setup time in {what}");
            faults.RequireWithin(time.Total ?? 0, 0, Limits.LoadSeconds, $"A total time in {what}");
            faults.RequireWithin(time.Lot ?? 1, SmallestLot, Limits.Number, $"A lot in {what}");
        }
    }
}
