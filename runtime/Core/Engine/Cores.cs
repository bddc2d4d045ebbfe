namespace CellFormation.Engine;

/// <summary>Shares independent jobs among the cores.</summary>
internal static class Cores
{
    /// <summary>The team that this thread works in, while it runs a job.</summary>
    [ThreadStatic]
    private static Team? currentTeam;

    /// <summary>
    /// Starts the jobs in order, one at a time, so that the long ones should come first. A job may call this again: its jobs then
    /// get only the threads that the outermost call has left idle, so that call's number is a true cap.
    /// </summary>
    public static void ForEach(int jobs, int threads, Action<int> run)
    {
        bool isOutermost = currentTeam is null;
        var team = currentTeam ?? new Team(threads - 1);
        int next = -1;
        void Drain(bool leavesAfterwards)
        {
            var before = currentTeam;
            currentTeam = team;
            try
            {
                for (int job; (job = Interlocked.Increment(ref next)) < jobs;)
                {
                    run(job);
                }
            }
            finally
            {
                currentTeam = before;
                if (leavesAfterwards)
                {
                    team.Release();
                }
            }
        }

        var helpers = new Task[team.Take(Math.Min(threads, jobs) - 1)];
        for (int i = 0; i < helpers.Length; i++)
        {
            helpers[i] = Task.Run(() => Drain(leavesAfterwards: true));
        }

        try
        {
            // Once the outermost caller has run out of jobs it only waits, so another thread may take its place.
            Drain(leavesAfterwards: isOutermost);
        }
        finally
        {
            Task.WaitAll(helpers);
        }
    }

    /// <summary>Counts how many more threads may work.</summary>
    private sealed class Team(int idle)
    {
        private readonly Lock gate = new();

        /// <summary>Returns how many of the wanted threads may start.</summary>
        public int Take(int wanted)
        {
            lock (gate)
            {
                int granted = Math.Max(0, Math.Min(wanted, idle));
                idle -= granted;
                return granted;
            }
        }

        public void Release()
        {
            lock (gate)
            {
                idle++;
            }
        }
    }
}
