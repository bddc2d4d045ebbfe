using CellFormation.Formulations.Compact;
using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>The formulations that a model can name.</summary>
internal static class FormulationCatalog
{
    public static IReadOnlyList<Formulation> All { get; } =
    [
        new CompactFormulation(),
        new GpFormulation(),
        new WangRozeFormulation(),
        new KusiakFormulation(),
        new Q0Formulation(),
        new QlFormulation(),
        new BoctorFormulation(),
    ];

    public static IEnumerable<string> Names => All.Select(formulation => formulation.Name).Prepend(Problem.AutoFormulation);

    /// <summary>Null for <c>auto</c>, which builds no linear model.</summary>
    public static Formulation? Find(string name) => All.FirstOrDefault(formulation => formulation.Name == name);

    public static Objective DefaultObjective(string name) =>
        (Find(name)?.Supports ?? Features.All).HasFlag(Features.OtherObjectives) ? Objective.Efficacy : Objective.Exceptions;
}
