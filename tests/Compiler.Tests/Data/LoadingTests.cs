using System.Reflection;
using System.Runtime.Loader;

namespace CellFormation.Tests.Data;

/// <summary>Each library that is loaded adds to the start-up time.</summary>
public class LoadingTests
{
    [Theory]
    [InlineData("shop.cell", "instance shop { part A: Saw }", "")]
    [InlineData("shop.txt", "2 2\n1 1\n2 2\n", "")]
    [InlineData("shop.csv", "part,machine\nA,Saw\n", "Sep")]
    public void A_file_loads_only_the_reader_that_it_needs(string name, string text, string expected)
    {
        using var folder = new TemporaryFolder();
        var context = new RecordingContext();
        context.LoadFromAssemblyPath(typeof(Compilation).Assembly.Location).GetType(typeof(Compilation).FullName)
            .GetMethod(nameof(Compilation.FromFile)).Invoke(null, [folder.Write(name, text), null]);
        string[] readers = ["Sep", "ExcelDataReader", "UtfUnknown", "System.Text.Encoding.CodePages"];
        Assert.Equal(expected, string.Join(' ', readers.Intersect(context.Asked)));
    }

    private sealed class RecordingContext : AssemblyLoadContext
    {
        public List<string> Asked { get; } = [];

        protected override Assembly Load(AssemblyName assemblyName)
        {
            Asked.Add(assemblyName.Name);
            return null;
        }
    }
}
