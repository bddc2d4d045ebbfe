using CellFormation.Data.Columns;

namespace CellFormation.Data.Times;

/// <summary>The columns in which the usual systems say that a running time is not for one piece.</summary>
internal static class TimeBasis
{
    /// <summary>The column that tells times for a piece from times for a whole lot.</summary>
    public static int? FindLotFlag(Header header) =>
        header.FirstColumn(column => header.Profile(column).Distinct is [_, ..] values
            && values.TrueForAll(text => IsPerLot(header.Headings[column], text) is not null));

    /// <summary>Null if the value says neither. Epicor's code for fixed hours is HR, and ERPNext ticks "Fixed Time".</summary>
    public static bool? IsPerLot(string heading, string text) => (Headings.Key(heading), Headings.Key(text)) switch
    {
        ("stdformat", var code) => code is "hr" or "fixedhours",
        ("fixedtime", "0" or "1") => text == "1",
        (_, "perpiece" or "perunit" or "perpart" or "peritem") => false,
        (_, "perlot" or "perbatch") => true,
        _ => null,
    };

    /// <summary>ERPNext gives times for the quantity of the bill of material, and Business Central for its lot size.</summary>
    public static int? FindOwnBase(Header header) =>
        IsErpNext(header) ? header.ColumnOf("Quantity")
        : header.ColumnOf("Routing No.") is not null && header.ColumnOf("Run Time") is not null ? header.ColumnOf("Lot Size")
        : null;

    /// <summary>In ERPNext a time is also divided by the operation's batch size.</summary>
    public static bool IsErpNext(Header header) =>
        Array.Exists(header.Headings, heading => heading.EndsWith("(Operations)", StringComparison.OrdinalIgnoreCase));

    /// <summary>A base quantity as a number. Epicor writes letters for each, a hundred, a thousand and ten thousand.</summary>
    public static string AsNumber(string text) => text switch
    {
        "E" => "1",
        "C" => "100",
        "M" => "1000",
        "T" => "10000",
        _ => text,
    };
}
