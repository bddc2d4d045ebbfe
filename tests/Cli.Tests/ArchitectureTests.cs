using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using CellFormation.Cli.Commands;

namespace CellFormation.Tests;

public class ArchitectureTests
{
    private static readonly Assembly Compiler = typeof(Compilation).Assembly;
    private static readonly Assembly Runtime = typeof(Solver).Assembly;
    private static readonly Assembly Tool = typeof(Host).Assembly;
    private static readonly Assembly[] All = [Compiler, Runtime, Tool];

    [Fact]
    public void The_compiler_knows_neither_the_runtime_nor_OR_Tools()
    {
        Assert.Contains("Google.OrTools", References(Runtime));
        Assert.DoesNotContain(
            References(Compiler), name => name.StartsWith("Google.", StringComparison.Ordinal) || name == Runtime.GetName().Name);
    }

    [Fact]
    public void Only_the_tool_touches_the_console() => Assert.Equal(
        [Tool], All.Where(assembly => TypesUsedBy(assembly).Any(type => type.Contains(".Console", StringComparison.Ordinal))));

    [Fact]
    public void There_is_no_Roslyn() => Assert.DoesNotContain(
        All.SelectMany(References), name => name.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal));

    [Theory]
    [InlineData("runtime/Core/Evaluation", "Engine|Placement|Formulations")]
    [InlineData("runtime/Core/Engine", "Evaluation|Syntax|Binding")]
    [InlineData("compiler/Problems", "Syntax|Binding|Models|Formulations")]
    [InlineData("compiler/Models", "Problems|Syntax|Formulations")]
    public void A_stage_does_not_know_the_others(string folder, string forbidden)
    {
        string[] files = Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories);
        Assert.NotEmpty(files);
        string mention = $@"CellFormation\.({forbidden})\b|\b({forbidden})\.[A-Z]\w+\.";
        Assert.All(files, file => Assert.DoesNotMatch(mention, File.ReadAllText(file)));
    }

    private static IEnumerable<string> References(Assembly assembly) =>
        assembly.GetReferencedAssemblies().Select(name => name.Name!);

    private static List<string> TypesUsedBy(Assembly assembly)
    {
        using var file = new PEReader(File.OpenRead(assembly.Location));
        var metadata = file.GetMetadataReader();
        return [.. metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}")];
    }
}
