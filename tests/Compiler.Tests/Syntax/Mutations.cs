using System.Text.RegularExpressions;
using CsCheck;

namespace CellFormation.Tests.Syntax;

/// <summary>Damages scenarios: piece by piece, which gets past the parser into the binder, and character by character.</summary>
internal static partial class Mutations
{
    private static readonly string[] Awkward =
    [
        "0", "00", "1", ".", "0.0", "1.2.3", "0.0000001", "1000000000", "2147483648", new('9', 40), "1e9", "٣", "\"\"", "\" \"",
        "\"", "'", "“", "{", "}", "\n", "\r", ";", "#", "-", "..", "\0", "\uD800", "😀", "\u0301", "\u202E", "İ", "0s", "999999h",
        "\"\0\"", "\"/\"", "\"..\"", $"\"{new string('x', 300)}\"",
        "ql", "gp", "q0", "compact", "boctor", "kusiak", "wang-roze", "moves", "(", ")", "%", "-1", "101%", "1000000000h", "5000",
    ];

    private static readonly Gen<string> Originals = Gen.OneOf(
        ScenarioGen.Valid,
        Gen.Const(LanguageTour.Text),
        AnyOf([.. Directory.GetFiles(Repository.PathOf("examples"), "*.cell").Order(StringComparer.Ordinal)
            .Select(File.ReadAllText)]));

    private static readonly Gen<string> AnyPiece = Gen.OneOf(AnyOf(Awkward), AnyOf([.. Cut(LanguageTour.Text).Distinct()]));

    public static Gen<string> Soup { get; } = AnyPiece.Array[0, 60].Select(pieces => string.Join(' ', pieces));

    public static Gen<string> Damaged { get; } = Gen.Select(
        Originals,
        Gen.Select(Gen.Int[0, 8], Gen.Int[0, 1 << 20], Gen.Int[0, 1 << 20], AnyPiece).Array[1, 3],
        (original, edits) =>
            edits.Aggregate(original, (text, edit) => Apply(text + " ", edit.Item1, edit.Item2, edit.Item3, edit.Item4)));

    private static Gen<string> AnyOf(string[] texts) => Gen.Int[0, texts.Length - 1].Select(index => texts[index]);

    private static string Apply(string text, int kind, int here, int there, string piece)
    {
        string[] pieces = kind < 2 ? text.Split('\n') : Cut(text + " x");
        (int i, int j) = (here % pieces.Length, there % pieces.Length);
        switch (kind)
        {
            case 7:
                return text[..(here % text.Length)];
            case 8:
                return text.Remove(here % text.Length, 1).Insert(there % text.Length, piece);
            default:
                pieces[^1] = kind < 2 ? pieces[^1] : "";
                pieces[i] = kind switch { 0 or 2 => "", 1 or 3 => pieces[j], _ => piece + " " };
                return string.Join(kind < 2 ? "\n" : "", pieces);
        }
    }

    private static string[] Cut(string text) => [.. Piece().Matches(text).Select(match => match.Value)];

    [GeneratedRegex("""(#.*|"[^"\n]*"|\w+|->|\.\.|[<>]=|[\s\S]) *""")]
    private static partial Regex Piece();
}
