using CellFormation.Binding;
using CellFormation.Cli.LanguageServer;
using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Cli.Commands;

/// <summary>
/// A short run is nearly all loading of code. So while one core works through the early stages, the others run the later
/// stages on a tiny input, and discard the result.
/// </summary>
internal static class Rehearsal
{
    private const string Scenario =
        "instance a { machines A, B, C, D; part P demand 2: A -> B; part Q: C } "
        + "model m { sweep cells 2..1; minimize exceptions by demand; together A, B; apart A, C }";

    /// <summary>A fault in a stage is not caught: it is an internal error like any other.</summary>
    public static void Start(string[] arguments)
    {
        foreach (var stage in Stages(arguments, Environment.ProcessorCount))
        {
            new Thread(() => stage()) { IsBackground = true }.Start();
        }
    }

    /// <summary>There are none without a spare core, nor where <c>--threads</c> has said how many cores to use.</summary>
    internal static Func<object>[] Stages(string[] arguments, int processors)
    {
        if (processors == 1 || Array.Exists(arguments, word => word.StartsWith("--threads", StringComparison.Ordinal)))
        {
            return [];
        }

        return arguments is ["solve", ..] ? [Solve, Show]
            : arguments is ["check" or "export" or "evaluate" or "fmt" or "lsp", ..] ? [Parse, Bind]
            : [];
    }

    /// <summary>Serves one editing session, so that the first file of the real one is as quick as the next.</summary>
    public static void Edit(Stream answers)
    {
        const string Call = $$$"""
            {"method":"textDocument/didOpen","params":{"textDocument":{"uri":"file:///a.cell","text":"{{{Scenario}}}"}} }
            """;
        using var calls = new MemoryStream(
            [.. Connection.Frame("""{"id":1,"method":"initialize"}"""), .. Connection.Frame(Call)]);
        using var connection = new Connection(calls, answers);
        new Server(connection, null).Serve(CancellationToken.None);
    }

    /// <summary>The tree is made by hand, so that this need not wait for the parser.</summary>
    internal static Compilation Bind()
    {
        var word = new Token(TokenKind.Word, "1", SourceSpan.None);
        var part = new PartStatement(word, null, [new([new([new(word, null)], null)], [])]);
        var cells = new SettingStatement(Setting.Cells, [new RangeNode(word, word)]);
        Statement shop = new InstanceDeclaration(word, []) { Body = new(word, [part], word) };
        Statement model = new ModelDeclaration(word, null) { Body = new(word, [cells], word) };
        return new FileBinder(new(), new()).BindScenario(new(word.Span.Source, [], [shop, model]));
    }

    internal static RunResult Solve() => Solver.SolveValid(Ring(), new() { Threads = 1 });

    internal static Screen Show()
    {
        var screen = new Screen(new StringWriter());
        RunView.Write(screen, new Claim("", Status.Feasible, new([0, 0, 1, 1], [0, 0, 1, 1], [0, 0, 0, 0])).Verify(Ring()));
        return screen;
    }

    private static SyntaxTree Parse() => SyntaxTree.Parse(new("a.cell", Scenario), new());

    /// <summary>Every layout of it has exceptions, so the engine needs a proof and the view has bottlenecks.</summary>
    private static Problem Ring()
    {
        static Part Using(params ImmutableArray<int> machines) => new("P", 1, [new("1", machines, isOrdered: true)]);

        var shop = new Instance("ring", ["A", "B", "C", "D"], [Using(0, 1), Using(1, 2), Using(2, 3), Using(3, 0)]);
        return new(shop) { Cells = new(2, 2), Objective = Objective.Exceptions };
    }
}
