using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>Ends the reading of a file. Rows are streamed, so such a fault can arise wherever they are enumerated.</summary>
internal sealed class DataFaultException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic => diagnostic;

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
            diagnostics.Add(fault.Diagnostic);
            return null;
        }
    }
}
