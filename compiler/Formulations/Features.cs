namespace CellFormation.Formulations;

/// <summary>What a problem may ask that some formulation cannot honour.</summary>
[Flags]
internal enum Features
{
    None = 0,
    CellRange = 1,
    OtherObjectives = 2,
    MachineRules = 4,
    AlternativePlans = 8,
    LowerCellSize = 16,
    MoreCellsThanMachines = 32,
    MoreCellsThanParts = 64,

    /// <summary>What the paper's models of exceptions take.</summary>
    DirectModel = AlternativePlans | LowerCellSize | MoreCellsThanMachines | MoreCellsThanParts,
    All = DirectModel | CellRange | OtherObjectives | MachineRules,
}
