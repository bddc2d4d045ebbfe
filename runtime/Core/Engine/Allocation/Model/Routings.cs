using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// The allowed plans of all parts and their steps, each numbered through, in flat arrays. Part j has the plans from
/// <c>FirstPlan[j]</c> up to <c>FirstPlan[j + 1]</c>, and plan p likewise has its steps. A visit is all steps of one plan on
/// one work centre, and its first step stands for it.
/// </summary>
internal sealed class Routings
{
    /// <param name="problem">Every part needs an allowed plan.</param>
    /// <param name="isSequenced">
    /// Whether moves count. If not, a visit is placed as a whole, so it is a single step: at home, or an exception.
    /// </param>
    public Routings(Problem problem, bool isSequenced)
    {
        IsSequenced = isSequenced;
        int[][] allowed = problem.AllowedPlans();
        List<int> firstStep = [0], partOfPlan = [], planOfStep = [];
        List<Step> steps = [];
        FirstPlan = new int[allowed.Length + 1];
        foreach (var (j, part) in problem.Instance.Parts.Index())
        {
            foreach (int index in allowed[j])
            {
                foreach (var step in StepsOf(part, index).All)
                {
                    steps.Add(step);
                    planOfStep.Add(partOfPlan.Count);
                }

                partOfPlan.Add(j);
                firstStep.Add(steps.Count);
            }

            FirstPlan[j + 1] = partOfPlan.Count;
        }

        (FirstStep, PartOfPlan, PlanOfStep) = ([.. firstStep], [.. partOfPlan], [.. planOfStep]);
        IndexInPart = [.. allowed.SelectMany(plans => plans)];
        (Center, Load) = (new int[steps.Count], new long[steps.Count]);
        (Visit, PlanLoad, Visits) = (new int[steps.Count], new long[PlanCount], new int[PlanCount]);
        for (int s = 0; s < steps.Count; s++)
        {
            int plan = PlanOfStep[s];
            (Center[s], Load[s]) = steps[s];
            Visit[s] = Array.IndexOf(Center, Center[s], FirstStep[plan]);
            PlanLoad[plan] += Load[s];
            Visits[plan] += Visit[s] == s ? 1 : 0;
            LongestPlan = Math.Max(LongestPlan, s + 1 - FirstStep[plan]);
        }

        var byCenter = Enumerable.Range(0, steps.Count).ToLookup(s => Center[s]);
        StepsOn = [.. Enumerable.Range(0, problem.MachineCount).Select(center => byCenter[center].ToArray())];
    }

    public bool IsSequenced { get; }

    public int[] FirstPlan { get; }

    public int[] FirstStep { get; }

    public int[] PartOfPlan { get; }

    /// <summary>Each plan's index among all plans of its part, allowed or not.</summary>
    public int[] IndexInPart { get; }

    /// <summary>By plan, in seconds.</summary>
    public long[] PlanLoad { get; }

    /// <summary>By plan, the number of work centres that it uses.</summary>
    public int[] Visits { get; }

    public int[] PlanOfStep { get; }

    /// <summary>By step, its work centre.</summary>
    public int[] Center { get; }

    /// <summary>By step, in seconds.</summary>
    public long[] Load { get; }

    /// <summary>By step, the first step of its visit.</summary>
    public int[] Visit { get; }

    /// <summary>By work centre, its steps in ascending order.</summary>
    public int[][] StepsOn { get; }

    public int LongestPlan { get; }

    public int PartCount => FirstPlan.Length - 1;

    public int PlanCount => PartOfPlan.Length;

    public int StepCount => Center.Length;

    public IEnumerable<int> PlansOf(int part) => Enumerable.Range(FirstPlan[part], FirstPlan[part + 1] - FirstPlan[part]);

    public int PartOfStep(int step) => PartOfPlan[PlanOfStep[step]];

    /// <summary>Whether a visit is an exception: some step of it is not placed in this cell.</summary>
    public bool IsAway(int visit, int cell, int[] places)
    {
        for (int s = visit, end = FirstStep[PlanOfStep[visit] + 1]; s < end; s++)
        {
            if (Visit[s] == visit && places[s] != cell)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The steps of one of a part's plans, and which of them each operation belongs to.</summary>
    public Steps StepsOf(Part part, int index)
    {
        var plan = part.Plans[index];
        return Steps.Of(part, IsSequenced ? plan : new(plan.Name, plan.Operations, isOrdered: false) { Times = plan.Times });
    }
}
