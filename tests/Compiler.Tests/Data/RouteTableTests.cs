namespace CellFormation.Tests.Data;

public class RouteTableTests
{
    [Theory]
    [InlineData("part,route\nA,\"1,4,8\"\nB,6\n", "A: 1>4>8; B: 6")]
    [InlineData("part;route\nA;1,4,8\nB;6,4\n", "A: 1>4>8; B: 6>4")]
    [InlineData("part,route\nA,1,4,8\nB,6\n", "A: 1>4>8; B: 6")]
    [InlineData("part route\nA 1,4,8\nB 6,4\n", "A: 1>4>8; B: 6>4")]
    [InlineData("part,route\nA,Saw;Mill;Drill\nB,Mill;Saw\n", "A: Saw>Mill>Drill; B: Mill>Saw")]
    [InlineData("Item,Routing\nA,Saw -> Paint booth\nB,Heat-treat\nC,Paint booth\n"
        + "", "A: Saw>Paint booth; B: Heat-treat; C: Paint booth")]
    [InlineData("part,route\nA,A-B-C\nB,\"1,4\"\nC,Saw → Mill\n", "A: A>B>C; B: 1>4; C: Saw>Mill")]
    [InlineData("Product,Operation sequence,Volume\nA,A-B-C,5\nB,C-A,6\n", "A*5: A>B>C; B*6: C>A")]
    [InlineData("part,sequence\nA,1-4-8\nB,4-1\n", "A: 1>4>8; B: 4>1")]
    [InlineData("part,route\nA,CNC-1-CNC-2\nB,Saw-CNC-1\nC,CNC-2\n", "A: CNC-1>CNC-2; B: Saw>CNC-1; C: CNC-2")]
    [InlineData("part,route\nA,CNC-1 CNC-2\nB,Saw CNC-1\n", "A: CNC-1>CNC-2; B: Saw>CNC-1")]
    [InlineData("part,route\nA,Saw-Paint booth\nB,Mill-Saw\n", "A: Saw>Paint booth; B: Mill>Saw")]
    [InlineData("part,route\nA,\"['M1', 'M2']\"\nB,['M2']\n", "A: M1>M2; B: M2")]
    [InlineData("part,route\nA,Saw > Mill | Saw > Drill\n,Mill > Drill\n", "A: Saw>Mill | Saw>Drill | Mill>Drill")]
    [InlineData("part,route,sequence\nA,R1,1-4\nA,R2,2-4\nB,R1,4-1\n", "A: 1>4 | 2>4; B: 4>1")]
    [InlineData("part,plan,route\nA,cast,Saw/Mill\n,billet,Mill/Drill\n", "A: Saw>Mill | Mill>Drill")]
    [InlineData("Part,Machines\nA,\"Saw, Mill\"\nB,Mill\n", "A: Saw,Mill; B: Mill")]
    [InlineData("No.,Route\n1,A-B\n2,B-C\n", "1: A>B; 2: B>C")]
    public void One_row_per_route(string text, string shop) => Reading.Of(text).Is(shop);

    [Theory]
    [InlineData("Part,Op 1,Op 2,Op 3\nA,Saw,Mill,Saw\nB,Mill,,\n", "A: Saw>Mill>Saw; B: Mill")]
    [InlineData("Part,Op 1,Op 2\nA,Saw,Mill,Drill\nB,Mill\n", "A: Saw>Mill>Drill; B: Mill")]
    [InlineData("Part,Qty,Revenue,WCTR 1,WCTR 2,WCTR 3\nA,5,90,17,6,2\nB,6,80,2,17,\n", "A*5: 17>6>2; B*6: 2>17")]
    [InlineData("Part,Op1,Op2,Op3\nA,1,4,8.0\nB,8,0,0\n", "A: 1>4>8; B: 8")]
    [InlineData("Part,Op1,Op2,Op3\nA,0,4,8\nB,8,0,\n", "A: 0>4>8; B: 8>0")]
    [InlineData("Part,Machine 1,Time 1,Machine 2,Time 2\nA,Saw,5,Mill,3\nB,Mill,2,-,-\n", "A: Saw>Mill; B: Mill")]
    [InlineData("Part,Machine,Time,Machine,Time\nA,Saw,5,Mill,3\nB,Mill,2,,\n", "A: Saw>Mill; B: Mill")]
    [InlineData("Part,1st operation,2nd operation\nA,Saw,Mill\nB,Mill,\n", "A: Saw>Mill; B: Mill")]
    [InlineData("Part,Operations,,,Demand\n,1,2,3,\nA,Saw,Mill,Drill,5\nB,Mill,,,6\n", "A*5: Saw>Mill>Drill; B*6: Mill")]
    [InlineData("Part,Routing,,\nA,Saw,Mill,Drill\nB,Mill,,\n", "A: Saw>Mill>Drill; B: Mill")]
    [InlineData(",Step 1,Step 2\nA,Saw,Mill\nB,Mill,\n", "A: Saw>Mill; B: Mill")]
    [InlineData("Part,Route,Op 1,Op 2\nA,1,Saw,Mill\nA,2,Lathe,Mill\n", "A: Saw>Mill | Lathe>Mill")]
    [InlineData("Part Op1 Op2 Op3\nA Saw Mill Drill\nB Mill\n", "A: Saw>Mill>Drill; B: Mill")]
    public void One_column_per_step(string text, string shop) => Reading.Of(text).Is(shop);

    [Fact]
    public void Steps_need_no_header_if_the_mapping_names_columns_by_letter() =>
        Reading.Of("A,Saw,Mill,Drill\nB,Mill\n", "part \"column A\"; route \"column B\"").Is("A: Saw>Mill>Drill; B: Mill");

    [Fact]
    public void A_second_table_does_not_become_alternative_plans() =>
        Reading.Of("Part,Step 1,Step 2\nA,Saw,Mill\n,,\nPart,Size,\nName,X,Y\nA,2,6\n").Is("A: Saw>Mill", "330");

    [Theory]
    [InlineData("part,route,demand\nA,1,4,8,20\nB,\"1,4\",7\n", "", "315")]
    [InlineData("part,plan,route\nA,x,1-4\nA,X,2-4\n", "", "314")]
    [InlineData("part,route,op\nA,1-4,1\n", "route route; sequence op", "306")]
    public void A_row_or_statement_that_does_not_fit_is_an_error(string text, string mapping, string codes) =>
        Assert.Equal(codes, Reading.Of(text, mapping).Codes);
}
