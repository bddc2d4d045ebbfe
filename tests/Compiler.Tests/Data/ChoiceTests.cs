namespace CellFormation.Tests.Data;

public class ChoiceTests
{
    private const string Either = "A: Saw>Mill>Drill | Saw>Router>Drill";
    private const string Log = "case,activity,lifecycle:transition,timestamp,resource\n";

    [Theory]
    [InlineData("part,route\nA,Saw -> (Mill | Router) -> Drill\n", "", Either)]
    [InlineData("part,route\nA,Saw-(Mill|Router)-Drill\n", "", Either)]
    [InlineData("part,route\nA,(Big mill | CNC-2) > Saw | Saw > Drill\n", "", "A: Big mill>Saw | CNC-2>Saw | Saw>Drill")]
    [InlineData("part,op,machine\nA,1,Saw\nA,3,[Drill]\nA,2,[Mill Router]\n", "", Either)]
    [InlineData("part,op,eligible machines\nA,1,['Saw']\nA,2,\"['Mill', 'Router']\"\nA,3,['Drill']\n", "", Either)]
    [InlineData("part,op,machine\nA,1,Saw\nA,2,Mill | Router\nA,3,Drill\n", "", Either)]
    [InlineData("part,op,machine\nA,1,M1/M2\nA,2,M3\nB,1,M1\n", "", "A: M1>M3 | M2>M3; B: M1")]
    [InlineData("part,op,machine\nA,1,Wash/Dry\nA,2,Saw\nB,1,Saw\n", "", "A: Wash/Dry>Saw; B: Saw")]
    [InlineData("part,Op 1,Op 2,Op 3\nA,Saw,Mill|Router,Drill\n", "", Either)]
    [InlineData("part,op,machine\nA,20,Mill\nA,10,Saw\nA,20,Router\nA,30,Drill\n", "alternatives by sequence", Either)]
    [InlineData("part,op,machine\nA,1,[1 2]\nA,2,[3 4]\n", "work center Low: 1, 2", "A: Low>3 | Low>4")]
    public void Choices_multiply_into_plans(string text, string mapping, string shop) => Reading.Of(text, mapping).Is(shop);

    [Fact]
    public void Too_many_choices_are_refused_until_the_machines_are_one_work_center()
    {
        string text = "part,op,machine\n" + string.Concat(Enumerable.Range(1, 70).Select(step => $"A,{step},[4 5]\n"));
        Assert.Contains("work center", Reading.Of(text).Only(237).Hint);
        Assert.Single(Reading.Of(text, "work center Mills: 4, 5").Instance.Parts[0].Plans);
    }

    [Fact]
    public void Choices_are_counted_over_all_parts_before_any_is_built()
    {
        string route = string.Join('>', Enumerable.Repeat("(A|B)", 9));
        Assert.Equal("238",
            Reading.Of("part,route\n" + string.Concat(Enumerable.Range(1, 1_200).Select(part => $"P{part},{route}\n"))).Codes);
    }

    [Theory]
    [InlineData("1,cut,scheduled,2025-03-01 07:00,\n1,cut,start,2025-03-01 08:00,Saw\n1,turn,scheduled,2025-03-01 08:05,Lathe\n"
        + "1,cut,complete,2025-03-01 08:10,Saw\n1,turn,start,2025-03-01 08:20,\n1,turn,complete,2025-03-01 08:21,Lathe\n", "")]
    [InlineData("1,turn,COMPLETE,2025-03-01 08:21,Lathe\n1,turn,START,2025-03-01 08:20,Lathe\n"
        + "1,cut,COMPLETE,2025-03-01 08:10,Saw\n"
        + "1,cut,START,2025-03-01 08:00,Saw\n1,coat,SCHEDULE,2025-03-01 07:00,Booth\n", "317")]
    public void The_rows_of_an_operations_life_are_one_operation(string rows, string codes)
    {
        var reading = Reading.Of(Log + rows);
        reading.Is("1: Saw>Lathe", codes);
        Assert.Equal("1: 600,60", reading.Loads);
    }
}
