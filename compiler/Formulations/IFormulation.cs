using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>One way to state a problem as a linear model.</summary>
internal interface IFormulation
{
    /// <summary>The name after <c>formulation</c>.</summary>
    string Name { get; }

    Features Supports { get; }

    /// <summary>At least the number of terms that <see cref="Build"/> would make, found without building.</summary>
    long EstimateTerms(Problem problem);

    /// <summary>Builds the model for a problem that has passed <see cref="FormulationCheck"/>.</summary>
    FormulatedModel Build(Problem problem);
}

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
