using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Data.SideTables;

/// <summary>The table of <c>demand from</c>, joined to the shop by part. A part's rows add up.</summary>
internal sealed class Forecast(Header header, int partColumn, int demandColumn)
{
    /// <summary>The shop with the forecast's demands, or null after reporting what is wrong.</summary>
    public static Instance? Join(Instance shop, DataRequest request, DiagnosticBag diagnostics) =>
        DataFaultException.Guard(diagnostics, () =>
    {
        request.AllowOnly("a forecast", diagnostics, "part", "demand");
        return TableFile.Open(request, diagnostics)?.Choose(
            table => Recognise(table, request, shop),
            tables => Header.Explain(tables, request, Role.Part, Role.Demand),
            sheet => RoutingTable.Recognise(sheet, request with { Mappings = [] }, acceptsVague: false) is null)
                .Content.Join(shop, diagnostics);
    });

    private static Forecast? Recognise(Table table, DataRequest request, Instance shop)
    {
        var names = shop.Parts.Select(part => part.Name).ToHashSet(Names.Comparer);
        foreach (var header in Header.Candidates(table, request))
        {
            // Of "Part no" and "Part name", the one that the routes use.
            int? part = header.Find(Role.Part, guess => header.Values(guess.Column).Any(names.Contains))
                ?? header.Find(Role.Part);
            var others = header.Row?.Filled.Where(column => column != part && column < header.Headings.Length).ToList();
            int? demand = header.Find(Role.Demand)
                ?? (others is [var only] && header.Values(only).FirstOrDefault() is [>= '0' and <= '9', ..] ? only : null);
            if (part is not null && demand is not null && part != demand)
            {
                return new(header, part.Value, demand.Value);
            }
        }

        return null;
    }

    private Instance Join(Instance shop, DiagnosticBag diagnostics)
    {
        header.ReportRival(Role.Demand, demandColumn, diagnostics);
        var forecasts = ReadRows(diagnostics);
        var match = Matcher(shop);
        var demands = new decimal?[shop.Parts.Length];
        List<Field> unrouted = [];
        foreach (var (at, demand) in forecasts)
        {
            if (match(at.Text) is not { } part)
            {
                unrouted.Add(at);
            }
            else if ((demands[part] = (demands[part] ?? 0) + demand) > Limits.Number)
            {
                throw new DataFaultException(
                    Catalog.PastLimit(at.Span, $"units of demand for part {Wording.Quote(at.Text)}", Limits.Number));
            }
        }

        Report(shop, demands, unrouted, diagnostics);
        var parts = shop.Parts.Zip(
            demands, (part, demand) => part with { Demand = NumberColumn.WithoutTrailingZeros(demand ?? 0) });
        return shop with { Parts = [.. parts] };
    }

    private List<(Field Part, decimal Demand)> ReadRows(DiagnosticBag diagnostics)
    {
        var numbers = new NumberColumn(header.Table);
        Remarks remarks = new(), withoutDemand = new();
        var parts = new OrderedDictionary<string, (Field At, List<int> Values)>(Names.Comparer);
        List<int>? values = null, lastValues = null;
        Row? unnamedLast = null;
        foreach (var row in header.Body(diagnostics))
        {
            var (name, demand) = (row.At(partColumn), row.At(demandColumn));
            if (Remarks.IsTotal(row.First.Text) || header.IsRepeatedBy(row)
                || name.Text.EndsWith(" Total", StringComparison.Ordinal)
                || (name.IsEmpty && demand.IsEmpty) || (demand.IsEmpty && Remarks.IsNote(name.Text)))
            {
                remarks.LeaveOut(row);
                continue;
            }

            if (!name.IsEmpty && parts.TryAdd(name.Text, (name, [])) && parts.Count > Limits.Parts)
            {
                throw new DataFaultException(Catalog.PastLimit(name.Span, "parts", Limits.Parts));
            }

            values = name.IsEmpty ? values : parts[name.Text].Values;
            if (values is null)
            {
                diagnostics.Add(Catalog.ValueMissing(name, "part"));
            }
            else if (demand.IsEmpty)
            {
                withoutDemand.LeaveOut(row);
            }
            else if (header.Fits(row, diagnostics))
            {
                values.Add(numbers.Add(demand));
                (lastValues, unnamedLast) = (values, name.IsEmpty ? row : null);
            }
        }

        // A last row without a part continues the part above it, unless it is the sum of the column.
        var read = numbers.ReadRounded("a demand", null, diagnostics);
        decimal Sum(List<int> indexes) => indexes.Sum(index => read[index] ?? 0);
        if (unnamedLast is not null && parts.Count > 1 && parts.Values.Sum(part => Sum(part.Values)) == 2 * read[lastValues![^1]])
        {
            lastValues.RemoveAt(lastValues.Count - 1);
            remarks.LeaveOut(unnamedLast);
        }

        remarks.Report("a total, a note or a repeated header", diagnostics);
        withoutDemand.Report("a forecast without a number", diagnostics);
        return [.. parts.Values.Select(part => (part.At, Sum(part.Values)))];
    }

    /// <summary>
    /// Finds a part by name. Spreadsheets drop the leading zeros of a number, so 4711 also finds the only 004711.
    /// </summary>
    private static Func<string, int?> Matcher(Instance shop)
    {
        var exact = shop.Parts.Index().ToDictionary(part => part.Item.Name, part => part.Index, Names.Comparer);
        var numeric = exact.Where(part => part.Key.All(char.IsAsciiDigit))
            .ToLookup(part => part.Key.TrimStart('0'), part => part.Value);
        return name => exact.TryGetValue(name, out int index)
            ? index
            : numeric[name.TrimStart('0')].ToList() is [var only] ? only : null;
    }

    private void Report(Instance shop, decimal?[] demands, List<Field> unrouted, DiagnosticBag diagnostics)
    {
        var file = InputFile.Whole(header.Request.Path);
        List<string> missing = [.. shop.Parts.Where((_, index) => demands[index] is null).Select(part => part.Name)];
        (string, string)[] mapping =
            [.. header.Table.Mapping, ("part", Names.Quoted(header.NameOf(partColumn))),
                ("demand", Names.Quoted(header.NameOf(demandColumn)))];
        if (missing.Count == demands.Length && missing.Count > 0)
        {
            diagnostics.Add(Catalog.ForecastUnrelated(
                file, header.NameOf(partColumn), missing[0], header.Request.HowToState("part", "…")));
            return;
        }

        diagnostics.Add(Catalog.DataRead(
            file, $"the demand of {Wording.Count(demands.Length - missing.Count, "part")}{DataReading.Describe(mapping)}"));
        if (missing.Count > 0)
        {
            diagnostics.Add(Catalog.NoForecast(header.Request.NamedAt, missing));
        }

        if (unrouted.Count > 0)
        {
            diagnostics.Add(Catalog.ForecastWithoutRouting(unrouted[0], unrouted.ConvertAll(field => field.Text)));
        }
    }
}
