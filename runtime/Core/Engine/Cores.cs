namespace CellFormation.Engine;

/// <summary>Shares independent jobs among the cores.</summary>
internal static class Cores
{
    /// <summary>Starts the jobs in order, one at a time, so that the long ones should come first.</summary>
    public static void ForEach(int jobs, int threads, Action<int> run)
    {
        int next = -1;
        void Drain()
        {
            for (int job; (job = Interlocked.Increment(ref next)) < jobs;)
            {
                run(job);
            }
        }

        if (Math.Min(threads, jobs) <= 1)
        {
            Drain();
            return;
        }

        Parallel.For(0, Math.Min(threads, jobs), _ => Drain());
    }
}
