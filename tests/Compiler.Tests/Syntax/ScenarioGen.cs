using System.Text.RegularExpressions;
using CsCheck;

namespace CellFormation.Tests.Syntax;

/// <summary>Generates scenarios that compile, spelled and spaced in every way that the language allows.</summary>
internal static class ScenarioGen
{
    // Templates: a space is any gap, '~' a gap that may be empty, '^' one that may break the line, and '$' ends a statement.
    private const string Shop = """
        [instance] shop^{^[machines] Saw~,^Model~,^<Paint booth>~,^旋盤~,^CNC-2~,^<a # b>~,^4711$
        [part] Cells [demand] 12.50~:~Saw~->^<Paint booth>~->^旋盤$[part] Pin~:~MODEL~,^4711~|^CNC-2~→^<a # b>$
        [part] <Big one>^{^[plan] ALL~:~Saw~->^CNC-2$[plan] 2~:~Model^}$
        [matrix]^{^A Plan <C c>$Saw 1 . 0$<Paint booth> . 1 1$旋盤 1 0 .^}^}^
        """;

    private const string Layout =
        "[layout] Today^{^[cell] A~:~Saw~,^Model~,^<Paint booth>$[cell] <B b>~:~旋盤~,^CNC-2~,^<a # b>~,^4711^}^";

    // One of each row at most.
    private static readonly string[][] Statements =
    [
        ["[cells] 2", "[cells] 2~..~3", "[cells] 2~..", "[cells]~..~4", "[sweep] [cells] 3~..~2~,^4"],
        ["[machines] [per] [cell] 1~..~5", "[sweep] [machines] [per] [cell] 2~..~,^..~6"],
        ["[parts] [per] [cell] 0~.."],
        ["[minimise] [exceptions] [by] [demand]", "[maximize] [efficacy]", "[minimize] 0.70~*~[exceptions]~+^[voids]"],
        ["[plans] [all]", "[sweep] [plans] [first]~,^[all]"],
        ["[time] [limit] 30s", "[time] [limit] 1.5 MIN"],
        ["[formulation] AUTO"],
        ["[instance] SHOP"],
        ["[baseline] today"],
        ["[stop] [when] [exceptions]~<=~2"],
        ["[forbid] [plan] 2 [for] Pin", "[require] [plan] ALL [for] <Big one>"],
        ["[together] Saw~,^Model", "[apart] <a # b>~,^4711"],
        ["[ignore] [machines] CNC-2"],
    ];

    private static readonly Gen<string> Block = Gen.Int[0, 7].Array[Statements.Length]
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
