using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>The rows of <c>work per cell</c>, with the loads in their largest common unit.</summary>
internal sealed class WorkShareRows
{
    private readonly Problem problem;
    private readonly OpenCells cells;
    private readonly Families families;
    private readonly LinearModelBuilder model;
    private readonly long[] loads;
    private readonly long leastTotal, mostTotal;

    private WorkShareRows(Problem problem, OpenCells cells, Families families, LinearModelBuilder model)
    {
        (this.problem, this.cells, this.families, this.model) = (problem, cells, families, model);
        long unit = CommonUnit.Of(families.Steps.Select(steps => steps.Load));
        loads = Array.ConvertAll(families.Steps, steps => steps.Load / unit);
        var byPart =
            Enumerable.Range(0, problem.PartCount).Select(j => families.Plans.OfPart(j).Select(plan => loads[plan])).ToList();
        (leastTotal, mostTotal) = (byPart.Sum(plans => plans.Min()), byPart.Sum(plans => plans.Max()));
    }

    public static void Add(Problem problem, OpenCells cells, MachineCounts machines, Families families, LinearModelBuilder model)
    {
        if (problem.WorkPerCell == ShareRange.Any)
        {
            return;
        }

        var rows = new WorkShareRows(problem, cells, families, model);
        if (rows.leastTotal < rows.mostTotal)
        {
            rows.AddForVaryingTotal();
        }
        else if (rows.mostTotal > 0)
        {
            rows.AddForFixedTotal();
        }

        // Where there may be no work at all, a lower share does not keep an open cell from being empty.
        if (rows.leastTotal == 0 && problem is { CellsMayBeEmpty: false, MachinesPerCell.Min: 0, PartsPerCell.Min: 0 })
        {
            cells.AddLowerRows("used", problem.SpanOf(Setting.Cells), 1, k =>
            {
                model.TermsDown(machines.Count, k);
                model.TermsDown(families.Y, k);
            });
        }
    }

    private void AddForFixedTotal()
    {
        var (min, max) = problem.WorkPerCell;
        var (least, most) = ((long)Math.Ceiling(min * mostTotal), (long)Math.Floor(max * mostTotal));
        cells.AddSizeRows("work", problem.SpanOf(Setting.WorkPerCell), least, most, k => AddWork(k, 1));
    }

    /// <summary>The total depends on the plans. A share a / b becomes b × the cell's work − a × the work of all cells.</summary>
    private void AddForVaryingTotal()
    {
        var (origin, (min, max)) = (problem.SpanOf(Setting.WorkPerCell), problem.WorkPerCell);
        model.Rows("min_work", origin, min > 0 ? cells.Names : [], k =>
        {
            long numerator = AddExcess(k, min);
            model.AtLeast(cells.IfOpen(k, 0, -numerator * mostTotal));
        });
        model.Rows("max_work", origin, max < 1 ? cells.Names : [], k =>
        {
            AddExcess(k, max);
            model.AtMost(0);
        });
    }

    /// <summary>Returns the share's numerator in lowest terms.</summary>
    private long AddExcess(int cell, decimal share)
    {
        long scaled = (long)(share * ShareRange.Scale), common = CommonUnit.Of([scaled, ShareRange.Scale]);
        AddWork(cell, ShareRange.Scale / common);
        for (int k = 0; k < cells.Count; k++)
        {
            AddWork(k, -scaled / common);
        }

        return scaled / common;
    }

    private void AddWork(int cell, long factor)
    {
        for (int plan = 0; plan < loads.Length; plan++)
        {
            model.Term(families.Y[plan, cell], factor * loads[plan]);
        }
    }
}
