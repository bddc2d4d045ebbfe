using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>What a run's cells are called. No two have one name, and no new cell has the name of one in the baseline.</summary>
internal static class CellNames
{
    /// <summary>A scored block names its own cells. Others keep their name in the baseline, or have a number.</summary>
    public static string[] Of(int cellCount, NamedLayout? scored, BaselineComparison? baseline)
    {
        HashSet<string> taken = new(scored?.CellNames ?? baseline?.CellNames ?? [], StringComparer.OrdinalIgnoreCase);
        bool keepsNames = scored is null && baseline is not null;
        var names = new string[cellCount];
        for (int cell = 0; cell < cellCount; cell++)
        {
            string? given = keepsNames ? baseline!.Origins[cell] : scored?.CellNames.ElementAtOrDefault(cell);
            names[cell] = given ?? (keepsNames ? Unused("New ", 1, taken) : Unused("", cell + 1, taken));
        }

        return names;
    }

    private static string Unused(string prefix, int number, HashSet<string> taken)
    {
        while (!taken.Add($"{prefix}{number}"))
        {
            number++;
        }

        return $"{prefix}{number}";
    }
}
