using System.Text.RegularExpressions;
using CellFormation.Data.Columns;
using CellFormation.Data.Matrices;
using CellFormation.Data.Times;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.SideTables;

/// <summary>Which column of a table of work centres, or of their machines, holds what.</summary>
/// <param name="Header">The table's header.</param>
/// <param name="Name">The work centres.</param>
/// <param name="Member">Their single machines, if each row is one.</param>
/// <param name="Count">How many machines each has.</param>
/// <param name="Hours">The time that one of them is available.</param>
/// <param name="Price">What one more costs.</param>
internal sealed partial record WorkCenterMap(Header Header, int Name, int? Member, int? Count, int? Hours, int? Price)
{
    /// <summary>The seconds in the unit of the available time, which is hours unless the heading names another.</summary>
    public decimal HoursUnit => Hours is { } column && TimeHeading.UnitIn(Header.Headings[column]) is { } unit ? unit : 3_600;

    public ImmutableArray<Stated> Mapping =>
    [
        .. Header.Table.Mapping,
        .. Header.Spell(Role.Machine, Member ?? Name), .. Header.Spell(Role.WorkCenter, Member is null ? null : Name),
        .. Header.Spell(Role.Count, Count), .. Header.Spell(Role.Hours, Hours), .. Header.Spell(Role.Price, Price),
    ];

    /// <summary>Null if the header lacks a name, or says nothing of it.</summary>
    public static WorkCenterMap? Find(Header header, bool listsMembers)
    {
        bool HoldsNumbers(int column) =>
            header.Values(column)
                .Any(text => Entry.Amount(NumberColumn.WithoutCurrency(text).TrimStart('-').TrimEnd('h', ' ')) is not null);

        // "Machines" heads the names in one table, and the counts in another.
        int? count = listsMembers ? header.Stated(Role.Count) : header.Find(Role.Count, guess => HoldsNumbers(guess.Column)
            && (guess.Column > header.Corner.Column || Headings.Find(Role.Machine, header.Headings[guess.Column]) is null));
        int? hours = header.Request["hours"] is not null
            ? header.Stated(Role.Hours)
            : header.FirstColumn(column => !header.IsStated(column) && HoldsNumbers(column) && IsHours(header.Headings[column]));
        int? price = header.Find(Role.Price, guess => HoldsNumbers(guess.Column));

        bool IsFree(int column) => column != count && header.Values(column).Count > 0;
        int? center = header.Find(Role.WorkCenter, guess => IsFree(guess.Column) && (listsMembers || !guess.Fit.IsVague));
        int? machine = header.Find(Role.Machine, guess => IsFree(guess.Column) && guess.Column != center && !guess.Fit.IsVague
            && Headings.Find(Role.WorkCenter, header.Headings[guess.Column]) is not { IsVague: false });
        if (machine is null && (center is null || listsMembers) && header.Request["machine"] is null)
        {
            machine = header.FirstColumn(
                column => column != center && IsFree(column) && Headings.IsPlainName(header.Headings[column]));
        }

        // Beside a machine that is stated, or that has a count, a work centre is only the department that it stands in.
        bool isStated = header.Stated(Role.WorkCenter) is not null;
        bool hasMembers = center is not null && machine is not null
            && (listsMembers || (header.Stated(Role.Machine) is null ? count is null : isStated));
        int? name = hasMembers || isStated
            ? center
            : header.Stated(Role.Machine) ?? (IsUnique(header, center) ? center : machine ?? center);
        bool saysSomething = hasMembers
            || (!listsMembers && (count ?? hours ?? price ?? header.Request["hours"]?.Number) is not null);
        return name is not null && saysSomething
            ? new(header, name.Value, hasMembers ? machine : null, count, hours, price)
            : null;
    }

    /// <summary>
    /// Hours for a day would make every machine look overloaded, and hours that are passed over would set no limit.
    /// </summary>
    public void ReportDoubts(DiagnosticBag diagnostics)
    {
        if (Header.Request["hours"] is not null || Header.Row is null)
        {
            return;
        }

        foreach (int column in Header.Columns.Where(column => column != Count && column != Name && column != Price))
        {
            string heading = Header.Headings[column];
            string? cause = column == Hours && ShortPeriod().IsMatch(heading)
                    ? "is read as the hours, but may be for a shorter time than the demand"
                : Hours is null && Capacity().IsMatch(heading) ? "is not read as the hours, so the machines have no limit"
                : null;
            if (cause is not null)
            {
                diagnostics.Add(Catalog.HoursInDoubt(
                    Header.Row.At(column), cause, Header.Request.HowToState("hours", Header.NameOf(column))));
                return;
            }
        }
    }

    private static bool IsUnique(Header header, int? column) => column is not null && header.Profile(column.Value).IsUnique;

    private static bool IsHours(string heading) =>
        TimeHeading.Parse(heading) is { Seconds: not null } time && !heading.Contains("total", StringComparison.OrdinalIgnoreCase)
        && (time.Role == Role.Hours
            || Headings.Key(heading) is "hours" or "hrs" or "stunden" or "workinghours" or "operatinghours"
            or "machinehours" or "hourspermachine");

    [GeneratedRegex("day|daily|shift|week", RegexOptions.IgnoreCase)]
    private static partial Regex ShortPeriod();

    [GeneratedRegex("capacity|availab|hours|kapazit", RegexOptions.IgnoreCase)]
    private static partial Regex Capacity();
}
