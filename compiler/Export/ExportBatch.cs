using System.IO.Compression;
using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Formulations;
using CellFormation.Problems;

namespace CellFormation.Export;

/// <summary>One run to export, and the file that it goes to.</summary>
internal sealed record ExportJob(Problem Problem, string Path, ExportType Type)
{
    /// <summary>Null if the model is still to be built.</summary>
    public FormulatedModel? Formulated { get; init; }

    public string? MapPath => Type.HasNameMap ? Path + NameMapWriter.Suffix : null;
}

/// <summary>Writes exports with their name maps. No file is replaced until all are whole.</summary>
internal sealed class ExportBatch(CancellationToken cancellation) : IDisposable
{
    private readonly List<(string Path, OutputFile File, bool IsMap)> written = [];
    private readonly List<ModelSize> sizes = [];
    private string current = "";

    /// <summary>The size of each job's model.</summary>
    public IReadOnlyList<ModelSize> Sizes => sizes;

    /// <summary>Whether a file for solvers has a quadratic objective. CBC aborts on one, without a word of why.</summary>
    public bool HasProducts { get; private set; }

    /// <summary>Returns null, or why a file could not be written. A missing <paramref name="folder"/> is made first.</summary>
    public Diagnostic? Run(IReadOnlyList<ExportJob> jobs, InputPaths? inputs, string? folder)
    {
        var outputs = jobs.SelectMany(job => new[] { job.Path, job.MapPath }).OfType<string>();
        if (inputs is not null && outputs.FirstOrDefault(inputs.Contains) is { } input)
        {
            return Catalog.WouldOverwriteInput(InputFile.Whole(input), input);
        }

        try
        {
            if (folder is not null)
            {
                Directory.CreateDirectory(current = folder);
            }

            foreach (var job in jobs)
            {
                Write(job);
            }

            cancellation.ThrowIfCancellationRequested();
            Commit();
            return null;
        }
        catch (Exception fault) when (OutputFile.CauseOf(fault) is { } cause)
        {
            return Catalog.CannotWrite(InputFile.Whole(current), current, cause);
        }
    }

    public void Dispose() => written.ForEach(output => output.File.Dispose());

    private void Write(ExportJob job)
    {
        // Opening comes first, so that a wrong path is reported before a large model is built.
        using var file = Open(job.Path, isMap: false);
        var formulated = job.Formulated ?? ModelExport.Formulate(job.Problem);
        var model = formulated.Model;
        sizes.Add(model.Size);
        HasProducts |= job.Type.Format != ExportFormat.Text && !model.QuadraticCosts.IsEmpty;
        using (var stream = job.Type.IsGzipped ? new GZipStream(file, CompressionLevel.Optimal) : file)
        {
            ModelExport.Write(job.Problem, formulated, job.Type.Format, stream, cancellation);
        }

        if (job.MapPath is { } mapPath)
        {
            using var map = Open(mapPath, isMap: true);
            NameMapWriter.Write(job.Problem, model, map, cancellation);
        }
    }

    private Stream Open(string path, bool isMap)
    {
        written.Add((path, new(current = path), isMap));
        return written[^1].File.Stream;
    }

    private void Commit()
    {
        foreach (var (path, file, isMap) in written)
        {
            // A map's date tells whether a solution is from before the model last changed, so an equal map keeps it.
            current = path;
            if (!isMap || file.ChangesTarget())
            {
                file.Commit();
            }
        }
    }
}
