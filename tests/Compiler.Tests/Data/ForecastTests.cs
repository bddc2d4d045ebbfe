namespace CellFormation.Tests.Data;

public class ForecastTests
{
    private const string Routes = "part,machine,qty\nShaft,Saw,1\nShaft,Mill,2\n004711,Saw,3\n";

    [Theory]
    [InlineData("part,demand\nShaft,120\n004711,40\n", "", "")]
    [InlineData("Forecast 2026\n\nItem;Month;Quantity\nSHAFT ;Jan;100,5\n;Feb;19,5\n4711;Jan;40\n", "", "")]
    [InlineData("part,demand\n4711,40\nShaft,100\n,20\n", "", "")]
    [InlineData("Part,2026\nShaft,120\n4711,40\n", "", "")]
    [InlineData("Part no,Part name,Volume\n1,Shaft,120\n2,4711,40\n", "", "")]
    [InlineData("What,Low,High\nShaft,1,120\n4711,2,40\n", "{ part What; demand High }", "")]
    [InlineData("part,demand\nShaft,120\n4711,40\nTotal,160\n", "", "317")]
    [InlineData("part,demand\nShaft,120\n4711,40\n,160\n", "", "317")]
    [InlineData("part,demand\nShaft,120\n4711,40\nGear,9\n", "", "327")]
    public void A_parts_rows_add_up(string forecast, string mapping, string codes) =>
        Reading.Of(Routes, $"demand from \"forecast.csv\" {mapping}", forecast).Is("Shaft*120: Saw,Mill; 004711*40: Saw", codes);

    [Fact]
    public void A_part_without_a_forecast_has_no_demand() =>
        Reading.Of(Routes, "demand from \"forecast.csv\"", "part,demand\nShaft,120\n")
            .Is("Shaft*120: Saw,Mill; 004711*0: Saw", "326");

    [Theory]
    [InlineData("Part,Jan,Feb\nShaft,1,2\n", "", "309")]
    [InlineData("part,demand\nShaft,soon\n", "", "312")]
    [InlineData("part,demand\nShaft,900000000\nShaft,900000000\n", "", "5")]
    [InlineData("part,demand\nShaft,1\n4711,1\n", "{ machine part }", "306")]
    public void A_forecast_that_cannot_be_used_is_an_error(string forecast, string mapping, string code)
    {
        var reading = Reading.Of(Routes, $"demand from \"forecast.csv\" {mapping}", forecast);
        Assert.Null(reading.Instance);
        Assert.Contains(code, reading.Codes.Split(' '));
    }
}
