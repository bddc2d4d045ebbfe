using System.Text.RegularExpressions;
using CellFormation.Studies;
using CsCheck;

namespace CellFormation.Tests.Solutions;

/// <summary>Any solution file or name map ends in a checked layout or in an error.</summary>
public sealed partial class DamagedSolutionTests : IDisposable
{
    private static readonly string[] Awkward =
    [
        "", "0", "1", "-1", "2", "0.5", "1,0", "1e-7", "1e15", "1e308", "1e999", "NaN", "inf", "2147483647", "-2147483648", "**",
        "\n", "\r", "\0", "\u001B[2J", "😀", "٣", "#", "<", "/>", "\"", "&x;", "[", "]", "{", "null", "\"\\uD800\"", new('9', 400),
    ];

    private readonly StoredExport stored = new();

    public void Dispose() => stored.Dispose();

    [Theory]
    [MemberData(nameof(StoredExport.Solutions), MemberType = typeof(StoredExport))]
    public void A_damaged_solution_gives_a_layout_or_an_error(string name) =>
        Damaged(StoredExport.Read(name)).ForSeeds(50, text => AssertSound(stored.Evaluate(text)));

    [Theory]
    [InlineData("cbc.sol")]
    [InlineData("glpk.sol")]
    public void A_damaged_name_map_gives_a_layout_or_an_error(string solution) =>
        Damaged(StoredExport.Read("shop.mps.names.json")).ForSeeds(50, text =>
            AssertSound(stored.Evaluate(StoredExport.Read(solution), "--names", stored.WriteMap(text))));

    [Theory]
    [MemberData(nameof(StoredExport.Solutions), MemberType = typeof(StoredExport))]
    public void A_solution_that_is_cut_anywhere_is_refused_or_gives_the_whole_layout(string name)
    {
        var compilation = Compilation.FromFile(stored.Scenario);
        string Show(string text)
        {
            var (diagnostics, results) = new OutsideSolution(stored.WriteSolution(text)).Evaluate(compilation);
            Assert.Equal(results.Count == 0, diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error));
            return results is [{ Runs: [{ Layout: var layout }] }]
                ? string.Join(' ', layout.MachineCells.Concat(layout.PartCells))
                : null;
        }

        string whole = StoredExport.Read(name), expected = Show(whole);
        Assert.NotNull(expected);
        for (int length = 0; length < whole.Length; length += 1 + (whole.Length / 150))
        {
            Assert.Equal((length, expected), (length, Show(whole[..length]) ?? expected));
        }
    }

    [Fact]
    public void An_empty_solution_is_called_cut_short() =>
        Assert.Contains("the solution is cut short: it is empty", stored.Evaluate("").Error);

    private static void AssertSound(Outcome outcome)
    {
        if (outcome.ExitCode == 1)
        {
            Assert.Contains(": error CF", outcome.Error);
            Assert.DoesNotContain('\u001B', outcome.Error);
            return;
        }

        Assert.True(outcome.Verdict() is ("optimal", 1) or ("feasible", >= 1), outcome.Out);
    }

    /// <summary>Replaces up to three words, lines or characters, by awkward text or by another piece of the file.</summary>
    private static Gen<string> Damaged(string original) =>
        Gen.Select(Gen.Int[0, 3], Gen.Int[0, 1 << 20], Gen.Int[0, 1 << 20], Gen.Bool).Array[1, 3].Select(edits =>
            edits.Aggregate(original, (text, edit) =>
            {
                var (grain, here, there, isCopy) = edit;
                var pieces = (grain switch { 0 => Line(), 1 => Character(), _ => Word() }).Matches(text);
                var piece = pieces[here % pieces.Count];
                string other = isCopy ? pieces[there % pieces.Count].Value : Awkward[there % Awkward.Length];
                return text.Remove(piece.Index, piece.Length).Insert(piece.Index, other);
            }));

    [GeneratedRegex(".+")]
    private static partial Regex Line();

    [GeneratedRegex(@"[\w.-]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\S|\n")]
    private static partial Regex Character();
}
