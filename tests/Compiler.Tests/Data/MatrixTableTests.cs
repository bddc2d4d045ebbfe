namespace CellFormation.Tests.Data;

public class MatrixTableTests
{
    private const string Plain = "P1: M1,M3; P2: M2; P3: M1,M2; P4: M3", Numbered = "1: 1,3; 2: 2; 3: 1,2; 4: 3";
    private const string Labelled = ",P1,P2,P3,P4\nM1,1,0,1,0\nM2,0,1,1,0\nM3,1,0,0,1\n";

    [Theory]
    [InlineData(Labelled, Plain)]
    [InlineData("1;;1;\r;1;1;\r1;;;1", Plain)]
    [InlineData("```\n1.0e+00 0.0e+00 1E+00 0\n0 1.000 1 0.000\n1 0 0 1\n```\n", Plain)]
    [InlineData("x,,X\n,x,x\nx,,,x\n", Plain)]
    [InlineData("3 4\n1 0 1 0\n0 1 1 0\n1 0 0 1\n", Plain)]
    [InlineData("Problem 7\n\n1 . 1 .\n. 1 1 .\n1 . . 1\n", Plain)]
    [InlineData("Shop matrix,,,,,\n,,,,,\n,1,0,,1,0\n,0,1,,1,0\n,,,,,\n,1,0,,0,1\n", Plain)]
    [InlineData("   P1 P2 P3 P4\nM1  1  0  1  0\nM2  0  1  1  0\nM3  1  0  0  1\n", Plain)]
    [InlineData("P1,P2,P3,P4\nM1,1,0,1,0\nM2,0,1,1,0\nM3,1,0,0,1\n", Plain)]
    [InlineData("P1,P2,P3,P4\n1,0,1,0\n0,1,1,0\n1,0,0,1\n", Plain)]
    [InlineData("M1,1,0,1,0\nM2,0,1,1,0\nM3,1,0,0,1\n", Plain)]
    [InlineData("Incidence matrix\nDate:,2025\n\nMachine\\Part,P1,P2,P3,P4\nM1,TRUE,FALSE,TRUE,FALSE\nM2,no,yes,yes,no\n"
        + "M3,1.0,0.0,0.0,1.0\n", Plain)]
    [InlineData(",M1,M2,M3\nP1,1,0,1\nP2,0,1,0\nP3,1,1,0\nP4,0,0,1\n", Plain)]
    [InlineData("Machine/Part,M1,M2,M3\nP1,1,,1\nP2,,1,\nP3,1,1,\nP4,,,1\n", Plain)]
    [InlineData("No.,Machine,Description,P1,P2,P3,P4\n1,M1,old,1,,1,\n2,M2,new,,1,1,\n3,M3,old,1,,,1\n", Plain)]
    [InlineData(",,Parts,,,\n,,P1,P2,P3,P4\nMachines,M1,1,,1,\n,M2,,1,1,\n,M3,1,,,1\n", Plain)]
    [InlineData(",1,2,3,4\n1,1,0,1,0\n2,0,1,1,0\n3,1,0,0,1\n", Numbered)]
    [InlineData("  1 2 3 4\n1 1 0 1 0\n2 0 1 1 0\n3 1 0 0 1\n", Numbered)]
    [InlineData("Machines,Parts,,,\n,1,2,3,4\n1,1,,1,\n2,,1,1,\n3,1,,,1\n", Numbered)]
    [InlineData("Part,1,2,3\n1,1,,1\n2,,1,\n3,1,1,\n4,,,1\n", Numbered)]
    [InlineData(",Machines,,\n,1,2,3\n1,1,,1\n2,,1,\n3,1,1,\n4,,,1\n", Numbered)]
    [InlineData(",4711,815\n20,1,0\n10,1,1\n", "4711: 20,10; 815: 10")]
    [InlineData(",Saw,Lathe\nShaft,1,1\nPin,0,1\n", "Shaft: Saw,Lathe; Pin: Lathe")]
    [InlineData("Part,Machine 1,Machine 2,Machine 3\nA,1,0,1\nB,1,1,0\n", "A: Machine 1,Machine 3; B: Machine 1,Machine 2")]
    [InlineData(",A,B,C\nX,1,1,0\nY,0,1,1\n", "A: X; B: X,Y; C: Y")]
    public void Marks_are_read_with_or_without_labels(string text, string shop) => Reading.Of(text).Is(shop);

