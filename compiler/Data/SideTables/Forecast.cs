using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Data.SideTables;

/// <summary>The table of <c>demand from</c>, joined to the shop by part. A part's rows add up.</summary>
internal sealed class Forecast(ForecastMap map, Func<string, int?> match)
{
    private readonly Header header = map.Header;

    /// <summary>The shop with the forecast's demands, or null after reporting what is wrong.</summary>
    public static Instance? Join(Instance shop, DataRequest request, DiagnosticBag diagnostics) =>
        DataFaultException.Guard(diagnostics, () =>
    {
        request.AllowOnly("a forecast", diagnostics, "part", "demand");
        var match = Matcher(shop);
        return new Forecast(ForecastMap.Choose(request, name => name.Length > 0 && match(name) is not null, diagnostics), match)
            .Join(shop, diagnostics);
    });

    private Instance Join(Instance shop, DiagnosticBag diagnostics)
    {
        header.Table.NeedResults(map.Part, map.Demand);
        if (map.Demand is { } column)
        {
            Doubts.ReportRivalHeading(header, Role.Demand, column, diagnostics);
        }

        var forecasts = new ForecastRows(map, diagnostics).Read();
        header.Table.ReportNotes(diagnostics);
        var demands = new decimal?[shop.Parts.Length];
        List<Field> unrouted = [];
        foreach (var (at, demand) in forecasts)
        {
            if ((match(at.Name) ?? match(at.Text)) is not { } part)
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
        if (missing.Count == demands.Length && missing.Count > 0)
        {
            diagnostics.Add(Catalog.ForecastUnrelated(
                file, header.NameOf(map.Part), missing[0], header.Columns
                    .Where(column =>
                        header.Values(column).Count(name => match(name) is not null) * 2 > header.Values(column).Count)
                    .Select(column => header.Request.HowToState(header.Statement(Role.Part, column))).FirstOrDefault()));
            return;
        }

        diagnostics.Add(Catalog.DataRead(
            header.Request,
                $"the demand of {Wording.Count(demands.Length - missing.Count, "part")}{DataReading.Describe(map.Mapping)}"));
        if (missing.Count > 0)
        {
            diagnostics.Add(Catalog.NoForecast(header.Request.NamedAt, missing));
        }

        if (unrouted.Count > 0)
        {
            diagnostics.Add(Catalog.ForecastWithoutRouting(unrouted[0], unrouted.ConvertAll(field => field.Name)));
        }
    }
}
