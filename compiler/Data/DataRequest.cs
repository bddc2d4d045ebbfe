using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>A data file to read, with the statements that say what is where in it.</summary>
/// <param name="Path">The path to open.</param>
/// <param name="NamedAt">Where the user named the file.</param>
/// <param name="Mappings">At most one for each keyword.</param>
internal sealed record DataRequest(string Path, SourceSpan NamedAt, IReadOnlyList<Mapping> Mappings)
{
    /// <summary>The words before the file's name, as in "demand from".</summary>
    public string Introduction { get; init; } = "from";

    /// <summary>Further files with the same columns, whose rows follow those of the first.</summary>
    public IReadOnlyList<string> MorePaths { get; init; } = [];

    public IReadOnlyList<WhereStatement> Filters { get; init; } = [];

    public IReadOnlyList<JoinRequest> Joins { get; init; } = [];

    /// <summary>Whether <c>demand from</c> gives the demand, so that a demand column in this file is of no concern.</summary>
    public bool HasForecast { get; init; }

    /// <summary>The work centre that a machine will belong to. A choice between its machines is no choice.</summary>
    public Func<string, string> CenterOf { get; init; } = machine => machine;

    public Mapping? this[string keyword]
    {
        get
        {
            foreach (var mapping in Mappings)
            {
                if (mapping.Keyword == keyword)
                {
                    return mapping;
                }
            }

            return null;
        }
    }

    /// <summary>The statements whose columns the table must have.</summary>
    public List<Mapping> NamedColumns =>
        [.. Mappings.Where(mapping => mapping.MayNameColumn && !(mapping.Keyword == "demand" && mapping.Is("rows"))
        && Array.Exists(Roles.Mappable, role => role.Keyword() == mapping.Keyword))];

    /// <summary>Tells where mapping statements go. A file that was named on the command line has no block for them yet.</summary>
    public string HowToState(string statements) => NamedAt.Length > 0
        ? $"write: {Introduction} {NamedAt.Text} {{ {statements} }}"
        : $"write in a .cell file: instance shop from {Names.Quoted(System.IO.Path.GetFileName(Path))} {{ {statements} }}";

    public string HowToState(string keyword, string value) => HowToState($"{keyword} {Names.Quoted(value)}");

    /// <summary>Reports each statement that has none of these keywords, since no statement is dropped silently.</summary>
    public void AllowOnly(string shape, DiagnosticBag diagnostics, params string[] keywords) => diagnostics.AddRange(
        Mappings.Where(mapping => mapping.Keyword is not ("sheet" or "separator") && !keywords.Contains(mapping.Keyword))
            .Select(odd => Catalog.MappingDoesNotApply(odd.Span, shape)));
}

/// <summary>A table whose columns are added to the rows that agree with it in every key.</summary>
internal sealed record JoinRequest(DataRequest Table, IReadOnlyList<JoinKey> Keys);

/// <summary>A mapping statement. The keyword is in lower case. The value is empty in <c>time in min</c>.</summary>
internal sealed record Mapping(string Keyword, string Value, SourceSpan Span, SourceSpan ValueSpan)
{
    /// <summary>What follows <c>in</c>: a unit of time, or the heading of a column of units.</summary>
    public Token? Unit { get; init; }

    public decimal? UnitSeconds => TimeMappingStatement.SecondsIn(Unit);

    /// <summary>The value, if it is a bare number, which stands for a column that has it in every row.</summary>
    public decimal? Number => ValueSpan.Text == Value ? NumberColumn.Parse(Value, '.') : null;

    /// <summary>False where the value is a word or a number that stands in place of a heading.</summary>
    public bool MayNameColumn => Keyword switch
    {
        "part" => true,
        "sequence" => !Is("none") && !Is("rows"),
        "lot" or "hours" => !Is("none") && Number is null,
        _ => !Is("none") && Value.Length > 0,
    };

    /// <summary>Whether the value is this word, written bare. In quotes it is always a heading.</summary>
    public bool Is(string word) => Names.Comparer.Equals(ValueSpan.Text, word);
}
