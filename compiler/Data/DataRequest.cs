using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>A data file to read, with the mapping statements that say what is where in it.</summary>
/// <param name="Path">The path to open.</param>
/// <param name="NamedAt">Where the user named the file.</param>
/// <param name="Mappings">At most one for each keyword.</param>
internal sealed record DataRequest(string Path, SourceSpan NamedAt, IReadOnlyList<Mapping> Mappings);

/// <summary>A mapping statement. The keyword is in lower case.</summary>
internal sealed record Mapping(string Keyword, string Value, SourceSpan Span, SourceSpan ValueSpan);
