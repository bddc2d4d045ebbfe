namespace CellFormation;

/// <summary>The file types that a linear model can be written as.</summary>
public enum ExportFormat
{
    /// <summary>Free MPS.</summary>
    Mps,

    /// <summary>CPLEX LP.</summary>
    Lp,

    /// <summary>The intermediate model under the user's own names, for people and for snapshots.</summary>
    Text,
}
