using System.Globalization;
using System.Text.RegularExpressions;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>
/// A column of numbers. Whether <c>1.200</c> is a thousand and more shows only from the other values, so all are collected
/// before any is read.
/// </summary>
internal sealed partial class NumberColumn(Table table)
{
    private readonly Dictionary<string, int> texts = [], typed = [];
    private readonly List<Written> distinct = [];

    /// <summary>Whether three decimals are likelier than thousands, as they are for times.</summary>
    public bool PrefersDecimals { get; init; }

    /// <summary>Returns the value's index in the result of <see cref="Read"/>.</summary>
    public int Add(Field field) => Add(field, field.Text);

    /// <summary>Adds a number that is only a piece of the field's text.</summary>
    public int Add(Field field, string text)
    {
        var indexes = field.IsTyped ? typed : texts;
        if (!indexes.TryGetValue(text, out int index))
        {
            indexes[text] = index = distinct.Count;
            distinct.Add(new(field, Parse(text, '.'), Parse(text, field.IsTyped ? '.' : ',')));
        }

        return index;
    }

    /// <summary>As <see cref="Read"/>, with no more decimals than a demand or a sum of money has.</summary>
    public decimal?[] ReadRounded(string what, string? hint, DiagnosticBag diagnostics) => Array.ConvertAll(
        Read(what, hint, diagnostics),
        number => number is null ? number : WithoutTrailingZeros(Math.Round(number.Value, Limits.Decimals)));

    /// <summary>The numbers. One that is reported as not being <paramref name="what"/>, such as "a demand", is null.</summary>
    public decimal?[] Read(string what, string? hint, DiagnosticBag diagnostics)
    {
        int forPoint = distinct.Count(value => value is { Point: not null, Comma: null });
        int forComma = distinct.Count(value => value is { Point: null, Comma: not null });
        var doubtful = distinct.Find(value => value is { Point: not null, Comma: not null } && value.Point != value.Comma);
        bool usesComma = forComma > forPoint;
        if (forPoint == 0 && forComma == 0 && doubtful is not null)
        {
            // Semicolons go with decimal commas, and commas with decimal points. Elsewhere the kind of number decides.
            var (field, point, comma) = doubtful;
            usesComma = table.Separator == ';' || (table.Separator != ',' && comma > point != PrefersDecimals);
            bool isUsual = PrefersDecimals
                ? table.Separator is ',' or ';' && usesComma == comma < point
                : table.Separator == ',' && comma < point;
            if (!isUsual)
            {
                diagnostics.Add(Catalog.AmbiguousNumber(
                    field, (usesComma ? comma : point)!.Value, (usesComma ? point : comma)!.Value));
            }
        }

        var numbers = new decimal?[distinct.Count];
        for (int index = 0; index < numbers.Length && !diagnostics.IsFull; index++)
        {
            var (at, point, comma) = distinct[index];
            decimal? number = usesComma ? comma : point, other = usesComma ? point : comma;
            if (number is >= 0 and <= Limits.Number)
            {
                numbers[index] = WithoutTrailingZeros(number.Value);
                continue;
            }

            string expected = number is null && other is not null
                ? $"a number with a decimal {(usesComma ? "comma" : "point")}, as the others in its column are"
                : $"{what} from 0 to {Wording.Number(Limits.Number)}";
            diagnostics.Add(Catalog.BadValue(at, expected, hint));
        }

        return numbers;
    }

    /// <summary>A number with this decimal mark, and perhaps with groups of thousands and a unit that counts pieces.</summary>
    public static decimal? Parse(string text, char mark)
    {
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent | NumberStyles.AllowLeadingSign;
        if (text.Length < 19 && long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long plain))
        {
            return plain;
        }

        if (text.Length > 60 || Number().Match(text) is not { Success: true } match)
        {
            return null;
        }

        string group = match.Groups["group"].Value, decimals = match.Groups["decimals"].Value;
        string whole = group.Length == 0
            ? match.Groups["whole"].Value
            : match.Groups["whole"].Value.Replace(group, "", StringComparison.Ordinal);
        if (group == $"{mark}" && decimals.Length == 0 && match.Groups["whole"].ValueSpan.Count(mark) == 1)
        {
            (whole, decimals, group) = (whole[..^3], mark + whole[^3..], "");
        }

        return group != $"{mark}" && (decimals.Length == 0 || decimals[0] == mark)
            && decimal.TryParse(whole + decimals.Replace(',', '.') + match.Groups["power"].Value, Style,
                CultureInfo.InvariantCulture, out decimal number)
            ? number
            : null;
    }

    public static string WithoutCurrency(string text) => text.Trim('$', '€', '£', '¥', '₹', ' ');

    /// <summary>A decimal remembers its zeros, and 12.50 would be shown differently from 12.5.</summary>
    public static decimal WithoutTrailingZeros(decimal number) =>
        number.Scale == 0 ? number : number / 1.000000000000000000000000000m;

    [GeneratedRegex(@"^(?<whole>[+-]?([1-9][0-9]{0,2}(?<group>[.,'’ \u202F\u2009])([0-9]{2,3}\k<group>)*[0-9]{3}|[0-9]*))"
        + @"(?<decimals>[.,][0-9]*)?(?<power>e[+-]?[0-9]+)?( ?(pcs?|ea|each|st|stk|stück|units?|pieces)\.?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Number();

    /// <summary>A value, as it reads with a decimal point and with a decimal comma.</summary>
    private sealed record Written(Field At, decimal? Point, decimal? Comma);
}
