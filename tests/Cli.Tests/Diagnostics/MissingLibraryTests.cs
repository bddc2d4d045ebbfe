using CellFormation.Diagnostics;

namespace CellFormation.Tests.Diagnostics;

public class MissingLibraryTests
{
    [Fact]
    public void On_Windows_the_hint_names_the_runtime_to_install() =>
        Assert.Contains("Visual C++ Redistributable", Catalog.SolverUnavailable(SourceSpan.None, "win-x64").Hint);

    [Fact]
    public void Without_the_native_library_only_the_linear_models_are_lost()
    {
        using var folder = new TemporaryFolder();
        foreach (string path in Directory.GetFiles(AppContext.BaseDirectory)
            .Where(path => !path.Contains(".so", StringComparison.Ordinal)
                && !path.EndsWith(".dylib", StringComparison.Ordinal)
                && !path.Contains("ortools-native", StringComparison.Ordinal)))
        {
            File.Copy(path, folder.PathOf(Path.GetFileName(path)));
        }

        string program = folder.PathOf(Path.GetFileName(Cell.Program)), example = Cell.Example("workshop.cell");
        Assert.Equal(0, ChildProcess.Run(program, ["solve", example]).ExitCode);
        Assert.Equal(0, ChildProcess.Run(program, ["check", example, "--formulation", "ql"]).ExitCode);
        foreach (string solver in new[] { "scip", "cp-sat" })
        {
            // Windows also looks for a library in the current folder.
            var outcome = ChildProcess.Run(program, ["solve", example, "--formulation", "ql", "--solver", solver], folder.Root);
            Assert.Equal(3, outcome.ExitCode);
            Assert.Contains("error CF0502: OR-Tools' native library for", outcome.Error);
        }
    }
}
