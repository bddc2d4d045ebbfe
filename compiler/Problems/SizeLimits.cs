namespace CellFormation.Problems;

/// <summary>A problem's three ranges, by the setting that states each.</summary>
internal static class SizeLimits
{
    public static ImmutableArray<Setting> All { get; } = [Setting.Cells, Setting.MachinesPerCell, Setting.PartsPerCell];

    public static CountRange LimitOf(this Problem problem, Setting limit) => limit switch
    {
        Setting.Cells => problem.Cells,
        Setting.MachinesPerCell => problem.MachinesPerCell,
        Setting.PartsPerCell => problem.PartsPerCell,
        _ => throw new ArgumentOutOfRangeException(nameof(limit)),
    };

    public static Problem WithLimit(this Problem problem, Setting limit, CountRange range) => limit switch
    {
        Setting.Cells => problem with { Cells = range },
        Setting.MachinesPerCell => problem with { MachinesPerCell = range },
        Setting.PartsPerCell => problem with { PartsPerCell = range },
        _ => throw new ArgumentOutOfRangeException(nameof(limit)),
    };

    /// <summary>The limit goes back to its default. A lower end of 0 stays, since it allows more than the default does.</summary>
    public static Problem WithoutLimit(this Problem problem, Setting limit) =>
        problem.WithLimit(limit, new(Math.Min(1, problem.LimitOf(limit).Min), null));

    /// <summary>Whether the limit rules out anything that its default allows.</summary>
    public static bool Restricts(this Problem problem, Setting limit) =>
        problem.LimitOf(limit) is { Min: > 1 } or { Max: not null };
}
