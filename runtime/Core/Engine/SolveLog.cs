using System.Diagnostics;
using System.Globalization;

namespace CellFormation.Engine;

/// <summary>
/// Tells which method found each layout and bound, and when, and how long each method ran. Any thread may call it. Values
/// are in the objective's own unit.
/// </summary>
/// <param name="write">Takes one line at a time.</param>
internal sealed class SolveLog(Action<string> write)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();

    /// <summary>A run begins, and the times count from here.</summary>
    public void Begin(string title)
    {
        lock (gate)
        {
            clock.Restart();
            write(title);
        }
    }

    /// <summary>A method has found a layout that is better than all before it.</summary>
    public void Layout(string method, double value) => Write("layout", Number(value), method);

    /// <summary>A method has proven a bound that is tighter than all before it.</summary>
    public void Bound(string method, double value) => Write("bound", Number(value), method);

    /// <summary>The whole time that a method took, on all threads together. It is told once, at the end of a run.</summary>
    public void Spent(string method, TimeSpan time) =>
        Write("spent", string.Create(CultureInfo.InvariantCulture, $"{time.TotalSeconds:0.000} s"), method);

    private static string Number(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);

    private void Write(string kind, string figure, string method)
    {
        lock (gate)
        {
            double seconds = clock.Elapsed.TotalSeconds;
            write(string.Create(CultureInfo.InvariantCulture, $"{seconds,8:0.000} s  {kind,-6} {figure,14}  {method}"));
        }
    }
}
