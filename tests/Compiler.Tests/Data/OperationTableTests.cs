namespace CellFormation.Tests.Data;

public class OperationTableTests
{
    public const string Clean =
        "part,sequence,machine,demand\nShaft,10,Saw,1200.5\nShaft,20,Lathe,1200.5\nPin,10,Lathe,40\nPin,20,Mill,40\n";
    public const string Shop = "Shaft*1200.5: Saw>Lathe; Pin*40: Lathe>Mill";

    [Theory]
    [InlineData(Clean)]
    [InlineData("part;sequence;machine;demand\rShaft;10;Saw;1200,5\rShaft;20;Lathe;1.200,50\rPin;10;Lathe;40\rPin;20;Mill;40")]
    [InlineData("sep=;\r\nTeil;AVO;Maschine;Menge\r\nShaft;10;Saw;1 200,5\r\n;20;Lathe;\r\nPin;10;Lathe;40 ST\r\n;20;Mill;\r\n")]
    [InlineData("Item No.\tOp No\tWork Centre\tAnnual Demand (pcs)\nShaft\t20\tLathe\t1,200.5\nPin\t20\tMill\t40\n"
        + "Shaft\t10\tSaw\t\nPin\t10\tLathe\t40")]
    [InlineData("Routings, plant 2\nPrinted:,2025-03-01\n\n,Part #,,Seq,Resource,Qty,\n,Shaft,,1,Saw,1200.5,\n,,,,,,\n"
        + ",shaft ,,2, Lathe,1200.5,\n"
        + ", Pin,,1,LATHE,40,\n,Pin\u00A0,,2,Mill,40,\n")]
    [InlineData("\"PART\", \"SEQ\", \"MACHINE\", \"DEMAND\"\n\"Shaft\", \"10\", \"Saw\", \"1,200.5\"\nShaft,20,\" Lathe \",\n"
        + "Pin,10,Lathe,40\nPin,20,Mill,40")]
    [InlineData("MATNR;WERKS;VORNR;ARBPL;LTXA1;Bedarf\nShaft;1000;0010;Saw;a, b, c;1200,5\nShaft;1000;0020;Lathe;d, e;\n"
        + "Pin;1000;0010;Lathe;f, g;40\n"
        + "Pin;1000;0020;Mill;h, i;40")]
    [InlineData("Material,Sequence,Operation/Activity,Work center,Volume\nShaft,0,0020,Lathe,1200.5\nShaft,0,0010,Saw,\n"
        + "Pin,0,0010,Lathe,40\nPin,0,0020,Mill,")]
    [InlineData("Part,Operation,Step,Machine,Demand\nShaft,Cut,Op 9,Saw,1200.5\nShaft,Turn,Op 10,Lathe,\nPin,Turn,10,Lathe,40\n"
        + "Pin,Slot,10A,Mill,")]
    [InlineData("Part,Op,Machine,Demand\nShaft,,,1200.5\n,10,Saw,\n,20,Lathe,\nPin,,,40\n,10,Lathe,\n,20,Mill,")]
    [InlineData("Part,Step,Process,Demand\nShaft,1,Saw,1200.5\nShaft,2,Lathe,\nPin,1,Lathe,40\nPin,2,Mill,")]
    [InlineData("part op machine demand\nShaft 10 Saw 1200.5\nShaft 20 Lathe 1200.5 # turned\nPin 10 Lathe 40\nPin 20 Mill 40")]
    [InlineData("Routing list\n\nPart no   Op   Work center   Demand\n-------   --   -----------   ------\n"
        + "Shaft     10   Saw           1200.5\n"
        + "          20   Lathe\nPin       10   Lathe             40\n          20   Mill")]
    [InlineData("------------\n|Material|Op.|Work ctr|Menge|\n|--------|\n|Shaft|10|Saw|1200,5|\n|Shaft|20|Lathe||\n"
        + "|Pin|10|Lathe|40|\n|Pin|20|Mill||\n-----")]
    [InlineData("Part,Op,Machine,Demand,Text\nShaft,10,Saw,1200.5,3/4\" bar\nShaft,20,Lathe,,\"two\nlines\"\n"
        + "Pin,10,Lathe,40,1\" bar\nPin,20,Mill,,")]
    [InlineData("Part,Op,Machine,Demand\nShaft,10,Saw,1200.5\nShaft,20,Lathe,\nShaft,10,Saw,\nShaft,20,Lathe,\n"
        + "Pin,10,Lathe,40\nPin,20,Mill,")]
    [InlineData("Part description,Part no,Op,Machine name,Machine ID,Demand\na,Shaft,1,x,Saw,1200.5\na,Shaft,2,y,Lathe,\n"
        + "b,Pin,1,y,Lathe,40\nb,Pin,2,z,Mill,")]
    public void A_file_as_people_save_it_reads_like_a_clean_one(string text) => Reading.Of(text).Is(Shop);

