using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>A table whose shape has been recognised.</summary>
internal interface IShape
{
    /// <summary>The result means nothing if an error was reported.</summary>
    DataReading Read(string instanceName, DiagnosticBag diagnostics);
}
