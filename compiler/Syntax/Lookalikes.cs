using System.Text;

namespace CellFormation.Syntax;

/// <summary>Gives names that look alike one spelling. Without ICU, <c>string.Normalize</c> does nothing.</summary>
internal static class Lookalikes
{
    private static readonly (char Mark, string Plain, string Accented)[] Accents =
    [
        ('\u0300', "AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
        ('\u0301', "AEIOUYaeiouyCcLlNnRrSsZz", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź"),
        ('\u0302', "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"),
        ('\u0303', "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"),
        ('\u0304', "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"),
        ('\u0306', "AaEeGgIiOoUuИи", "ĂăĔĕĞğĬĭŎŏŬŭЙй"),
        ('\u0307', "CcEeGgIZz", "ĊċĖėĠġİŻż"),
        ('\u0308', "AEIOUaeiouyYЕе", "ÄËÏÖÜäëïöüÿŸЁё"),
        ('\u030A', "AaUu", "ÅåŮů"),
        ('\u030B', "OoUu", "ŐőŰű"),
        ('\u030C', "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"),
        ('\u0327', "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
        ('\u0328', "AaEeIiUu", "ĄąĘęĮįŲų"),
    ];

    /// <summary>Joins accents that macOS stores apart to their letters, and replaces spaces that cannot be told by eye.</summary>
    public static string Unify(string name)
    {
        if (Ascii.IsValid(name))
        {
            return name;
        }

        var unified = new StringBuilder(name.Length);
        foreach (char letter in name)
        {
            var accent = Array.Find(Accents, accent => accent.Mark == letter);
            if (unified.Length > 0 && accent.Plain?.IndexOf(unified[^1]) is >= 0 and int index)
            {
                unified[^1] = accent.Accented[index];
            }
            else if (letter is not ('\uFEFF' or '\u200B'))
            {
                unified.Append(letter == '\u00A0' ? ' ' : letter);
            }
        }

        return unified.ToString();
    }
}
