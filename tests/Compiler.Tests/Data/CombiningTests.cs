namespace CellFormation.Tests.Data;

public class CombiningTests
{
    private const string Plants = "Plant,Part,Op,Machine\n1000,A,10,Saw\n1000,A,20,Mill\n1100,B,10,Mill\n2000,A,10,Press\n";
    private const string Steps = "op_id,Part,Op\n1,A,10\n2,A,20\n3,B,10\n";

    [Theory]
    [InlineData(Plants, "where Plant = 1000", "A: Saw>Mill", "")]
    [InlineData(Plants, "where \"plant\" = \"01000\", \"1100\"", "A: Saw>Mill; B: Mill", "")]
    [InlineData(Plants, "where Plant != 2000; where Machine != saw", "A: Mill; B: Mill", "")]
    [InlineData(Plants, "where Plant = 1000, 1001", "A: Saw>Mill", "366")]
    [InlineData("Report of 3 March\n\n" + Plants, "where \"column A\" = 2000", "A: Press", "")]
    [InlineData("Part,Active,Machine\nA,no,Saw\n,,Mill\nB,yes,Press\n,,Drill\n", "where Active = yes", "B: Press,Drill", "")]
    [InlineData("Part,Qty,Machine\nA,5,Mill\nB,6,Saw\n,,Drill\n", "where Machine != Saw", "A*5: Mill; B*6: Drill", "")]
    [InlineData("Part,Machine,Flag\nA,Saw,\nA,Mill,X\n", "where Flag = \"\"", "A: Saw", "")]
    [InlineData("part:machine\nA:Saw, big\nA:Mill\n", "separator \":\"", "A: Saw, big,Mill", "")]
    public void Only_the_rows_that_are_asked_for_are_read(string text, string mapping, string shop, string codes) =>
        Reading.Of(text, mapping).Is(shop, codes);

    [Theory]
    [InlineData("where Plant = 3000", 365, "'1000', '1100' and '2000'")]
    [InlineData("where Plant = 1100; where Machine = Saw", 365, "'Machine' has 'Mill'")]
    [InlineData("where Werk = 1000", 310, "'Plant'")]
    [InlineData("separator \"::\"", 363, "one character")]
    public void A_statement_that_leaves_nothing_says_what_there_is(string mapping, int code, string expected) =>
        Assert.Contains(expected, Reading.Of(Plants, mapping).Only(code).Message);

    [Theory]
    [InlineData("op_id;Machine\n3;Drill\n001;Saw\n2;Mill\n2;Mill\n", "on op_id", "A: Saw>Mill; B: Drill", "")]
    [InlineData("Key,Machine,Op\n1,Saw,x\n2,Mill,y\n3,Drill,z\n", "on op_id = Key", "A: Saw>Mill; B: Drill", "")]
    [InlineData("Part,Op,Machine\nA,10,Saw\nA,20,Mill\nB,10,Drill\n", "on Part, Op", "A: Saw>Mill; B: Drill", "")]
    [InlineData("op_id,Machine,Site\n1,Saw,N\n1,Press,S\n2,Mill,N\n3,Drill,S\n", "on op_id; where Site = N", "A: Saw>Mill", "")]
    [InlineData("op_id,Machine,Site\n1,Saw,N\n1,Press,S\n2,Mill,N\n", "on op_id { where Site = N }", "A: Saw>Mill", "367")]
    public void A_join_adds_the_columns_of_the_matching_row(string other, string on, string shop, string codes) =>
        Join(other, on).Is(shop, codes);

    [Theory]
    [InlineData("op_id,Machine\n1,Saw\n", 367, "rows 3 and 4 have no match")]
    [InlineData("op_id,Machine\n1,Saw\n2,Mill\n1,Press\n", 368, "matches rows 2 and 4")]
    [InlineData("op_id,Machine\n7,Saw\n", 369, "looks for '1'")]
    [InlineData("id,Machine\n1,Saw\n", 310, "'id' and 'Machine'")]
    public void A_join_names_the_rows_that_do_not_match_once(string other, int code, string expected) =>
        Assert.Contains(expected, Join(other, "on op_id").Only(code).Message);

    [Fact]
    public void A_fault_in_a_joined_value_is_reported_in_its_own_file()
    {
        var fault = Join("op_id,Machine,Minutes\n1,Saw,1\n3,Saw,1\n2,Mill,-4\n", "on op_id; time Minutes").Only(312);
        Assert.Equal(("other.csv", 4), (Path.GetFileName(fault.File), fault.Line));
    }

    [Theory]
    [InlineData("\"r_1.csv\", \"r_2.csv\"")]
    [InlineData("\"R_*.csv\"")]
    [InlineData("\"r_1.csv\", \"r_?.csv\"")]
    public void Several_files_are_one_table_whatever_the_order_of_their_columns(string files) => Reading.OfFiles(
        files, "r_1.csv", "Title\nPart,Op,Machine\nA,10,Saw\n", "r_2.csv",
            "machine;op;part\nMill;20;A\nMill;10;B\n").Is("A: Saw>Mill; B: Mill");

    [Theory]
    [InlineData("\"r_*.csv\"", 364, "lacks 'Op'; it adds 'Step'")]
    [InlineData("\"q_*.csv\"", 8, "no file matches")]
    [InlineData("\"r_1.csv\", \"r_3.csv\"", 1, "r_3.csv")]
    public void Files_that_are_missing_or_differ_are_an_error(string files, int code, string expected) => Assert.Contains(
        expected, Reading.OfFiles(files, "r_1.csv", "Part,Op,Machine\nA,10,Saw\n", "r_2.csv", "Part,Step,Machine\nB,1,Mill\n")
            .Only(code).Message);

    [Fact]
    public void A_forecast_and_a_table_of_work_centers_take_the_same_statements()
    {
        var reading = Reading.OfFiles(
            """
            "routes.csv" {
              demand from "orders_*.txt" { separator "~"; join "items.csv" on Item = Key; where Status != void; demand rows }
              work centers from "machines.csv" { where Plant = 1 }
            }
            """,
            "routes.csv", "Part,Machine\nA,Saw\nB,Saw\n",
            "orders_1.txt", "Order~Item~Status\n1~k1~open\n2~k2~void\n", "orders_2.txt",
                "Order~Item~Status\n3~k1~done\n4~k2~done\n",
            "items.csv", "Key,Part\nk1,A\nk2,B\n", "machines.csv", "Plant,Machine,Count\n1,Saw,3\n2,Saw,5\n");
        reading.Is("A*2: Saw; B: Saw");
        Assert.Equal(3, reading.Instance.OwnedMachines);
    }

    private static Reading Join(string other, string on) =>
        Reading.OfFiles($"\"steps.csv\" {{ join \"other.csv\" {on} }}", "steps.csv", Steps, "other.csv", other);
}
