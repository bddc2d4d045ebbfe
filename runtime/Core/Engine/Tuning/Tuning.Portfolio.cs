namespace CellFormation.Engine;

/// <summary>
/// The engine's parameters, each with its reason. They decide how fast it is, and never whether a proof holds. Work is counted in
/// steps of about a nanosecond.
/// </summary>
internal static partial class Tuning
{
    /// <summary>How the methods share the cores.</summary>
    public static class Portfolio
    {
        /// <summary>Short enough that a tiny problem is proven before any time is wasted.</summary>
        public const long FirstRoundWork = 200_000;

        public const double RoundGrowth = 1.5;

        /// <summary>A longer round would hand on better layouts too late, and overshoot a gap that was asked for.</summary>
        public const long MostRoundWork = 100_000_000;

        /// <summary>A round up to this long is over before a second thread would have started.</summary>
        public const long MostWorkOnOneThread = 800_000;

        /// <summary>Two search chains and the leading prover keep two cores busy.</summary>
        public const int Chains = 2;

        /// <summary>Each further chain has a table of cells by routes. This caps their entries, and so their memory.</summary>
        public const long SpareGainEntries = 20_000_000;

        /// <summary>The search keeps its full share for this many sweeps for each group, even if it finds nothing.</summary>
        public const double PatienceInSweepsPerGroup = 40, PatienceIfSmall = 10;

        /// <summary>
        /// Unless the problem is small, it keeps it for at least this much work, since sweeps on a graph cost little.
        /// </summary>
        public const double LeastPatience = 60_000_000;

        /// <summary>
        /// The search's work beside the leading prover's, while the rounds still grow. It may be high, since each better layout
        /// makes the pricing provers start again. It may be low, since most proofs come that early.
        /// </summary>
        public static readonly (double Least, double Most) EarlySearch = (0.1, 2);

        /// <summary>The same after that, when a better layout may be what the proof waits for.</summary>
        public static readonly (double Least, double Most) LateSearch = (0.3, 1);

        /// <summary>The same at any time on a small problem, whose best layout is found early.</summary>
        public static readonly (double Least, double Most) SearchIfSmall = (0.07, 1);

        /// <summary>No prover is ever dropped, since one that looks stuck may yet finish.</summary>
        public const double LeastPriority = 0.01;

        /// <summary>If no prover has a higher priority than this, the search gets its full share.</summary>
        public const double StuckPriority = 0.05;

        /// <summary>A prover is making progress each time that it closes this share of the gap.</summary>
        public const double NotableGain = 0.1;

        /// <summary>It keeps its priority until its work has grown by this factor without progress.</summary>
        public const double Grace = 1.5;

        /// <summary>Then the priority falls with this power of its work.</summary>
        public const double Fading = 3;

        /// <summary>A problem is small up to this many groups times routes. That takes in the published matrices.</summary>
        public const long SmallEntries = 5_000;

        /// <summary>
        /// The relaxation over pairs joins once the rounds have lasted this long, or for a small problem that long.
        /// </summary>
        public const long PairsDelay = 5_000_000, PairsDelayIfSmall = 400_000_000;

        /// <summary>On a small problem it then has this share of its priority, since pricing is still the better bet.</summary>
        public const double PairsShareIfSmall = 0.1;
    }
}
