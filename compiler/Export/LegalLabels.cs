using System.Text;

namespace CellFormation.Export;

/// <summary>
/// Turns the user's names into ASCII letters and digits with single underscores between them, which every solver and
/// every file system takes.
/// </summary>
internal static class LegalLabels
{
    // Unicode decomposition would do this, but its result depends on the machine's globalization mode.
    private const string Accented =
        "àáâãäåāăąæçćĉċčďđðèéêëēĕėęěĝğġģĥħìíîïĩīĭįıĵķĺļľŀłñńņňòóôõöøōŏőœŕŗřśŝşšșßţťŧțùúûüũūŭůűųŵýÿŷźżž"
        + "ÀÁÂÃÄÅĀĂĄÆÇĆĈĊČĎĐÐÈÉÊËĒĔĖĘĚĜĞĠĢĤĦÌÍÎÏĨĪĬĮİĴĶĹĻĽĿŁÑŃŅŇÒÓÔÕÖØŌŎŐŒŔŖŘŚŜŞŠȘẞŢŤŦȚÙÚÛÜŨŪŬŮŰŲŴÝŸŶŹŻŽ";

    private const string Plain =
        "aaaaaaaaaacccccdddeeeeeeeeegggghhiiiiiiiiijklllllnnnnoooooooooorrrssssssttttuuuuuuuuuuwyyyzzz"
        + "AAAAAAAAAACCCCCDDDEEEEEEEEEGGGGHHIIIIIIIIIJKLLLLLNNNNOOOOOOOOOORRRSSSSSSTTTTUUUUUUUUUUWYYYZZZ";

    /// <summary>Legal labels of at most <paramref name="longest"/> characters, which differ in more than case.</summary>
    public static string[] Unique(IReadOnlyList<string> labels, int longest)
    {
        var taken = new HashSet<string>(labels.Count, StringComparer.OrdinalIgnoreCase);
        var legal = new string[labels.Count];
        List<int> changed = [];

        // A label that is legal already is served first, so that it never loses its spelling to a cleaned one.
        for (int i = 0; i < legal.Length; i++)
        {
            legal[i] = Clean(labels[i], longest);
            if (legal[i].Length == 0 || legal[i] != labels[i] || !taken.Add(legal[i]))
            {
                changed.Add(i);
            }
        }

        Dictionary<string, int> lastNumber = new(StringComparer.OrdinalIgnoreCase);
        foreach (int i in changed)
        {
            string stem = legal[i] = legal[i].Length > 0 ? legal[i] : $"no{i + 1}";
            while (!taken.Add(legal[i]))
            {
                string suffix = $"_{lastNumber[stem] = lastNumber.GetValueOrDefault(stem, 1) + 1}";
                legal[i] = Clean(stem, longest - suffix.Length) + suffix;
            }
        }

        return legal;
    }

    /// <summary>The label made legal, which may leave nothing of it.</summary>
    public static string Clean(string label, int longest)
    {
        var text = new StringBuilder(label.Length);
        foreach (char character in label)
        {
            if (char.IsAsciiLetterOrDigit(character))
            {
                text.Append(character);
            }
            else if (Accented.IndexOf(character) is >= 0 and var index)
            {
                text.Append(Plain[index]);
            }
            else if (text.Length > 0 && text[^1] != '_' && !IsCombiningAccent(character))
            {
                text.Append('_');
            }
        }

        return text.ToString(0, Math.Min(text.Length, longest)).TrimEnd('_');
    }

    private static bool IsCombiningAccent(char character) => character is >= '\u0300' and <= '\u036F';
}
