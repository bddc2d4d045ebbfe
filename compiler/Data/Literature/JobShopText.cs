using System.Globalization;
using CellFormation.Data.Tables;

namespace CellFormation.Data.Literature;

/// <summary>One machine that can do an operation, and how long it takes.</summary>
internal sealed record JobOption(Field Machine, Field Time);

/// <summary>
/// The forms in which scheduling benchmarks write a job. Each file starts with its numbers of jobs and machines.
/// </summary>
internal enum JobForm
{
    /// <summary>The OR-Library: a machine and a time for each operation.</summary>
    Pairs,

    /// <summary>An <c>.fjs</c> file: the number of operations, and for each its number of machines and their pairs.</summary>
    Flexible,

    /// <summary>Taillard's: a block of times, and then a block of machines.</summary>
    Blocks,
}

/// <summary>Cuts the lines of a job shop into operations.</summary>
internal static class JobShopText
{
    public static int? Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>The options of each operation, or null if the line is not of this form.</summary>
    /// <param name="form">How it is written.</param>
    /// <param name="row">The job's line.</param>
    /// <param name="times">Its line in the block of times, in the form that has one.</param>
    /// <param name="machines">No machine's number is higher.</param>
    public static List<JobOption[]>? Operations(JobForm form, Row row, Row? times, int machines)
    {
        var words = row.Filled.Select(row.At).ToList();

        // Some generators close each line with -1 -1.
        words.RemoveAll(word => word.Text == "-1" && word.Column >= row.Values.Length - 2);
        var operations = form switch
        {
            JobForm.Pairs =>
                words.Count % 2 == 0 ? [.. words.Chunk(2).Select(pair => new JobOption[] { new(pair[0], pair[1]) })] : null,
            JobForm.Flexible => Flexible(words),
            JobForm.Blocks => times?.Filled.Count() == words.Count
                ? [.. words.Zip(times.Filled, (machine, time) => new JobOption[] { new(machine, times.At(time)) })]
                : null,
            _ => throw new ArgumentOutOfRangeException(nameof(form)),
        };
        bool Fits(JobOption option) =>
            Whole(option.Machine.Text) <= machines && NumberColumn.Parse(option.Time.Text, '.') is >= 0;
        return operations is [_, ..] && operations.TrueForAll(options => Array.TrueForAll(options, Fits)) ? operations : null;
    }

    private static List<JobOption[]>? Flexible(List<Field> words)
    {
        List<JobOption[]> operations = [];
        int next = 1;
        while (next < words.Count && Whole(words[next].Text) is > 0 and var options && options <= (words.Count - next - 1) / 2)
        {
            operations.Add([.. words.GetRange(next + 1, 2 * options).Chunk(2).Select(pair => new JobOption(pair[0], pair[1]))]);
            next += 1 + (2 * options);
        }

        return next == words.Count && Whole(words[0].Text) == operations.Count ? operations : null;
    }
}
