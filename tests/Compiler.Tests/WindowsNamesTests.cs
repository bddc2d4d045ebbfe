namespace CellFormation.Tests;

public class WindowsNamesTests
{
    [Theory]
    [InlineData("NUL", "NUL")]
    [InlineData("nul.mps", "NUL")]
    [InlineData("Con .lp.gz", "CON")]
    [InlineData("com1.html", "COM1")]
    [InlineData("LPT³.csv", "LPT³")]
    [InlineData("plan:2.mps", "':'")]
    [InlineData("what?.mps", "'?'")]
    public void A_name_that_makes_no_ordinary_file_is_refused(string name, string cause) =>
        Assert.Contains(cause, WindowsNames.Fault(name));

    [Theory]
    [InlineData("null.mps")]
    [InlineData("com10.mps")]
    [InlineData("comb.mps")]
    [InlineData("aux_.mps")]
    [InlineData("shop.con")]
    public void A_similar_name_is_taken(string name) => Assert.Null(WindowsNames.Fault(name));
}
