using CellFormation.Models;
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

/// <summary>A linear model, and the way back from its column values to a layout.</summary>
internal sealed record FormulatedModel(LinearModel Model, Func<double[], Layout> Decode);

/// <summary>What a problem may ask beyond the paper's case: exceptions, with a fixed number of cells.</summary>
[Flags]
internal enum Features
{
    None = 0,
    CellRange = 1,
    OtherObjectives = 2,
    MachineRules = 4,
    AlternativePlans = 8,
    All = CellRange | OtherObjectives | MachineRules | AlternativePlans,
}
