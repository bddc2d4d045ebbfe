using CellFormation.Problems;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>At least the number of terms in a <see cref="WorkCenterModel"/>, found without building it.</summary>
internal static class TermEstimate
{
    public static long Of(Problem problem)
    {
        var (plans, objective) = (new PlanList(problem), problem.Objective);
        double cells = OpenCells.CountFor(problem), centers = problem.MachineCount;
        double operations = Enumerable.Range(0, plans.Count).Sum(plan => (double)plans[plan].Plan.Operations.Length);

        // Each factor counts the rows that one column, or one operation's columns, can stand in.
        double ofFloor = (11 * centers) + FloorRules.TermsPerCell(problem) + 12;
        double ofParts = (8.0 * plans.Count) + ((objective.Counts(Measure.Moves) ? 20 : 12) * operations);
        double ofVoids = objective.Counts(Measure.Voids) ? 4 * centers * plans.Count : 0;
        bool totalMayVary = problem.WorkPerCell != ShareRange.Any && plans.Count > problem.PartCount;
        double ofShares = totalMayVary ? 2 * cells * plans.Count : 0;

        double leaders = Math.Min(CellOrder.MostLeaders, plans.Count);
        double mostPlans = Enumerable.Range(0, problem.PartCount).Max(plans.CountOfPart);
        double ofOrder = leaders * Math.Min(leaders, cells) * (leaders + cells) * mostPlans;
        double ofRatio = objective.IsEfficacy ? 200 : 0;
        return (long)Math.Min(long.MaxValue / 2, (cells * (ofFloor + ofParts + ofVoids + ofShares)) + ofOrder + ofRatio);
    }
}
