namespace CellFormation.Tests.Data;

public class SavedFileTests
{
    [TheoryNeeding(Needs.Data)]
    [InlineData("factory/Production_Data.csv", "", 31, 43, 320)]
    [InlineData("factory/Production_Data.csv", "part \"Case ID\"", 31, 225, 1165)]
    [InlineData("as-saved/PartRoutings.xlsx", "", 12, 19, 74)]
    [InlineData("as-saved/part.machine.csv", "", 13, 26, 119)]
    public void Other_peoples_files_read_as_listed(string file, string mapping, int machines, int parts, int ones)
    {
        var shop = Reading.Of(File.ReadAllBytes(Repository.Data(file)), mapping).Instance;
        Assert.Equal(
            (machines, parts, ones),
            (shop.Machines.Length, shop.Parts.Length, shop.Parts.Sum(part => part.Plans.Single().Machines.Length)));
    }

    [FactNeeding(Needs.Data)]
    public void Published_routings_have_the_size_in_their_names_and_are_ordered()
    {
        foreach (string path in Directory.GetFiles(Repository.Data("routings")))
        {
            var reading = Reading.From(Compilation.FromFile(path));
            var (shop, plans) = (reading.Instance, reading.Instance.Parts.SelectMany(part => part.Plans).ToList());
            Assert.EndsWith(
                $"-{shop.Machines.Length}x{shop.Parts.Length}{(plans.Count > shop.Parts.Length ? $"x{plans.Count}" : "")}.csv",
                path);
            Assert.All(plans, plan => Assert.True(plan.IsOrdered));
            Assert.Empty(reading.Codes);
        }
    }
}
