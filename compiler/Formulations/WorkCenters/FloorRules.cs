using CellFormation.Diagnostics;
using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>The rules about where machines stand, and the relocations from the baseline.</summary>
internal sealed class FloorRules(Problem problem, OpenCells cells, MachineCounts machines, LinearModelBuilder model)
{
    public static double TermsPerCell(Problem problem) => problem.Rules.Sum(rule => rule switch
    {
        TogetherRule together => 2.0 * together.Machines.Length,
        ApartRule apart => apart.Machines.Length,
        PinRule pin => pin.Machines.Length,
        DistanceRule distance => (5.0 * distance.From.MachineCount) + (3 * distance.From.CellCount) + 1,
        PlanRule => 0,
        _ => throw rule.Unknown(),
    });

    public void AddRules()
    {
        foreach (var (index, rule) in problem.Rules.Index())
        {
            switch (rule)
            {
                case TogetherRule together:
                    AddTogether(together, index + 1);
                    break;
                case ApartRule apart:
                    model.Rows($"apart{index + 1}", rule.Span, cells.Names, k =>
                    {
                        model.Terms(apart.Machines.Select(i => machines.Has[i, k]));
                        model.AtMost(1);
                    });
                    break;
                case PinRule pin:
                    AddStaying($"pin{index + 1}", rule.Span, Stations(pin.Machines), leaving: null);
                    break;
                case DistanceRule distance:
                    new DistanceRows(problem, cells, machines, model).Add(distance, index + 1);
                    break;
                case PlanRule:
                    // Only the allowed plans have columns.
                    break;
                default:
                    throw rule.Unknown();
            }
        }
    }

    /// <summary>Returns the columns whose sum is the relocations; none if they do not count.</summary>
    public IEnumerable<int> AddRelocations()
    {
        if (problem.RelocationLimit is null && !problem.Objective.Counts(Measure.Relocations))
        {
            return [];
        }

        var stations = Stations(Enumerable.Range(0, problem.MachineCount));
        var leaving = model.Integers("leave", stations.Max(station => station.Count), Describe(stations));
        AddStaying("stay", null, stations, leaving);
        if (problem.RelocationLimit is { } limit)
        {
            model.BeginRows("relocations", problem.SpanOf(Setting.RelocationLimit));
            model.Terms(leaving.Indexes);
            model.AtMost(limit);
        }

        return leaving.Indexes;
    }

    private void AddTogether(TogetherRule rule, int number)
    {
        var (first, others) = (rule.Machines[0], rule.Machines[1..]);
        model.BeginRows($"whole{number}", rule.Span);
        model.TermsAlong(machines.Has, first);
        model.EqualTo(1);
        var names = Labels.Of(others, i => problem.Instance.Machines[i]);
        model.Rows($"together{number}", rule.Span, names, cells.Names, (other, k) =>
        {
            model.Term(machines.Has[others[other], k]);
            model.Term(machines.Has[first, k], -1);
            model.EqualTo(0);
        });
    }

    /// <summary>A cell keeps its machines of the baseline, but for those that leave.</summary>
    private void AddStaying(string prefix, SourceSpan? origin, List<Station> stations, ColumnBlock? leaving) =>
        model.Rows(prefix, origin, Describe(stations), index =>
        {
            var (machine, cell, count) = stations[index];
            model.Term(machines.Count[machine, cell]);
            model.Terms(leaving is null ? [] : [leaving[index]]);
            model.AtLeast(count);
        });

    private List<Station> Stations(IEnumerable<int> centers)
    {
        int[][] cellsOf = problem.Baseline!.Floor.CellsOf;
        return [.. centers.SelectMany(
            i => cellsOf[i].CountBy(cell => cell).Select(cell => new Station(i, cell.Key, cell.Value)))];
    }

    private Labels Describe(List<Station> stations) =>
        Labels.Of(stations, station => $"{problem.Instance.Machines[station.Machine]}, {station.Cell + 1}");

    /// <summary>The machines of one work centre in one cell of the baseline.</summary>
    private sealed record Station(int Machine, int Cell, int Count);
}
