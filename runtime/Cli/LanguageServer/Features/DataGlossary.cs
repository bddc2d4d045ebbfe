namespace CellFormation.Cli.LanguageServer;

/// <summary>The keywords that say how to read data files.</summary>
internal static class DataGlossary
{
    /// <summary>Further tables, which any instance may have.</summary>
    public static readonly GlossaryEntry[] Tables =
    [
        new("demand", "demand from \"forecast.csv\"", "Takes each part's demand from another table."),
        new("work", "work centers from \"centers.csv\"", "Takes each work center's count, hours and price from a table."),
        new("machines", "machines from \"resources.csv\"", "Takes from a table which work center each machine belongs to."),
    ];

    public static readonly GlossaryEntry[] Entries =
    [
        new("part", "part \"Item no\"", "The column that names the part."),
        new("machine", "machine \"Work center\"", "The column that names the machine or work center."),
        new("route", "route \"Routing\"", "The column that holds a whole route, such as `Saw -> Mill`."),
        new("plan", "plan \"Version\"", "The column that tells a part's alternative plans apart."),
        new("sequence", "sequence \"Op no\"", "The column that puts a part's operations in order."),
        new("demand", "demand \"Quantity\"", "The column with the part's demand. With `demand rows`, each row is one piece."),
        new("sheet", "sheet \"Operations\"", "The sheet of the workbook to read."),
        new("rows", "rows parts", "What the rows of a matrix stand for: `machines` or `parts`."),
        new("time", "time \"Run Time\" in min", "The column with an operation's time for one piece."),
        new("total", "total time \"Actual Hours\" in h", "The column with an operation's time for the whole demand."),
        new("setup", "setup time \"Setup\" in h", "The column with an operation's time for one setup."),
        new("in", "time \"Run Time\" in min", "The unit: `ms`, `s`, `min`, `h`, or the heading of a column of units."),
        new("base", "base quantity \"Base Qty\"", "The column with the number of pieces that the time is for."),
        new("lot", "lot \"Lot Size\"", "The column with the number of pieces for each setup."),
        new("start", "start \"Start Timestamp\"", "The column of an event log that says when an operation began."),
        new("end", "end \"Complete Timestamp\"", "The column of an event log that says when an operation ended."),
        new("cost", "cost \"Unit Cost\"", "The column with what a plan costs for each piece."),
        new("work", "work center \"Work Center\"", "The column that names the work center of each machine."),
        new("count", "count \"Machines\"", "The column with the number of machines in a work center."),
        new("hours", "hours \"Available Hours\"", "The column with the hours that each machine has in the demand's period."),
        new("price", "price \"Price\"", "The column with what one more machine costs."),
        new("where", "where \"Plant\" = \"1000\", \"1100\"", "Keeps the rows with one of these values. `!=` drops them."),
        new("join", "join \"operations.csv\" on \"op_id\"", "Adds the columns of another table's matching row."),
        new("separator", "separator \":\"", "The character between the columns of a text file."),
        new("alternatives", "alternatives by sequence", "Rows with the same sequence number are machines to choose from."),
        Tables[2],
    ];
}
