using CellFormation.Cli.Commands;

namespace CellFormation.Tests.Commands;

public class InternalErrorTests
{
    [Fact]
    public void The_details_are_saved_for_a_bug_report()
    {
        using var error = new StringWriter();
        string[] arguments = ["check", Cell.Example("workshop.cell"), "--set", "cells 2"];
        Assert.Equal(70, CommandLine.Run(arguments, new(new(new FaultyWriter()), new(error), CancellationToken.None)));
        Assert.Contains("internal error: the writer is broken", error.ToString());
        Assert.DoesNotContain("   at ", error.ToString());

        string path = error.ToString().Split(" are in ")[1].Trim(), details = File.ReadAllText(path);
        File.Delete(path);
        Assert.Matches(@"^cell 1\.\d+\.\d+\n\.NET \d", details);
        Assert.Contains("workshop.cell", details);
        Assert.Contains("--set \"cells 2\"", details);
        Assert.Contains("System.InvalidOperationException", details);
        Assert.Contains("   at CellFormation.Cli.", details);
    }

    [Fact]
    public void With_nowhere_to_save_them_they_are_shown()
    {
        using var folder = new TemporaryFolder();
        using var error = new StringWriter();
        InternalError.Report(new(error), new InvalidOperationException("odd"), ["solve", "a.cell"], folder.PathOf("missing"));
        Assert.Contains("Command: cell solve a.cell\n\nSystem.InvalidOperationException: odd", error.ToString());
    }

    private sealed class FaultyWriter : StringWriter
    {
        public override void Write(string value) => throw new InvalidOperationException("the writer is broken");
    }
}
