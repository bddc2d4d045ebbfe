using System.Diagnostics;

namespace CellFormation.Engine;

/// <summary>A method's account in the portfolio: the work that it may still do, and the time that it has taken.</summary>
internal sealed class Worker(IMethod method)
{
    // A method that starts with work on its account first waits for as long, which spares a quick run its setting up.
    private long allowance;

    public IMethod Method => method;

    public TimeSpan Time { get; private set; }

    /// <summary>The work of its next turn. It is below 0 for a method that overran, which then waits for the others.</summary>
    public long Credit => allowance - method.Work;

    /// <summary>Adds to the credit. What was left unused lapses, but a debt stays.</summary>
    public void Grant(double work) => allowance = Math.Min(allowance, method.Work) + (long)work;

    public Solution TakeTurn(Solution incumbent, CancellationToken stop)
    {
        if (Credit <= 0 || stop.IsCancellationRequested)
        {
            return incumbent;
        }

        long start = Stopwatch.GetTimestamp();
        var found = method.Advance(incumbent, Credit, stop);
        Time += Stopwatch.GetElapsedTime(start);
        Debug.Assert(!incumbent.Score.Beats(found.Score), "A method never returns less than it was given.");
        return found;
    }
}
