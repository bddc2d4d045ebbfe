using CellFormation.Formulations;

namespace CellFormation.Tests.Formulations;

public class QlFormulationTests
{
    [Fact]
    public Task The_model_is_as_published()
    {
        var model = new QlFormulation().Build(Scenario.FromText(Scenario.Shop, "cells 2; machines per cell 2..4; formulation ql")).Model;
        string Terms(int row) => string.Join(' ', model.ColumnsOf(row).ToArray().Zip(
            model.CoefficientsOf(row).ToArray(), (column, coefficient) => $"{coefficient:+0;-0} {model.BlockOfColumn(column).Describe(column)}"));
        return Verify(string.Join('\n', Enumerable.Range(0, model.RowCount).Select(row => FormattableString.Invariant(
            $"{model.BlockOfRow(row).Describe(row)}: {model.RowLower.Span[row]} <= {Terms(row)} <= {model.RowUpper.Span[row]}"))));
    }
}
