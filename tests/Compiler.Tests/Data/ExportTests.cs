namespace CellFormation.Tests.Data;

/// <summary>The files that <c>exports.tsv</c> lists, each with what must happen when it is read without a mapping.</summary>
public class ExportTests
{
    [FactNeeding(Needs.Data)]
    public void Each_export_has_its_listed_outcome() => Assert.All(
        File.ReadLines(Repository.Data("exports.tsv")).Skip(1).Select(line => line.Split('\t')), listed =>
    {
        var reading = Read(listed[0]);
        if (listed[1] == "refused")
        {
            reading.Only(360);
            return;
        }

        bool IsAsListed(Reading other) => other.Instance is { } shop
            && new[] { shop.Machines.Length, shop.Parts.Length, shop.Parts.Sum(part => part.Plans[0].Machines.Length) }
                .Zip(listed[2..5]).All(size => size.Second is "" || size.Second == $"{size.First}");
        Assert.True(IsAsListed(reading) || (listed[1] == "asks" && IsAsListed(Read(listed[0], reading.Suggested[0]))),
            reading.Shop);
        Assert.True(listed[1] != "warns" || reading.Codes.Length > 0);
    });

    [TheoryNeeding(Needs.Data)]
    [InlineData("steps-o1.xlsx", "", "J1: 2>3>1>4;")]
    [InlineData("steps-o1-short.csv", "", "J2: 2>1;")]
    [InlineData("pieces.csv", "", "A*500: Saw>Lathe; B*120: Mill>Drill; C*90")]
    [InlineData("usable-machines.csv", "", "0: 0>2 | 1>2;")]
    [InlineData("odoo-bom.csv", "", "AXLE: Saw>Lathe; LID: Press>Booth")]
    [InlineData("erpnext-bom.csv", "", "AXLE: Saw,Lathe; LID: Press,Booth")]
    [InlineData("work-orders.csv", "", "501: 10>20;")]
    [InlineData("epicor.csv", "", "AXLE: SAWS>LATHES | SAWS>MILLS;")]
    [InlineData("routing-ids.csv", "demand from \"exports/order-list.csv\" { demand rows }",
        "0: Saw>Lathe; 1: Mill>Drill; 2*2: Saw>Mill")]
    [InlineData("sap-routing.csv", "demand from \"exports/sap-planned-orders.csv\"", "100200*12: WC01,WC02; 100300: WC03")]
    [InlineData("lifecycle-log.csv", "", "WO_1: saw_1>lathe_1;")]
    [InlineData("two-case-columns.csv", "", "WO_1: saw_1>lathe_1;")]
    [InlineData("either-machine.csv", "alternatives by sequence", "J1: M1>M3 | M2>M3; J2: M2>M3 | M2>M4")]
    [InlineData("labels-last.csv", "", "Bush: Lathe,Grinder;")]
    [InlineData("job-shop.txt", "", "J2: 1>2>0;")]
    [InlineData("number-formats.xlsx", "", "1.1: Saw; 1.10: Mill; 12-345: Lathe; P-007: Saw; Q-007: Mill;")]
    public void The_listed_details_hold(string file, string mapping, string expected) =>
        Assert.Contains(expected, Read(file, mapping).Shop);

    private static Reading Read(string file, string mapping = "") =>
        Reading.From(
            Compilation.FromText($"instance shop from \"exports/{file}\" {{ {mapping} }}", Repository.Data("shop.cell")));
}
