using System.Runtime.InteropServices;
using CellFormation.Cli.Output;

namespace CellFormation.Cli.Commands;

/// <summary>Tells of a fault in the tool itself, and saves what a bug report needs.</summary>
internal static class InternalError
{
    /// <summary>The details go to a new file in <paramref name="folder"/>, or if that fails to the screen.</summary>
    public static int Report(Screen screen, Exception fault, string[] arguments, string folder)
    {
        string details = Details(fault, arguments);
        screen.Write("cell: ", Tone.Strong).Line($"internal error: {fault.GetBaseException().Message}");
        screen.Line("This is a fault in cell, not in your file. Please report it, with your input if you can share that.");
        if (Save(details, folder) is { } path)
        {
            screen.Line($"The details for the report are in {path}");
        }
        else
        {
            Array.ForEach(details.Split('\n'), line => screen.Line(line));
        }

        return ExitCode.InternalError;
    }

    private static string Details(Exception fault, string[] arguments) => $"""
        cell {typeof(InternalError).Assembly.GetName().Version!.ToString(3)}
        {RuntimeInformation.FrameworkDescription} on {RuntimeInformation.OSDescription}
        {RuntimeInformation.RuntimeIdentifier}, processors: {Environment.ProcessorCount}
        Command: cell {string.Join(' ', arguments.Select(word => word.Contains(' ') ? $"\"{word}\"" : word))}

        {fault}

        """.ReplaceLineEndings("\n");

    private static string? Save(string details, string folder)
    {
        try
        {
            // The name is random and the file is new, since other users can write to a temporary folder too.
            string path = Path.Combine(folder, $"cell-error-{Path.ChangeExtension(Path.GetRandomFileName(), "txt")}");
            using var file = new StreamWriter(new FileStream(path, FileMode.CreateNew, FileAccess.Write));
            file.Write(details);
            return path;
        }
        catch (Exception cause) when (BestEffortWriter.IsWriteFault(cause))
        {
            return null;
        }
    }
}