    [Theory]
    [InlineData(",P1,P2,P3\nM1,2,0,1\nM2,1,1,0\nM3,3,2,2\n", "", "P1: M2>M1>M3; P2: M2>M3; P3: M1>M3", "")]
    [InlineData("2 0 1\n1 1 0\n3 2 2\n", "", "P1: M2>M1>M3; P2: M2>M3; P3: M1>M3", "")]
    [InlineData("Part,M1,M2,M3\nA,\"1,3\",2,\nB,,20,10\n", "", "A: M1>M2>M1; B: M3>M2", "")]
    [InlineData("2 1 0 3\n0 1 2 0\n0 0 2 1\n", "rows parts", "P1: M2>M1>M4; P2: M2>M3; P3: M4>M3", "")]
    [InlineData("Part,M1,M2,Demand\nA,1,1,50\nB,0,1,\"1,200\"\n", "", "A*50: M1,M2; B*1200: M2", "")]
    [InlineData("Part,Lot,M1,M2\nA,50,1,1\nB,60,0,1\n", "demand Lot", "A*50: M1,M2; B*60: M2", "")]
    [InlineData(",A,B\nM1,1,0\nM2,1,1\nVolume,50,60\n", "", "A*50: M1,M2; B*60: M2", "")]
    [InlineData("Part,Route,M1,M2,M3\nA,1,1,1,\nA,2,1,,1\nB,1,,1,1\n", "", "A: M1,M2 | M1,M3; B: M2,M3", "")]
    [InlineData("Machine,A,,B\nPlan,1,2,1\nM1,1,1,0\nM2,1,0,1\nM3,0,1,1\n", "", "A: M1,M2 | M1,M3; B: M2,M3", "")]
    [InlineData(",P1,P2,P3\nM1,2.5,0,4\nM2,0,1.5,0.5\n", "", "P1: M1; P2: M2; P3: M1,M2", "324")]
    [InlineData(",P1,P2,P3,P4,Total\nM1,1,0,1,0,2\nM2,0,1,1,0,2\nM3,1,0,0,1,2\nTotal,2,1,2,1,6\n", "", Plain, "317 318")]
    [InlineData(Labelled + ",2,1,2,1\n", "", Plain, "317")]
    [InlineData(Labelled + "\n1 = the part visits the machine\nSource: shop records\n", "", Plain, "317")]
    [InlineData(Labelled + "\nSorted\n,P3,P1,P2,P4\nM1,1,1,0,0\nM2,1,0,1,0\n", "", Plain, "317 330")]
    [InlineData(",P1,P2,P3\nM1,1,,\nM2,,,\nM3,1,,1\n", "", "P1: M1,M3; P2: ; P3: M3", "216 217")]
    public void Numbers_and_margins_are_told_from_marks(string text, string mapping, string shop, string codes) =>
        Reading.Of(text, mapping).Is(shop, codes);

    [Theory]
    [InlineData(",P1,P2,P3\nM1,1,0,1\nM2,0,l,1\nM3,1,1,0\n", 312, "row 3, column C")]
    [InlineData("1 0 7\n0 1 1\n1 1 0\n", 312, "row 1, column C")]
    [InlineData("1 0 1\n7 1 1\n1 1 0\n", 312, "row 2, column A")]
    [InlineData("1 0 1\no 1 1\n1 1 0\n", 312, "row 2, column A")]
    [InlineData("1 o 1\n0 1 1\n1 1 0\n", 312, "row 1, column B")]
    [InlineData("o 0 1\n0 1 1\n1 1 0\n", 312, "row 1, column A")]
    [InlineData("1,0,1\n0,-1,1\n1,1,0\n", 312, "row 2, column B")]
    [InlineData("1 0 1\n0 1\n1 1 0\n", 302, "2 values")]
    [InlineData("1,0,1\n0,1,1\n1,1\n", 302, "2 values")]
    [InlineData(",P1,P2\nM1,1,0\nM2,0,1,1\nM3,1,1\n", 302, "3 values")]
    [InlineData(",P1,p1\nM1,1,0\nM2,0,1\n", 314, "row 1, column C")]
    [InlineData(",P1,P2\nM1,1,0\n,0,1\nM3,1,1\n", 313, "row 3, column A")]
    public void A_slip_is_reported_and_changes_no_label(string text, int code, string expected) =>
        Assert.Contains(expected, Reading.Of(text).Only(code).Message);

    [Fact]
    public void Operation_numbers_along_the_rows_suggest_the_statement() =>
        Assert.Contains("rows parts", Reading.Of("2 1 0 3\n0 1 2 0\n0 3 2 1\n").Only(324).Hint);
}
