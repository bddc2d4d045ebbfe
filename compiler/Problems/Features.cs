namespace CellFormation.Problems;

/// <summary>
/// What a problem may ask that some solver cannot honour. Each formulation and each method of the engine declares the
/// features that it takes, and <see cref="Needs"/> lists those of a problem.
/// </summary>
[Flags]
internal enum Features
{
    None = 0,
    CellRange = 1 << 0,

    /// <summary>Efficacy, moves, exceptions by demand, or a sum of exceptions and voids.</summary>
    OtherObjectives = 1 << 1,
    MachineRules = 1 << 2,
    AlternativePlans = 1 << 3,
    LowerCellSize = 1 << 4,
    MoreCellsThanMachines = 1 << 5,
    MoreCellsThanParts = 1 << 6,
    AlikeMachines = 1 << 7,

    /// <summary>Hours that the load of some choice of plans would exceed, if the machines stood in different cells.</summary>
    Hours = 1 << 8,
    WorkBalance = 1 << 9,

    /// <summary>Exceptions by hours, and every sum that is not one of exceptions and voids.</summary>
    AnySum = 1 << 10,
    Purchases = 1 << 11,

    /// <summary>A relocation limit, or pins.</summary>
    RelocationRules = 1 << 12,

    /// <summary>A distance from earlier layouts, as <c>alternatives</c> asks for.</summary>
    Distance = 1 << 13,

    /// <summary>What the paper's models of exceptions take.</summary>
    DirectModel = AlternativePlans | LowerCellSize | MoreCellsThanMachines | MoreCellsThanParts,

    /// <summary>The problems whose layout is a partition of single machines, with each part's cost following from it.</summary>
    Partition = DirectModel | CellRange | OtherObjectives | MachineRules,
    All = Partition | AlikeMachines | Hours | WorkBalance | AnySum | Purchases | RelocationRules | Distance,
}
