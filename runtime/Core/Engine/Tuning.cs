using CellFormation.Engine.Pairs;

namespace CellFormation.Engine;

/// <summary>
/// The engine's parameters, each with its reason. They decide how fast it is, and never whether a proof holds. Work is counted in
/// steps of about a nanosecond.
/// </summary>
internal static class Tuning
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

        /// <summary>Each further chain has tables of its own, so their number is capped.</summary>
        public const int MostSpareChains = 13;

        /// <summary>The search keeps its full share for this many sweeps for each group, even if it finds nothing.</summary>
        public const double PatienceInSweepsPerGroup = 40;

        /// <summary>
        /// The search's work beside the leading prover's, while the rounds still grow. It may be high, since each better layout
        /// makes the pricing provers start again. It may be low, since most proofs come that early.
        /// </summary>
        public static readonly (double Least, double Most) EarlySearch = (0.1, 2);

        /// <summary>The same after that, when a better layout may be what the proof waits for.</summary>
        public static readonly (double Least, double Most) LateSearch = (0.3, 1);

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

        /// <summary>The relaxation over pairs waits this long, since most small problems are proven sooner than it is compiled.</summary>
        public const long PairsHeadStart = 10_000_000;
    }

    /// <summary>Simulated annealing. Temperatures are multiples of the effect of moving an average group.</summary>
    public static class Search
    {
        /// <summary>The most entries in a table of cells by routes. It caps the cell counts that are tried on a huge shop.</summary>
        public const int MostGainEntries = 8_000_000;

        /// <summary>The first layout tries more and more cells, until this many counts in a row are no better.</summary>
        public const int LadderPatience = 6;

        /// <summary>A start that the rules make harder to pack than this is given up.</summary>
        public const int PackingSteps = 500;

        /// <summary>A chain begins with exact runs for this long, which is enough for the small published matrices.</summary>
        public const long WorkBeforeTables = 3_000_000;

        /// <summary>A shorter run achieves little.</summary>
        public const long FewestSweeps = 10;

        /// <summary>Several exact runs of this length do better than one longer one.</summary>
        public const long MostExactSweeps = 400;

        /// <summary>A shorter run from a random start cannot catch up with the incumbent.</summary>
        public const long SweepsForFreshStart = 40;

        /// <summary>The length of a run on a table, as a share of all the chain's runs before it.</summary>
        public static readonly (double Low, double High) RunLength = (0.15, 0.7);

        /// <summary>Past this length, more runs do better than longer ones.</summary>
        public const int MostSweepsPerGroup = 200;

        /// <summary>The share of the runs that start from the relaxation over pairs, which finds cells that annealing misses.</summary>
        public const double GuidedShare = 0.4;

        /// <summary>Each x is lowered by up to this share, so that those starts differ.</summary>
        public const double GuideNoise = 0.3;

        /// <summary>The share of the other runs that start from a random partition.</summary>
        public const double FreshShare = 0.4;

        /// <summary>With fewer cells than this range no run lets them overflow, and with more, every run does.</summary>
        public static readonly (double Low, double High) CellsForOverflow = (5.5, 14);

        /// <summary>The part of a run after which overfull cells are emptied and stay within their limit.</summary>
        public const double OverflowsUntil = 0.85;

        /// <summary>The most machines by which a cell may overflow.</summary>
        public const int OverflowAllowance = 2;

        /// <summary>The share by which a cell's penalty rises or falls in each sweep.</summary>
        public const double PenaltyRate = 0.02;

        /// <summary>The sweeps of swaps for each sweep of moves, while cells may overflow.</summary>
        public const int SoftSwaps = 1;

        /// <summary>The same while they may not, when few moves are possible.</summary>
        public const int HardSwaps = 3;

        /// <summary>Before this part of a run its partitions are too hot to be worth scoring.</summary>
        public const double ScoresFrom = 0.6;

        /// <summary>
        /// The work between two rebuilds of a move table, as a multiple of one rebuild's. Cell sizes go stale soonest, then plans
        /// and the duals of part limits. An exact table only gathers rounding errors.
        /// </summary>
        public const double RebuildIntervalWithVoids = 2, RebuildInterval = 6, RebuildIntervalIfExact = 200;

        /// <summary>Hot enough to melt the hubs.</summary>
        public static readonly (double Low, double High) FreshHot = (0.15, 0.6);

        /// <summary>Keeps the core of each cell, and frees the lighter groups.</summary>
        public static readonly (double Low, double High) WarmHot = (0.04, 0.25);

        /// <summary>The relaxation has mostly placed the heavy groups well, and the light ones not at all.</summary>
        public static readonly (double Low, double High) GuidedHot = (0.05, 0.2);

        /// <summary>This share of the groups counts as light.</summary>
        public const double LightShare = 0.05;

        /// <summary>No run ends warmer than this multiple of the effect of moving a light group.</summary>
        public static readonly (double Low, double High) LightCold = (0.08, 0.2);

        /// <summary>Below this, hardly an average group moves any more.</summary>
        public static readonly (double Low, double High) TableCold = (0.01, 0.04);

        /// <summary>Exact runs serve small matrices, whose groups are all of about the same weight.</summary>
        public static readonly (double Low, double High) ExactCold = (0.03, 0.05);
    }

    /// <summary>The priority of the Russian doll.</summary>
    public static class Doll
    {
        /// <summary>Each suffix tends to take this many times the work of the one before.</summary>
        public const double SuffixGrowth = 1.6;

        /// <summary>It has its full priority if it expects to end within this many times its work so far.</summary>
        public const double Horizon = 3;

        /// <summary>Where it wins at all, it mostly wins within this much work. Later its priority is capped.</summary>
        public const double QuickWin = 2e6, LatePriority = 0.08;
    }

    /// <summary>The provers that price whole cells.</summary>
    public static class Pricing
    {
        /// <summary>The duals aim this far below their target, in units of gain, and this much more for each unit of a hit.</summary>
        public const double LeastMargin = 0.01, MarginPerHit = 1e-7;

        /// <summary>A margin above this leaves too little of one unit for a proof, so the weights are made smaller.</summary>
        public const double LargestMargin = 0.3;

        /// <summary>From this many rows on the Lagrangian prover has its full priority, and up to that many the simplex.</summary>
        public const double RowsForLagrangian = 400, RowsForSimplex = 250;

        /// <summary>A Lagrangian proof that succeeds seldom takes more setbacks or more work. Past either, its priority falls.</summary>
        public const double UsualSetbacks = 25, UsualWork = 1e9;

        /// <summary>With more groups times routes than this its tables leave the cache, and its work takes longer than it counts.</summary>
        public const double UsualEntries = 40_000;

        /// <summary>The Lagrangian prover that only bounds matters just where the relaxation over pairs is weak.</summary>
        public const double BoundPriority = 0.04;

        /// <summary>The priority of branch-and-price, but for when its root is about to close.</summary>
        public const double TreePriority = 0.2;
    }

    /// <summary>The relaxation over pairs.</summary>
    public static class Pairs
    {
        /// <summary>Memory caps: a pair takes about 100 bytes, and so does a slot of a term.</summary>
        public const int MostGroups = 1_500, MostSlots = 3_000_000;

        /// <summary>The memory for the duals of open nodes.</summary>
        public const long TreeBytes = 200_000_000;

        /// <summary>It is fixed, so that the tree does not depend on the number of threads.</summary>
        public const int NodesAtOnce = 6;

        /// <summary>How far x moves for a reduced profit the size of its stake. More is quicker but noisier.</summary>
        public const double ProximalStep = 2;

        /// <summary>A term's dual moves by at most the part's weight divided by this, for each unit of violation.</summary>
        public const double TermDamping = 1;

        /// <summary>New cuts do more for the bound than further sweeps over the old ones.</summary>
        public const int SweepsPerRound = 6;

        /// <summary>A mixture starts from its last state, so a few steps keep up with the duals.</summary>
        public const int MixtureSteps = 3;

        /// <summary>The next level of cuts begins once the new ones are less than this share of all rows.</summary>
        public const double FewNewCuts = 0.1;

        public const int MostCutsPerHub = 100;

        /// <summary>The share of Dinkelbach's step that is taken, since the duals lag behind the efficacy that is tried.</summary>
        public const double EfficacyStep = 0.2;

        /// <summary>
        /// A node is split once so many rounds have closed less than this share of its gap. Every node inherits the root's
        /// duals and cuts, so the root is given longer.
        /// </summary>
        public static readonly (int Rounds, double LeastShare) RootProgress = (30, 0.02), NodeProgress = (4, 0.1);

        public static readonly CutLevel[] CutLevels = [new(0.25f, 3), new(0.12f, 5), new(0.06f, 8), new(0.03f, 12), new(0.01f, 12)];
    }
}
