using CellFormation.Diagnostics;
using CellFormation.Formulations;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Turns the statements in force for one model into a problem for each of its runs.</summary>
internal sealed class ModelBinder(Scope scope, SettingBinder settings, DiagnosticBag diagnostics)
{
    /// <param name="name">The model's name.</param>
    /// <param name="at">Where that name stands.</param>
    /// <param name="statements">The statements in force.</param>
    /// <param name="isToRun">
    /// False for a model that is not asked for or has a broken ancestor. Its names and values are checked, but not
    /// whether its settings are complete and fit together.
    /// </param>
    public Study? Bind(string name, SourceSpan at, IReadOnlyList<Statement> statements, bool isToRun)
    {
        int errors = diagnostics.ErrorCount;
        var stated = statements.OfType<SettingStatement>().ToList();
        var options = stated.ConvertAll(settings.Bind);
        bool isSound = isToRun && !statements.Any(statement => statement is BrokenStatement)
            && options.TrueForAll(o => o.Count > 0);
        if (CountRuns(options) > Limits.SweepRuns)
        {
            diagnostics.Add(Catalog.PastLimit(stated.FindLast(s => s.IsSweep)!.Span, "runs in one sweep", Limits.SweepRuns));
            return null;
        }

        bool namesInstance = stated.Exists(s => s.Setting == Setting.Instance);
        var fallback = namesInstance || (!isSound && scope.Instances.Count > 1) ? null : scope.OnlyInstance(at);
        Dictionary<string, RuleBinder> binders = [];
        List<Problem> runs = [];
        foreach (var choices in Combinations(options.FindAll(o => o.Count > 0)))
        {
            var bound = Value<BoundInstance>(choices, Setting.Instance) ?? fallback;
            isSound &= bound is { HasErrors: false };
            if (bound?.Instance is { } instance)
            {
                var rules = binders.GetValueOrDefault(bound.Name)
                    ?? (binders[bound.Name] = new(instance, statements, diagnostics));
                runs.Add(Apply(choices, rules) with { ModelName = name, Span = at });
            }
        }

        if (!isSound || diagnostics.ErrorCount > errors)
        {
            return null;
        }

        var stop = Value<StopCondition>(options.SelectMany(o => o), Setting.Stop);
        var study = new Study(name, [.. runs], stated.Exists(s => s.IsSweep), stop);
        Check(study);
        return study;
    }

    private static T? Value<T>(IEnumerable<Choice> choices, Setting setting)
        where T : class => choices.FirstOrDefault(choice => choice.Stated.Setting == setting)?.Value as T;

    private static double CountRuns(List<List<Choice>> options)
    {
        double runs = 1;
        options.ForEach(choices => runs *= choices.Count);
        return runs;
    }

    /// <summary>Every way to take one value of each setting. The sweep that is stated first changes slowest.</summary>
    private static List<List<Choice>> Combinations(List<List<Choice>> options) => options.Aggregate(
        new List<List<Choice>> { new() },
        (partial, choices) => [.. partial.SelectMany(taken => choices.Select(choice => taken.Append(choice).ToList()))]);

    private Problem Apply(List<Choice> choices, RuleBinder rules)
    {
        var defaults = rules.Problem;
        var baseline = Value<LayoutDeclaration>(choices, Setting.Baseline);
        string formulation = Value<string>(choices, Setting.Formulation) ?? defaults.Formulation;
        return defaults with
        {
            Cells = Value<CountRange>(choices, Setting.Cells) ?? defaults.Cells,
            MachinesPerCell = Value<CountRange>(choices, Setting.MachinesPerCell) ?? defaults.MachinesPerCell,
            PartsPerCell = Value<CountRange>(choices, Setting.PartsPerCell) ?? defaults.PartsPerCell,
            WorkPerCell = Value<ShareRange>(choices, Setting.WorkPerCell) ?? defaults.WorkPerCell,
            Utilization = Value<object>(choices, Setting.Utilization) is decimal share ? share : defaults.Utilization,
            Budget = Value<object>(choices, Setting.Budget) is decimal budget ? budget : null,
            RelocationLimit = Value<object>(choices, Setting.RelocationLimit) is int most ? most : null,
            Gap = Value<object>(choices, Setting.Gap) is decimal gap ? gap : defaults.Gap,
            Alternatives = Value<Alternatives>(choices, Setting.Alternatives),
            Objective = Value<Objective>(choices, Setting.Objective) ?? FormulationCatalog.DefaultObjective(formulation),
            Formulation = formulation,
            FirstPlansOnly = Value<string>(choices, Setting.Plans) == "first",
            TimeLimit = Value<object>(choices, Setting.TimeLimit) is TimeSpan limit ? limit : defaults.TimeLimit,
            Baseline = baseline is null ? null : new LayoutBinder(rules.AllMachines, diagnostics).Bind(baseline, defaults),
            Stated = [.. choices.Select(choice => choice.Stated).OrderBy(setting => (int)setting.Setting)],
        };
    }

    private void Check(Study study)
    {
        foreach (var problem in study.Runs)
        {
            diagnostics.AddRange(ProblemCheck.Run(problem, study.Stop));
            diagnostics.AddRange(FormulationCheck.Run(problem));
        }
    }
}
