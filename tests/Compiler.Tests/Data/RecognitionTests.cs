namespace CellFormation.Tests.Data;

public class RecognitionTests
{
    private const string Shop = "A: Saw>Mill; B: Mill>Drill";

    [Theory]
    [InlineData("Job,Seq,Machine,Pieces\nA,1,Saw,40\nA,2,Mill,40\nB,1,Mill,9\nB,2,Drill,9\n", "A*40: Saw>Mill; B*9: Mill>Drill")]
    [InlineData("Job,Material,Op,Machine\nA,Steel,1,Saw\nA,Steel,2,Mill\nB,Steel,1,Mill\nB,Steel,2,Drill\n", Shop)]
    [InlineData("Item,Job,Step,Machine\n1,A,1,Saw\n2,A,2,Mill\n3,B,1,Mill\n4,B,2,Drill\n", Shop)]
    [InlineData("Job,O1,O2\nA,3,1\nB,1,2\n", "A: 3>1; B: 1>2")]
    [InlineData("Product,Seq,Location\nA,1,40\nA,2,70\nB,1,70\nB,2,30\n", "A: 40>70; B: 70>30")]
    [InlineData("Routing,Op,Resource\nA,1,Saw\nA,2,Mill\nB,1,Mill\nB,2,Drill\n", Shop)]
    [InlineData("bom_id/id,sequence,workcenter_id/name\nA,1,Saw\nA,2,Mill\nB,1,Mill\nB,2,Drill\n", Shop)]
    [InlineData("Part,Op,Machine,Units\nA,1,Saw,EA\nA,2,Mill,EA\nB,1,Mill,EA\nB,2,Drill,EA\n", Shop)]
    [InlineData("case:id,case,time:timestamp,resource\nA,A,2025-01-02,Mill\nA,A,2025-01-01,Saw\n", "A: Saw>Mill")]
    [InlineData("Part,Op,Machine,Status\nA,1,Saw,Completed\nA,2,Mill,Started\nB,1,Mill,Released\nB,2,Drill,Released\n", Shop)]
    [InlineData("Part,BOM No,Op,Machine,Qty\nA,7,1,Saw,5\nA,7,2,Mill,5\n", "A*5: Saw>Mill")]
    [InlineData("Part,Op,Machine\n1,10,Saw\n2,10,Mill\n1,20,Mill\n2,20,Drill\n", "1: Saw>Mill; 2: Mill>Drill")]
    public void The_values_decide_between_headings(string text, string shop)
    {
        var reading = Reading.Of(text);
        Assert.Equal(shop, reading.Shop);
        Assert.DoesNotContain("32", reading.Codes);
    }

    [Theory]
    [InlineData("Foo,Bar,Baz\n2.5,Saw,A\n1.5,Mill,A\n0.5,Mill,B\n4.5,Drill,B\n", "A: Saw,Mill; B: Mill,Drill")]
    [InlineData("Part,Planner,Op,Cost,Where\nA,Kim,1,4,Saw\nA,Kim,2,5,Mill\nB,Kim,1,6,Mill\nB,Kim,2,7,Drill\n", Shop)]
    [InlineData("Date,What,Machine,Op\n2025-01-01,A,Saw,1\n2025-01-02,A,Mill,2\n2025-01-03,B,Mill,1\n"
        + "2025-01-04,B,Drill,2\n", Shop)]
    [InlineData("What,How\nA,Saw -> Mill\nB,Mill -> Drill\n", Shop)]
    [InlineData("What,Op 1,Op 2\nA,Saw,Mill\nB,Mill,Drill\n", Shop)]
    [InlineData("A\t10\tSaw\t2.5\nA\t20\tMill\t1.5\nB\t10\tMill\t0.5\nB\t20\tDrill\t2.25\n", Shop)]
    [InlineData("A:x:10:Saw\nA:x:20:Mill\nB:x:10:Mill\nB:x:20:Drill\n", Shop)]
    [InlineData("THING,POS,KIT,PER,TEXT\nA,1,Saw,piece,-\nA,2,Mill,lot,-\nB,1,Mill,lot,Station\nB,2,Drill,piece,-\n", Shop)]
    [InlineData("Part,Machine,Op,Tool\nA,2025-01-01,1,Saw\nA,2025-01-02,2,Mill\nB,2025-01-03,1,Mill\n"
        + "B,2025-01-04,2,Drill\n", Shop)]
    [InlineData("Part,Op,Department,Kit\nA,1,North,Saw\nA,2,South,Mill\nB,1,South,Mill\nB,2,North,Drill\n", Shop)]
    [InlineData("Part,Op,Work center,Resource\nA,1,1,Saw\nA,2,2,Mill\nB,1,2,Mill\nB,2,1,Drill\n", Shop)]
    [InlineData("Part,Way,Op,Machine\nA,x,1,Saw\nA,x,2,Mill\nA,y,1,Mill\nA,y,2,Drill\nB,x,1,Saw\n",
        "A: Saw>Mill | Mill>Drill; B: Saw")]
    [InlineData("Plant,Part,Op,Machine\n1,A,1,Saw\n1,A,2,Mill\n2,A,1,Mill\n2,A,2,Drill\n", "A: Saw>Mill")]
    [InlineData("Part,Op,Machine\nA,1,Saw\nA,1,Mill\nA,2,Drill\n", "A: Saw>Drill | Mill>Drill")]
    [InlineData("Part,Op,Machine\nA,1.9,Saw\nA,1.10,Mill\n", "A: Saw>Mill")]
    [InlineData("Part,Op,Machine\nA,1,Saw\nA,2,Mill\nA,last,Drill\n", "A: Saw,Mill,Drill")]
    [InlineData("Part,Machine,Qty\nA,Saw,5\nA,Mill,4\n", "A: Saw,Mill")]
    [InlineData("2 1 0 3\n0 1 2 0\n0 3 2 1\n", "P1: M2>M1>M4; P2: M2>M3; P3: M4>M3>M2")]
    [InlineData("Part,Step 1,Step 2\nA,1.1,2.1\nB,2.1,3.2\n", "A: 1.1>2.1; B: 2.1>3.2")]
    public void A_hint_that_is_pasted_in_gives_the_right_reading(string text, string shop)
    {
        var asked = Reading.Of(text);
        Assert.True(asked.Suggested.Count > 0, asked.Shop);
        Assert.Equal(shop, Reading.Of(text, asked.Suggested[0]).Shop);
        Assert.All(asked.Suggested, statements => Assert.NotNull(Reading.Of(text, statements).Instance));
    }

