using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>Ends the reading of a file. Rows are streamed, so such a fault can arise wherever they are enumerated.</summary>
internal class DataFaultException(params Diagnostic[] faults) : Exception(faults.FirstOrDefault()?.Message)
{
    public IReadOnlyList<Diagnostic> Faults => faults;

    /// <summary>For a fault whose message has been given.</summary>
    public static DataFaultException Reported() => new();

    /// <summary>The result of <paramref name="read"/>, or null if it reported or threw an error.</summary>
    public static T? Guard<T>(DiagnosticBag diagnostics, Func<T?> read)
        where T : class
    {
        int errors = diagnostics.ErrorCount;
        try
        {
            var result = read();
            return diagnostics.ErrorCount > errors ? null : result;
        }
        catch (DataFaultException fault)
        {
            diagnostics.AddRange(fault.Faults);
            return null;
        }
    }
}
