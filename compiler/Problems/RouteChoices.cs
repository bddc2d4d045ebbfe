namespace CellFormation.Problems;

/// <summary>Multiplies a route whose operations have a choice of machines into plain routes.</summary>
internal static class RouteChoices
{
    /// <summary>The most operations that the routes of one instance may multiply into.</summary>
    public const int MostOperations = 5_000_000;

    /// <summary>
    /// Every way to take one option of each operation, with the first options first. Null if there are more than
    /// <paramref name="most"/>, which is found before any is built.
    /// </summary>
    public static List<T[]>? Multiply<T>(IReadOnlyList<IReadOnlyList<T>> operations, int most)
    {
        long count = 1;
        for (int i = 0; i < operations.Count && count <= most; i++)
        {
            count *= operations[i].Count;
        }

        return count > most ? null : [.. Enumerable.Range(0, (int)count).Select(number => Route(operations, number))];
    }

    /// <summary>The name of one of the routes of a named plan, such as <c>cast.2</c>. The index is from 0.</summary>
    public static string NameOf(string plan, int index, int count) => count == 1 ? plan : $"{plan}.{index + 1}";

    /// <summary>Whether <see cref="NameOf"/> gives this name to one of several routes of that plan.</summary>
    public static bool IsRouteOf(string name, string plan) =>
        name.StartsWith($"{plan}.", StringComparison.OrdinalIgnoreCase) && name[(plan.Length + 1)..] is [_, ..] number
        && number.All(char.IsAsciiDigit);

    // The options are the digits of the route's number, with the last operation's changing fastest.
    private static T[] Route<T>(IReadOnlyList<IReadOnlyList<T>> operations, int number)
    {
        var route = new T[operations.Count];
        for (int i = route.Length - 1; i >= 0; i--)
        {
            (number, int option) = Math.DivRem(number, operations[i].Count);
            route[i] = operations[i][option];
        }

        return route;
    }
}