    [Theory]
    [InlineData("1.9", "1.10", "1.11", "Saw,Mill,Drill", "323")]
    [InlineData("1.100", "1.200", "2", "Saw,Mill,Drill", "323")]
    [InlineData("A10", "A20", "B5", "Saw,Mill,Drill", "323")]
    [InlineData("900", "1.000", "1.100", "Saw>Mill>Drill", "")]
    [InlineData("10", "10.25", "10.5", "Saw>Mill>Drill", "")]
    [InlineData("Op 30", "Op 10", "Op 20", "Mill>Drill>Saw", "")]
    public void Numbers_that_sort_in_two_ways_give_no_order(string saw, string mill, string drill, string route, string codes) =>
        Reading.Of($"Part,Op,Machine\nPin,{saw},Saw\nPin,{mill},Mill\nPin,{drill},Drill").Is($"Pin: {route}", codes);

    [Fact]
    public void A_machine_called_NA_is_never_dropped_in_silence() =>
        Reading.Of("Part,Machine\nShaft,Saw\nShaft,Mill\nPin,NA\nPin,Saw").Is("Shaft: Saw,Mill; Pin: Saw", "317");

    [Theory]
    [InlineData("Total,,,2481\n", "317")]
    [InlineData(",,Total,2481\n", "317")]
    [InlineData(",,,2481\n", "317")]
    [InlineData("Pin Total,,,40\nGrand Total,,4,2481\n", "317")]
    [InlineData("\nAll times are in minutes per piece\nConfidential\n", "317")]
    [InlineData("4 rows selected\n", "317")]
    [InlineData("part,sequence,machine,demand\n", "317")]
    [InlineData("Pin,30,,40\n", "317")]
    [InlineData("\nPart,Weight,Material\nShaft,2,Steel\n", "330")]
    public void What_stands_below_the_table_is_left_out_with_a_warning(string footer, string codes) =>
        Reading.Of(Clean + footer).Is(Shop, codes);

    [Theory]
    [InlineData("part,machine\nA,Saw\nA,Mill\nB,\n", "", "A: Saw,Mill; B: ", "217")]
    [InlineData("part,machine\nA,Saw\nA,Mill\n", "sequence rows", "A: Saw>Mill", "")]
    [InlineData("part,machine\n1,4\n1,8\n2,3\n", "", "1: 4,8; 2: 3", "")]
    [InlineData("part,machine\n=\"007\",Saw\n", "", "007: Saw", "")]
    [InlineData("Machine,Parts\nSaw,\"A, B\"\nMill,B\n", "", "A: Saw; B: Saw,Mill", "")]
    [InlineData("part,routing,op,machine\nA,R1,1,Saw\nA,,2,Mill\nA,R2,1,Lathe\nA,,2,Mill\n", "", "A: Saw>Mill | Lathe>Mill", "")]
    [InlineData("part,alt,op,machine\nA,,1,Saw\nA,1,1,Lathe\nA,,2,Mill\n", "", "A: Saw>Mill | Lathe", "")]
    [InlineData("part,op,machine\nA,10,Saw\nA,10,Mill\n", "", "A: Saw,Mill", "323")]
    [InlineData("part,machine,qty\nA,Saw,5\nA,Mill,4\n", "", "A: Saw,Mill", "321")]
    [InlineData("part,machine,qty\nA,Saw,5\nA,Mill,lots\n", "demand none", "A: Saw,Mill", "")]
    [InlineData("What,Where,When\nA,Mill,2\nA,Saw,1\n", "part what; machine \"Where\"; sequence When", "A: Saw>Mill", "")]
    [InlineData("A,Saw\nA,Mill\nB,Saw\n", "part \"column A\"; machine \"column B\"", "A: Saw,Mill; B: Saw", "")]
    [InlineData("part,machine,machine\nA,Saw,Mill\nA,Saw,Drill\n", "machine \"column C\"", "A: Mill,Drill", "")]
    [InlineData("Case,Resource,Start\nA,Mill,2025-03-02 08:00\nA,Saw,2025-03-01 17:00\n", "", "A: Saw>Mill", "")]
    [InlineData("Auftrag;Maschine;Beginn\nA;Mill;01.04.2025 08:00\nA;Saw;02.03.2025 17:00\n", "", "A: Saw>Mill", "")]
    [InlineData("Case,Resource,Start\nA,Mill,4/1/2025 8:00 AM\nA,Saw,3/31/2025 5:00 PM\n", "", "A: Saw>Mill", "")]
    [InlineData("Case,Resource,Start\nA,Mill,01/04/2025\nA,Saw,02/03/2025\n", "", "A: Saw,Mill", "323")]
    [InlineData("Order,Part,Resource,Start\n1,A,Saw,2025-03-01\n2,A,Saw,2025-03-02\n1,A,Mill,2025-03-03\n"
        + "", "", "A: Saw,Saw,Mill", "")]
    public void Columns_mean_what_their_headings_or_the_mapping_say(string text, string mapping, string shop, string codes) =>
        Reading.Of(text, mapping).Is(shop, codes);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Rows_are_counted_rightly_far_down_a_file(string lineEnd)
    {
        string rows = string.Concat(Enumerable.Range(2, 9_998).Select(row => $"P{row},Saw,1{lineEnd}"));
        Assert.Equal(10_000, Reading.Of($"part,machine,demand{lineEnd}{rows}A,Saw,x").Only(312).Span.Line);
        Assert.Equal(10_000, Reading.Of($"part,machine,demand{lineEnd}{rows}A,\"Saw,1").Only(316).Span.Line);
    }

