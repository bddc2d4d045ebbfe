using CellFormation.Data.Columns;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Times;

/// <summary>Where one kind of time stands, and what gives its unit.</summary>
/// <param name="Role">A time for one piece, a total time or a setup time.</param>
/// <param name="Columns">One column, or one for each step of a route.</param>
/// <param name="IsStated">Whether a statement asks for it, so that its faults matter to every model.</param>
internal sealed record TimeSource(Role Role, int[] Columns, bool IsStated)
{
    /// <summary>The seconds in the unit of the whole column.</summary>
    public decimal? Seconds { get; private init; }

    public int? UnitColumn { get; private init; }

    public int Rank { get; private init; }

    /// <summary>Another column whose heading fits as well.</summary>
    public int? Rival { get; private init; }

    public static TimeSource? Find(ColumnMap map, Role role)
    {
        var (header, mapping) = (map.Header, map.Header.Request[role.Keyword()]);
        if (mapping?.Is("none") == true)
        {
            return null;
        }

        int? stated = header.Stated(role);
        var guesses = stated is null ? Guesses(map, role) : [];
        if (mapping is not null && stated is null && guesses.Count == 0 && role == Role.Time)
        {
            // "time in min" gives the unit of whatever running time there is.
            (role, guesses) = (Role.TotalTime, Guesses(map, Role.TotalTime));
        }

        if (stated is null && guesses.Count == 0)
        {
            return mapping is null ? null : throw new DataFaultException(Catalog.ColumnsUnknown(
                header.Corner, [mapping.Keyword], null, header.Named, $"write its heading after '{mapping.Keyword}'"));
        }

        int column = stated ?? guesses[0].Column;
        int[] columns = map.Machine is null ? StepColumns.SeriesFrom(header, column) : [column];
        decimal? seconds = mapping?.Unit is null ? UnitOfHeading(header, column) : mapping.UnitSeconds;
        return new(role, columns, mapping is not null)
        {
            Seconds = seconds,
            UnitColumn = seconds is not null ? null
                : mapping?.Unit is { } unit ? header.ColumnOf(unit.Value)
                    ?? throw new DataFaultException(Catalog.UnknownUnit(unit))
                : FindUnits(header, column),
            Rank = stated is null ? guesses[0].Rank : TimeHeading.PerPiece,
            Rival = guesses.Find(other => other.Rank == guesses[0].Rank && !columns.Contains(other.Column))?.Column,
        };
    }

    /// <summary>What follows the keyword in its statement.</summary>
    public string Statement(Header header) => Names.Quoted(header.NameOf(Columns[0]))
        + (Seconds is { } seconds ? $" in {UnitWords.Name(seconds)}"
            : UnitColumn is { } units ? $" in {Names.Quoted(header.NameOf(units))}"
            : "");

    /// <summary>The unit may also stand in a row of its own, below the headings.</summary>
    private static decimal? UnitOfHeading(Header header, int column) => TimeHeading.Parse(header.Headings[column])?.Seconds
        ?? TimeHeading.UnitIn(header.Headings[column]) ?? (header.Sample is [var first, ..] ? UnitIn(first[column]) : null);

    private static decimal? UnitIn(string text) => UnitWords.Seconds(text.Trim('(', ')', '[', ']'));

    private static List<Ranked> Guesses(ColumnMap map, Role role)
    {
        var header = map.Header;
        List<Ranked> found = [];
        foreach (int column in header.Columns)
        {
            // A column called "Time" may also say when something happened.
            if (TimeHeading.Parse(header.Headings[column]) is { } heading && heading.Role == role && !map.Uses(column)
                && !header.IsStated(column) && header.Values(column).Find(text => UnitIn(text) is null) is { } first
                && !(first.Length > 9 && first.Contains(':') && Timestamp.Parse(first).IsValid)
                && UnitWords.InColumn(first) is null)
            {
                found.Insert(found.FindLastIndex(other => other.Rank <= heading.Rank) + 1, new(column, heading.Rank));
            }
        }

        return found;
    }

    /// <summary>A column of units belongs to the times that its heading names, or else to those on its left.</summary>
    private static int? FindUnits(Header header, int times)
    {
        bool HoldsUnits(int column) =>
            header.Values(column).Count > 0 && header.Values(column).All(text => UnitWords.InColumn(text) is not null);
        string name = Headings.Key(header.Headings[times]);
        var units = header.Columns.Where(HoldsUnits).ToList();
        int named = units.FindIndex(
            column => name.Length > 0 && Headings.Key(header.Headings[column]).StartsWith(name, StringComparison.Ordinal));

        // SAP puts each unit before its value, so a unit on the left that follows no number leaves the side open.
        bool isOpen = units.Contains(times - 1) && (times < 2 || !header.Profile(times - 2).AreNumbers
            || header.Profile(units[^1] + 1 < header.Headings.Length ? units[^1] + 1 : units[^1]).AreNumbers);
        return named >= 0 ? units[named]
            : units.Contains(times + 1) && !isOpen ? times + 1
            : units is [var only] && Headings.Key(header.Headings[only]) is "timeunit" or "timeunits" or "zeiteinheit" ? only
            : null;
    }

    private sealed record Ranked(int Column, int Rank);
}
