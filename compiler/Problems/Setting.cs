namespace CellFormation.Problems;

/// <summary>The model statements that hold one value. Stating one again replaces the inherited value.</summary>
internal enum Setting
{
    Instance,
    Cells,
    MachinesPerCell,
    PartsPerCell,
    WorkPerCell,
    Utilization,
    Budget,
    RelocationLimit,
    Objective,
    Formulation,
    Plans,
    TimeLimit,
    Gap,
    Baseline,
    Alternatives,
    Stop,
}

internal static class SettingSpelling
{
    public static string Spelling(this Setting setting) => setting switch
    {
        Setting.MachinesPerCell => "machines per cell",
        Setting.PartsPerCell => "parts per cell",
        Setting.WorkPerCell => "work per cell",
        Setting.RelocationLimit => "relocation limit",
        Setting.TimeLimit => "time limit",
        Setting.Stop => "stop when",
        _ => setting.ToString().ToLowerInvariant(),
    };
}
