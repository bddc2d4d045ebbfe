using System.Reflection;
using CellFormation.Cli.Commands;
using PublicApiGenerator;

namespace CellFormation.Tests.Library;

/// <summary>What is public stays supported. A line may be added to these snapshots, but none may change or go.</summary>
public class PublicApiTests
{
    [Fact]
    public Task Compiler() => Verify(ApiOf(typeof(Compilation).Assembly));

    [Fact]
    public Task Runtime() => Verify(ApiOf(typeof(Solver).Assembly));

    [Fact]
    public void The_tool_has_no_public_types() => Assert.Empty(typeof(Host).Assembly.GetExportedTypes());

    private static string ApiOf(Assembly assembly) => assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false });
}
