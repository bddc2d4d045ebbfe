namespace CellFormation.Tests.Data;

public class LiteratureFileTests
{
    [Theory]
    [InlineData("# a comment\n2 3\n1 1 3\n2 2\n")]
    [InlineData("1 0 1\r\n0 1 0")]
    public void An_incidence_list_and_a_matrix_give_the_same_shop(string text)
    {
        using var folder = new TemporaryFolder();
        var instance = Scenario.FromFile(folder.Write("shop.txt", text)).Instance;
        Assert.Equal(["M1", "M2"], instance.Machines.AsEnumerable());
        Assert.Equal([0, 1, 0], instance.Parts.Select(part => part.Plans.Single().Machines.Single()));
    }

    [FactNeeding(Needs.Data)]
    public void Every_published_matrix_has_the_size_in_its_name()
    {
        foreach (string path in Directory.GetFiles(Repository.Data("matrices")))
        {
            var problem = Scenario.FromFile(path);
            int[] named = [.. Path.GetFileName(path).Split('_')[0].Split('x').Select(int.Parse).Order()];
            Assert.Equal(named, new[] { problem.MachineCount, problem.PartCount }.Order());
        }
    }
}
