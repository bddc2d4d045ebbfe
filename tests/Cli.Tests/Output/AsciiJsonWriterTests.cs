using System.Text.Json;
using CellFormation.Cli.Commands;
using CellFormation.Cli.Output;

namespace CellFormation.Tests.Output;

public class AsciiJsonWriterTests
{
    [Fact]
    public void Names_survive_any_code_page()
    {
        const string Name = "Fräse \\ 工場 😀";
        using var folder = new TemporaryFolder();
        using var output = new StringWriter();
        string file = folder.Write("shop.cell", $"instance shop {{ part P: \"{Name}\" }}");
        CommandLine.Run(["solve", file, "--json"], new(new(new AsciiJsonWriter(output)), new(TextWriter.Null), default));

        Assert.All(output.ToString(), letter => Assert.True(char.IsAscii(letter)));
        var run = JsonSerializer.Deserialize<JsonElement>(output.ToString()).GetProperty("runs")[0];
        Assert.Equal(Name, run.GetProperty("cells")[0].GetProperty("machines")[0].GetString());
    }
}
