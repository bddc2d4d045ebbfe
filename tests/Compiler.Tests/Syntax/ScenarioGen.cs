using System.Text.RegularExpressions;
using CsCheck;

namespace CellFormation.Tests.Syntax;

/// <summary>Generates scenarios that compile, spelled and spaced in every way that the language allows.</summary>
internal static class ScenarioGen
{
    // Templates: a space is any gap, '~' a gap that may be empty, '^' one that may break the line, and '$' ends a statement.
    private const string Shop = """
        [instance] shop^{^[machines] Saw~,^Model~,^<Paint booth>~,^旋盤~,^CNC-2~,^<a # b>~,^4711$
        [work] [center] Saw [price] 9.5 [count] 3$[work] [centre] Count [hours] 1600~:~Setup~,^<Drill 2>$
        [part] Cells [demand] 12.50 [lot] 5~:~Saw~(~30s~)~->^<Paint booth>~(~1 MIN~,^[setup] 0.5h~)~->^旋盤$
        [part] Pin~:~MODEL~,^4711~|^CNC-2~→^<a # b>~->^(~Setup~(~[setup] 2ms~)~|^<Drill 2>~|^Saw~)~(~4min~)$
        [part] <Big one>^{^[plan] ALL [cost] 4.5~:~Saw~->^CNC-2$[plan] 2~:~Model^}$
        [matrix]^{^A Plan <C c>$Saw 1 . 0$<Paint booth> . 1 1$旋盤 1 0 .^}^}^
        """;

    private const string Layout = """
        [layout] Today^{^[cell] A~:~2~*~Saw~,^Model~,^<Paint booth>~,^Setup$
        [cell] <B b>~:~旋盤~,^CNC-2~,^<a # b>~,^4711~,^Saw~,^Count^}^
        """;

    // One of each row at most.
    private static readonly string[][] Statements =
    [
        ["[cells] 2", "[cells] 2~..~3", "[cells] 2~..", "[cells]~..~4", "[sweep] [cells] 3~..~2~,^4"],
        ["[machines] [per] [cell] 1~..~5", "[sweep] [machines] [per] [cell] 2~..~,^..~6"],
        ["[parts] [per] [cell] 0~.."],
        ["[work] [per] [cell] 5~%~..~0.9", "[sweep] [work] [per] [cell]~..~80~%~,^10~%~.."],
        ["[utilization] 85~%", "[utilisation] 0.9"],
        ["[budget] 40000"],
        ["[gap] 2~%", "[gap] 0.02"],
        ["[alternatives] 2", "[alternatives] 3 [differing] [by] 4"],
        [
            "[minimise] [exceptions] [by] [demand]", "[maximize] [efficacy]", "[minimize] 0.70~*~[exceptions]~+^[voids]",
            "[minimize] [exceptions] [by] [hours]~+^2~*~[plan] [costs]~+^[purchases]",
        ],
        ["[plans] [all]", "[sweep] [plans] [first]~,^[all]"],
        ["[time] [limit] 30s", "[time] [limit] 1.5 MIN"],
        ["[formulation] AUTO"],
        ["[instance] SHOP"],
        ["[baseline] today", "[baseline] today$[pin] Saw$[relocation] [limit] 2"],
        ["[stop] [when] [exceptions]~<=~2", "[stop] [when] [efficacy]~>=~75~%"],
        ["[forbid] [plan] 2 [for] Pin", "[require] [plan] ALL [for] <Big one>"],
        ["[together] Saw~,^Model", "[apart] <a # b>~,^4711", "[together] Count"],
        ["[ignore] [machines] CNC-2"],
    ];

    private static readonly Gen<string> Block = Gen.Int[0, 59].Array[Statements.Length]
        .Select(picks => Statements.Zip(picks, (row, pick) => row.ElementAtOrDefault(pick % (row.Length + 1)))
            .OfType<string>().ToArray())
        .SelectMany(chosen => chosen.Length < 2 ? Gen.Const(chosen) : Gen.Shuffle(chosen))
        .Select(chosen => $"^{{^{string.Join('$', chosen)}^}}^");

    public static Gen<string> Valid { get; } = Gen.Select(Block, Block)
        .SelectMany((first, second) => Gen.Shuffle(new[] { Shop, Layout, $"[model] a{first}", $"[model] B [extends] A{second}" }))
        .Select(Gen.Int, (declarations, seed) => Spell("^" + string.Concat(declarations).ReplaceLineEndings(""), new(seed)));

    private static string Spell(string template, Random random)
    {
        string Any(params string[] choices) => choices[random.Next(choices.Length)];

        string lineEnd = Any("\n", "\n", "\r\n", "\r");
        string Break() => Any("\n", "\n  ", "\n\n\n", $" # note {random.Next()}  \n", $"\n\n\t#\"{{ {random.Next()}\n");
        string text = Regex.Replace(template, @"\[\w+\]|<[^<>=]+>|[ ~^$]", match => match.Value switch
        {
            " " => Any(" ", " ", "\t", "   ", "\u00A0"),
            "~" => Any("", " ", "  "),
            "^" => Any("", " ", Break(), Break() + Break()),
            "$" => Any(";", " ; ", ";;" + Break(), Break(), Break() + ";"),
            ['[', .. var keyword, ']'] => Any(keyword, keyword, keyword.ToUpperInvariant()),
            var quoted => Any($"\"{quoted[1..^1]}\"", $"'{quoted[1..^1]}'", $"“{quoted[1..^1]}”"),
        });
        return text.Replace("\n", lineEnd, StringComparison.Ordinal);
    }
}