    [Theory]
    [InlineData("demand from", "What,Many\nA,5\nB,7\n", "A*5: Saw; B*7: Mill")]
    [InlineData("demand from", "Job,Part,Due\n7001,A,2025-01-01\n7002,A,2025-01-02\n7003,B,2025-01-02\n", "A*2: Saw; B: Mill")]
    [InlineData("demand from", "Part,Order No\nA,7001\nA,7002\nB,7003\n", "A*2: Saw; B: Mill")]
    [InlineData("demand from", "Item,Ours,Qty\nx,A,5\ny,B,7\n", "A*5: Saw; B*7: Mill")]
    [InlineData("machines from", "One,All\nSaw,Tools\nMill,Tools\n", "A: Tools; B: Tools")]
    public void So_does_the_hint_for_a_further_table(string statement, string table, string shop)
    {
        Reading Read(string block) =>
            Reading.Of("Part,Machine\nA,Saw\nB,Mill\n", $"{statement} \"forecast.csv\" {{ {block} }}", table);
        Read(Assert.Single(Read("").Suggested)).Is(shop);
    }

    [Theory]
    [InlineData("Machine,Model,Count,Hours\nSaw,X1,1,1600\nMill,X2,3,1600\nDrill,X2,1,800\n", "work centers from \"data.csv\"")]
    [InlineData("Resource,Work Center\nSaw 1,Saw\nSaw 2,Saw\nMill 1,Mill\n", "machines from \"data.csv\"")]
    [InlineData("Part,Month,Quantity\nA,Jan,5\nB,Jan,6\nC,Feb,7\n", "demand from \"data.csv\"")]
    [InlineData("Job,Routing No,Due Date\nJ1,2,2025-01-01\nJ2,2,2025-01-02\nJ3,1,2025-01-05\n", "demand rows")]
    [InlineData("Part,Op,Setup Time,Run Time,Priority\nA,10,5,,1\nB,10,,3,\nC,20,4,2,1\n", "no machines")]
    [InlineData("routing_id,product_id,status\nRT-24-001,A,ok\nRT-24-002,B,ok\nRT-24-003,C,ok\n",
        "join \"data.csv\" on \"routing_id\"")]
    [InlineData("Part,Op 1,Op 2\nA,2.5,0.75\nB,1.25,0.5\n", "times")]
    [InlineData(",Saw,Mill,Drill\nSaw,,12,3\nMill,,,8\nDrill,1,,\n", "from-to")]
    [InlineData("From,To,Trips\nSaw,Mill,12\nSaw,Drill,3\nMill,Drill,8\n", "from-to")]
    public void A_file_without_routings_is_refused_as_what_it_seems_to_be(string text, string expected)
    {
        var refusal = Reading.Of(text).Only(360);
        Assert.Contains(expected, $"{refusal.Message} {refusal.Hint}");
    }

    [Fact]
    public void Where_nothing_is_plausible_the_columns_are_shown_with_their_values() =>
        Assert.Contains("'Foo' has red, blue; 'Bar' has 2.5, 3.5", Reading.Of("Foo,Bar\nred,2.5\nblue,3.5\n").Only(309).Hint);

    [Fact]
    public void A_slip_in_a_parts_name_gets_a_warning() =>
        Reading.Of("Part,Machine\nShaft.,Saw\nShaft,Mill\n").Is("Shaft.: Saw; Shaft: Mill", "332");

    [Fact]
    public void A_statement_wins_over_the_values_with_a_warning() =>
        Reading.Of("Part,Machine,T\nA,Saw,2.5\nA,Mill,0.75\n", "machine T").Is("A: 2.5,0.75", "361");
}
