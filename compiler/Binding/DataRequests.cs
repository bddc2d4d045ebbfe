using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Turns the files and the block of a <c>from</c> or a <c>join</c> into a request to read them.</summary>
internal sealed class DataRequests(DataFolders folders, DiagnosticBag diagnostics)
{
    /// <param name="introduction">The words before the files, as in "demand from".</param>
    /// <param name="files">The names of the files.</param>
    /// <param name="owner">The statement whose block says how to read them.</param>
    /// <param name="outer">The table in whose block the owner stands. A name that is no file's is that of one of its
    /// sheets.</param>
    public DataRequest For(string introduction, IReadOnlyList<Token> files, Statement owner, DataRequest? outer)
    {
        var mappings = Mappings(owner);
        List<string> paths;
        if (files is [var name] && outer is not null && IsSheetOf(outer, name)
            && !mappings.Exists(mapping => mapping.Keyword == "sheet"))
        {
            paths = [outer.Path, .. outer.MorePaths];
            mappings.Add(new("sheet", name.Value, name.Span, name.Span));
        }
        else
        {
            paths = Paths(files);
        }

        var request = new DataRequest(paths[0], files[0].Span.Through(files[^1].Span), mappings)
        {
            Introduction = introduction,
            MorePaths = paths[1..],
            Filters = [.. owner.Children.OfType<WhereStatement>()],
        };
        var joins = owner.Children.OfType<JoinStatement>()
            .Select(join => new JoinRequest(For("join", join.DataFiles, join, request), join.Keys));
        return request with { Joins = [.. joins] };
    }

    private bool IsSheetOf(DataRequest outer, Token name) =>
        Path.GetExtension(outer.Path).StartsWith(".xls", StringComparison.OrdinalIgnoreCase) && folders.Expand(name).Count == 0
        && !(Path.GetExtension(name.Value) is ['.', _, ..] extension && extension.Skip(1).All(char.IsAsciiLetter));

    private List<string> Paths(IReadOnlyList<Token> files)
    {
        List<string> paths = [];
        foreach (var file in files)
        {
            var found = folders.Expand(file);
            if (found.Count == 0 && Wildcard.IsIn(file.Value))
            {
                diagnostics.Add(Catalog.NoFileMatches(file.Span, file.Value));
            }

            // A file that two names stand for is read once.
            paths.AddRange(found.Count == 0 ? [folders.Locate(file)] : found.Except(paths).ToList());
        }

        if (paths.Count > Limits.DataFiles)
        {
            diagnostics.Add(Catalog.PastLimit(files[0].Span, "files for one table", Limits.DataFiles));
        }

        return paths;
    }

    private List<Mapping> Mappings(Statement owner)
    {
        List<Mapping> mappings = [];
        foreach (var mapping in owner.Children.Select(AsMapping).OfType<Mapping>())
        {
            if (mappings.Find(other => other.Keyword == mapping.Keyword) is { } first)
            {
                diagnostics.Add(Catalog.DuplicateName(mapping.Span, "statement", mapping.Keyword, first.Span));
            }
            else
            {
                mappings.Add(mapping);
            }
        }

        return mappings;
    }

    /// <summary>Null for a statement that does not say where something is.</summary>
    private static Mapping? AsMapping(Statement statement) => statement switch
    {
        MappingStatement plain => new(plain.Keyword, plain.Value.Value, plain.Span, plain.Value.Span),
        TimeMappingStatement time => new(time.Keyword, time.Column?.Value ?? "", time.Span, time.Column?.Span ?? time.Span)
        {
            Unit = time.Unit,
        },
        SeparatorStatement separator => new("separator", separator.Text, separator.Span, separator.Value.Span),
        AlternativesBySequenceStatement => new("alternatives", "", statement.Span, statement.Span),
        _ => null,
    };
}