    [Theory]
    [InlineData(',', "\"1,200\"", "7", "1200", "")]
    [InlineData(',', "1.200", "7", "1.2", "319")]
    [InlineData(';', "1.200", "7", "1200", "319")]
    [InlineData(';', "1.200", "7,5", "1200", "")]
    [InlineData(';', "1.200", "7.5", "1.2", "")]
    [InlineData(';', "1,200", "1,000,000", "1200", "")]
    [InlineData('\t', "1,200", "7", "1200", "319")]
    [InlineData(';', "1'200.5", "7", "1200.5", "")]
    [InlineData(',', "1.2E+03", "7", "1200", "")]
    [InlineData(',', "0.125", "7", "0.125", "")]
    [InlineData(',', "33.33333333", "7", "33.333333", "")]
    public void A_number_is_read_as_its_column_shows(char separator, string first, string second, string demand, string codes)
    {
        var reading = Reading.Of(
            $"part{separator}machine{separator}demand\nA{separator}Saw{separator}{first}\nB{separator}Saw{separator}{second}\n");
        Assert.StartsWith($"A*{demand}: ", reading.Shop);
        Assert.Equal(codes, reading.Codes);
    }

    [Theory]
    [InlineData("part,machine,demand\n\nA,Saw,-5\n", 312, "row 3, column C")]
    [InlineData("part,machine,demand\nA,\"Big\nsaw\",5\nB,Saw,1e99\n", 312, "row 4, column C")]
    [InlineData("part;machine;demand\nA;Saw;1,5\nB;Saw;2,5\nC;Saw;3.5\n", 312, "decimal comma")]
    [InlineData("part,op,machine\nA,10,Saw\nA,20,Mill\nA,later,Drill\n", 312, "row 4, column B")]
    [InlineData("part,machine\nA,Saw\nB,#N/A\n", 312, "row 3, column B")]
    [InlineData("part,machine\nA,\"Saw\nB,\"Mill\"\n", 316, "not closed")]
    [InlineData("Foo,Bar\nA,Saw\nA,Mill\n", 309, "part \"Foo\"; machine \"Bar\"")]
    [InlineData("P1,M1\nP1,M2\nP2,M1\n", 309, "part \"column A\"; machine \"column B\"")]
    [InlineData("Foo,Bar\n1,4\n1,8\n2,3\n", 309, "'Foo' and 'Bar'")]
    public void A_fault_is_reported_with_its_place_or_its_cure(string text, int code, string expected)
    {
        var reading = Reading.Of(text);
        Assert.Null(reading.Instance);
        Assert.Contains(expected, $"{reading.Only(code).Message} {reading.Only(code).Hint}");
    }

    [Theory]
    [InlineData("Washer", "Washer.", "332")]
    [InlineData("CNC 1", "cnc-1", "332")]
    [InlineData("CNC1", "ＣＮＣ_１", "332")]
    [InlineData("M1-11", "M1.11", "332")]
    [InlineData("M1-11", "M11-1", "")]
    [InlineData("1.1", "11", "")]
    [InlineData("M1", "M1'", "")]
    public void Machines_that_differ_only_in_punctuation_get_a_warning(string first, string second, string codes) =>
        Reading.Of($"part;machine\nA;{first}\nB;{second}\n").Is($"A: {first}; B: {second}", codes);
}
