using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>All that is said of one work centre. <paramref name="IsStated"/> tells whether a statement names it.</summary>
internal sealed record WorkCenterDescription(WorkCenterRow Row, bool IsStated);

/// <summary>Gathers the rows and the statement of each work centre. A statement wins over the rows, field by field.</summary>
internal sealed class WorkCenterDescriptions(DiagnosticBag diagnostics)
{
    private readonly ValueBinder values = new(diagnostics);

    public List<WorkCenterDescription> Gather(IEnumerable<WorkCenterRow> rows, IEnumerable<WorkCenterStatement> statements)
    {
        OrderedDictionary<string, WorkCenterDescription> all = new(Names.Comparer);
        foreach (var same in rows.Select(InRange).GroupBy(row => row.Name, Names.Comparer))
        {
            all[same.Key] = new(Merge([.. same]), IsStated: false);
        }

        var stated = new NameTable("work center", diagnostics);
        foreach (var statement in statements.Where(statement => stated.Declare(statement.Name.Value, statement.Name.Span) >= 0))
        {
            var row = InRange(Bind(statement));
            all[row.Name] = new(all.GetValueOrDefault(row.Name) is { } table ? Override(table.Row, row) : row, IsStated: true);
        }

        return [.. all.Values];
    }

    private static WorkCenterRow Override(WorkCenterRow table, WorkCenterRow stated) => stated with
    {
        Count = stated.Count ?? table.Count,
        Hours = stated.Hours ?? table.Hours,
        Price = stated.Price ?? table.Price,
        Members = stated.Members.IsEmpty ? table.Members : stated.Members,
    };

    private WorkCenterRow Merge(List<WorkCenterRow> rows)
    {
        decimal? Agreed(string field, Func<WorkCenterRow, decimal?> valueOf)
        {
            var first = rows.Find(row => valueOf(row) is not null) ?? rows[0];
            if (rows.Find(row => valueOf(row) is { } value && value != valueOf(first)) is { } other)
            {
                diagnostics.Add(Catalog.WorkCenterRowsDiffer(
                    other.Span, other.Name, field, valueOf(other)!.Value, valueOf(first)!.Value, first.Span));
            }

            return valueOf(first);
        }

        return rows[0] with
        {
            Count = (int?)Agreed("count", row => row.Count),
            Hours = Agreed("hours", row => row.Hours),
            Price = Agreed("price", row => row.Price),
            Members = [.. rows.SelectMany(row => row.Members).DistinctBy(member => member.Name, Names.Comparer)],
        };
    }

    private WorkCenterRow Bind(WorkCenterStatement statement)
    {
        var (fields, members) = (new NameTable("field", diagnostics), new NameTable("machine", diagnostics));
        var given = statement.Fields.Where(field => fields.Declare(field.Keyword.Value, field.Keyword.Span) >= 0).ToList();
        decimal? Field(string keyword, int decimals) =>
            given.Find(field => field.Keyword.IsKeyword(keyword)) is { } found ? values.Number(found.Value, decimals) : null;

        return new(statement.Name.Value, statement.Name.Span)
        {
            Count = (int?)Field("count", decimals: 0),
            Hours = Field("hours", Limits.Decimals),
            Price = Field("price", Limits.Decimals),
            Members =
            [
                .. statement.Members.Where(member => members.Declare(member.Value, member.Span) >= 0)
                    .Select(member => new WorkCenterMember(member.Value, member.Span)),
            ],
        };
    }

    /// <summary>The row without the values that it may not have, which are reported.</summary>
    private WorkCenterRow InRange(WorkCenterRow row)
    {
        decimal? Checked(string field, decimal? value, bool mayBeZero, int most)
        {
            if (value is not { } given || (given >= 0 && given <= most && (given > 0 || mayBeZero)))
            {
                return value;
            }

            diagnostics.Add(Catalog.WorkCenterOutOfRange(row.Span, row.Name, field, given, mayBeZero, most));
            return null;
        }

        return row with
        {
            Count = (int?)Checked("count", row.Count, mayBeZero: false, Limits.Machines),
            Hours = Checked("hours", row.Hours, mayBeZero: false, Limits.Hours),
            Price = Checked("price", row.Price, mayBeZero: true, Limits.Number),
        };
    }
}
