using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>A plan that may be chosen: its part, its index among that part's plans, and the plan itself.</summary>
internal sealed record OpenPlan(int Part, int Index, Plan Plan);

/// <summary>The allowed plans of all parts in one numbered list, as formulations index them.</summary>
internal sealed class PlanList
{
    private readonly List<OpenPlan> plans = [];
    private readonly List<string> labels = [];
    private readonly int[] firstOfPart;
    private readonly List<int>[] ofMachine;

    public PlanList(Problem problem)
    {
        firstOfPart = new int[problem.PartCount + 1];
        ofMachine = [.. Enumerable.Range(0, problem.MachineCount).Select(_ => new List<int>())];
        int[][] allowed = problem.AllowedPlans();
        for (int j = 0; j < allowed.Length; j++)
        {
            var part = problem.Instance.Parts[j];
            foreach (int index in allowed[j])
            {
                foreach (int machine in part.Plans[index].Machines)
                {
                    ofMachine[machine].Add(plans.Count);
                }

                plans.Add(new(j, index, part.Plans[index]));
                labels.Add(allowed[j].Length > 1 ? $"{part.Name} {part.Plans[index].Name}" : part.Name);
            }

            firstOfPart[j + 1] = plans.Count;
        }
    }

    public int Count => plans.Count;

    /// <summary>The part's name, followed by the plan's where the part has a choice.</summary>
    public IReadOnlyList<string> Labels => labels;

    /// <summary>The number of machine-plan pairs: the paper's |A|.</summary>
    public long OneCount => plans.Sum(plan => (long)plan.Plan.Machines.Length);

    public OpenPlan this[int plan] => plans[plan];

    public int CountOfPart(int part) => firstOfPart[part + 1] - firstOfPart[part];

    public IEnumerable<int> OfPart(int part) => Enumerable.Range(firstOfPart[part], CountOfPart(part));

    /// <summary>Every plan with each machine that it uses.</summary>
    public List<(int Plan, int Machine)> Ones() =>
        [.. plans.SelectMany((open, plan) => open.Plan.Machines.Select(machine => (plan, machine)))];

    /// <summary>The plans that use a machine, in ascending order.</summary>
    public IReadOnlyList<int> OfMachine(int machine) => ofMachine[machine];
}
