using System.Text.RegularExpressions;
using CellFormation.Syntax;

namespace CellFormation.Data.Columns;

/// <summary>
/// Cuts routes into machines. Arrows, commas and semicolons always separate. Hyphens, slashes and spaces also occur in names,
/// so the whole column decides about them.
/// </summary>
internal sealed partial class RouteSplitter
{
    private const char Or = '\uF800';

    private readonly HashSet<string> clearNames = new(Names.Comparer);
    private readonly char? faint;

    public RouteSplitter(IEnumerable<string> routes)
    {
        int hyphens = 0, slashes = 0, spaces = 0;
        foreach (string route in routes.Select(route => Unwrap(HideChoices(route))))
        {
            if (HasClearSeparator(route))
            {
                clearNames.UnionWith(clearNames.Count > Limits.Machines ? [] : Tidy(Clear().Split(route)));
                continue;
            }

            // In "CNC-1 CNC-2" the hyphens belong to the names.
            hyphens += route.Split(' ').Any(word => SplitAtHyphens(word).Count > 1) ? 1 : 0;
            slashes += route.Contains('/') ? 1 : 0;
            spaces += route.Contains(' ') ? 1 : 0;
        }

        faint = hyphens > 0 && hyphens >= slashes && hyphens * 2 >= spaces ? '-' : slashes > 0 && slashes * 2 >= spaces ? '/'
            : spaces > 0 ? ' ' : null;
    }

    public static bool HasClearSeparator(string route) => Clear().IsMatch(route);

    public static bool HasSeparator(string route) =>
        HasClearSeparator(route) || route.AsSpan().ContainsAny('/', ' ') && !NumberedName().IsMatch(route)
            || SplitAtHyphens(route).Count > 1;

    /// <summary>
    /// Each route in the text, with the machines to choose from for each operation. Beside another separator, <c>|</c> stands
    /// between whole routes, unless it is in brackets: <c>Saw -> (Mill | Router)</c>.
    /// </summary>
    public List<List<string[]>> Split(string text)
    {
        string[] routes = HideChoices(text).Split('|');
        return [.. (routes.Length > 1 && routes.Any(HasClearSeparator) ? routes : [string.Join('|', routes)])
            .Select(route => SplitOne(Unwrap(route.Trim())).ConvertAll(name => name.Split(Or).Select(Reveal).ToArray()))];
    }

    /// <summary>Makes each choice look like one name, by putting private characters in place of what would separate.</summary>
    private static string HideChoices(string text) => !text.Contains('|') ? text : Choice().Replace(text, choice => string.Join(
        Or, choice.Groups[1].Value.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(name => string.Concat(name.Select(letter => letter is ' ' or '-' or '/' ? (char)(Or + letter) : letter)))));

    private static string Reveal(string name) => name.AsSpan().ContainsAnyInRange(Or, (char)(Or + '/'))
        ? string.Concat(name.Select(letter => letter - Or is ' ' or '-' or '/' ? (char)(letter - Or) : letter))
        : name;

    private static string Unwrap(string route) =>
        route is ['[', .., ']'] or ['{', .., '}'] || (route is ['(', .., ')'] && route.LastIndexOf('(') == 0)
            ? route[1..^1].Replace("'", "", StringComparison.Ordinal)
            : route;

    private static List<string> Tidy(IEnumerable<string> names) =>
        [.. names.Select(name => name.Trim()).Where(name => !StepColumns.IsGap(name))];

    /// <summary>A number after a word stays with it, so <c>CNC-1-CNC-2</c> has two machines and <c>1-4-8</c> three.</summary>
    private static List<string> SplitAtHyphens(string route)
    {
        List<string> names = [];
        foreach (string piece in Tidy(route.Split('-', '–', '—')))
        {
            if (piece.All(char.IsAsciiDigit) && names is [.., var word] && char.IsLetter(word[^1]))
            {
                names[^1] = $"{word}-{piece}";
            }
            else
            {
                names.Add(piece);
            }
        }

        return names;
    }

    private List<string> SplitOne(string route)
    {
        if (HasClearSeparator(route))
        {
            return Tidy(Clear().Split(route));
        }

        // Where other routes are clearly separated, "Heat-treat" or "Paint booth" by itself is one machine.
        var names = faint == '-' ? SplitAtHyphens(route) : faint is { } separator ? Tidy(route.Split(separator)) : Tidy([route]);
        bool isOneName = clearNames.Count > 0 && !route.Contains(Or) && (clearNames.Contains(route)
            || (!names.TrueForAll(name => clearNames.Contains(name) || name.All(char.IsAsciiDigit))
                && (faint == ' ' || names.Count < 3)));
        return isOneName ? Tidy([route]) : names;
    }

    [GeneratedRegex(@"[-–—=]{0,3}>+|[→⇒➔➜⟶»,;|]|\s[-–—]\s")]
    private static partial Regex Clear();

    [GeneratedRegex(@"\(([^()|>,;]+(?:\|[^()|>,;]+)+)\)")]
    private static partial Regex Choice();

    [GeneratedRegex(@"^\p{L}+ [0-9]+$")]
    private static partial Regex NumberedName();
}
