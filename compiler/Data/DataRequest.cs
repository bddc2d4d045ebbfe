using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>A data file to read, with the mapping statements that say what is where in it.</summary>
/// <param name="Path">The path to open.</param>
/// <param name="NamedAt">Where the user named the file.</param>
/// <param name="Mappings">At most one for each keyword.</param>
internal sealed record DataRequest(string Path, SourceSpan NamedAt, IReadOnlyList<Mapping> Mappings)
{
    /// <summary>Whether <c>demand from</c> gives the demand, so that a demand column in this file is of no concern.</summary>
    public bool HasForecast { get; init; }

    public Mapping? this[string keyword] => Mappings.FirstOrDefault(mapping => mapping.Keyword == keyword);

    /// <summary>Tells where mapping statements go. A file that was named on the command line has no block for them yet.</summary>
    public string HowToState(string statements) => NamedAt.Length > 0
        ? $"write: from {NamedAt.Text} {{ {statements} }}"
        : $"write in a .cell file: instance shop from {Names.Quoted(System.IO.Path.GetFileName(Path))} {{ {statements} }}";

    public string HowToState(string keyword, string value) => HowToState($"{keyword} {Names.Quoted(value)}");

    /// <summary>Reports each statement that has none of these keywords, since no statement is dropped silently.</summary>
    public void AllowOnly(string shape, DiagnosticBag diagnostics, params string[] keywords) => diagnostics.AddRange(
        Mappings.Where(mapping => !keywords.Contains(mapping.Keyword))
            .Select(odd => Catalog.MappingDoesNotApply(odd.Span, shape)));
}

/// <summary>A mapping statement. The keyword is in lower case.</summary>
internal sealed record Mapping(string Keyword, string Value, SourceSpan Span, SourceSpan ValueSpan)
{
    /// <summary>Whether the value is this word, written bare. In quotes it is always a heading.</summary>
    public bool Is(string word) => Names.Comparer.Equals(ValueSpan.Text, word);
}
