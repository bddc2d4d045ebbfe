using System.Text;
using CellFormation.Export;
using CellFormation.Formulations;
using CellFormation.Problems;

namespace CellFormation;

/// <summary>A problem as a model for an outside solver. Equal problems export as equal bytes.</summary>
public sealed class SolverModel
{
    private readonly Problem problem;
    private readonly FormulatedModel formulated;

    private SolverModel(Problem problem) => (this.problem, formulated) = (problem, ModelExport.Formulate(problem));

    /// <summary>The model's variables, constraints and nonzeros.</summary>
    public ModelSize Size => formulated.Model.Size;

    /// <summary>Builds the model of the problem's formulation. For <c>auto</c>, which has none, it is <c>compact</c>.</summary>
    /// <exception cref="ArgumentException">The problem is not valid, or its size limits cannot be met.</exception>
    public static SolverModel Formulate(Problem problem)
    {
        ArgumentCheck.Run(problem);
        new ArgumentFaults(nameof(problem)).RequireNoError(ModelExport.Check(problem));
        return new(problem);
    }

    /// <summary>Writes the model as UTF-8, and leaves the stream open.</summary>
    /// <exception cref="OperationCanceledException">The writing was cancelled.</exception>
    public void Write(Stream stream, ExportFormat format, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        new ArgumentFaults(nameof(format)).Require(Enum.IsDefined(format), $"There is no export format {format}");
        ModelExport.Write(problem, formulated, format, stream, cancellation);
    }

    /// <summary>The model as a string.</summary>
    public string ToText(ExportFormat format = ExportFormat.Text)
    {
        using var stream = new MemoryStream();
        Write(stream, format);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    /// <summary>Writes a file as <c>cell export</c> does. No file is replaced until the new one is whole.</summary>
    /// <param name="path">
    /// Ends in <c>.mps</c>, <c>.lp</c> or <c>.txt</c>, with <c>.gz</c> added to compress it. For MPS and LP, the name map goes
    /// to this path with <c>.names.json</c> added.
    /// </param>
    /// <param name="cancellation">Ends the writing, and leaves the files as they were.</param>
    /// <exception cref="ArgumentException">The end of the path names no format.</exception>
    /// <exception cref="IOException">A file cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The writing was cancelled.</exception>
    public void Save(string path, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        var type = ExportType.OfPath(path)
            ?? throw new ArgumentException($"'{path}' should end in .mps, .lp or .txt, with or without .gz.", nameof(path));
        using var batch = new ExportBatch(cancellation);
        if (batch.Run([new(problem, path, type) { Formulated = formulated }], inputs: null, folder: null) is { } fault)
        {
            throw new IOException(fault.Message);
        }
    }
}
