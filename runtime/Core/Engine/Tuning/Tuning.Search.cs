namespace CellFormation.Engine;

internal static partial class Tuning
{
    /// <summary>Simulated annealing. Temperatures are multiples of the effect of moving an average group.</summary>
    public static class Search
    {
        /// <summary>
        /// The most entries in a table of cells by routes. It caps the cell counts that are tried on a huge shop.
        /// </summary>
        public const int MostGainEntries = 8_000_000;

        /// <summary>The first layout tries more and more cells, until this many counts in a row are no better.</summary>
        public const int LadderPatience = 6;

        /// <summary>The count grows by 1 and by its own size divided by this.</summary>
        public const int RungsPerDoubling = 8;

        /// <summary>
        /// Once scoring a count takes a table of more entries than this, the ladder takes so many rungs at a time.
        /// </summary>
        public const int CheapGainEntries = 100_000, LongStride = 3;

        /// <summary>A start that the rules make harder to pack than this is given up.</summary>
        public const int PackingSteps = 500;

        /// <summary>A chain begins with exact runs for this long, or on a small problem for that long.</summary>
        public const long WorkBeforeTables = 1_000_000, WorkBeforeTablesIfSmall = 60_000_000;

        /// <summary>A shorter run achieves little.</summary>
        public const long FewestSweeps = 10;

        /// <summary>Several exact runs of this length do better than one longer one.</summary>
        public const long MostExactSweeps = 2_000;

        /// <summary>A shorter run from a random start cannot catch up with the incumbent.</summary>
        public const long SweepsForFreshStart = 40;

        /// <summary>The length of a run, as a share of all the chain's runs before it.</summary>
        public static readonly (double Low, double High) RunLength = (0.15, 0.7);

        /// <summary>Past this length, more runs do better than longer ones.</summary>
        public const long MostSweepsPerGroup = 100;

        /// <summary>
        /// The share of the runs that start from the relaxation over pairs, which finds cells that annealing misses.
        /// </summary>
        public const double GuidedShare = 0.4;

        /// <summary>Each x is lowered by up to this share, so that those starts differ.</summary>
        public const double GuideNoise = 0.3;

        /// <summary>The share of the other runs that start from a random partition.</summary>
        public const double FreshShare = 0.3;

        /// <summary>With fewer cells than this range no run lets them overflow, and with more, every run does.</summary>
        public static readonly (double Low, double High) CellsForOverflow = (6.5, 14);

        /// <summary>The part of a run after which overfull cells are emptied and stay within their limit.</summary>
        public const double OverflowsUntil = 0.85;

        /// <summary>The most machines by which a cell may overflow.</summary>
        public const int OverflowAllowance = 2;

        /// <summary>The share by which a cell's penalty rises or falls in each sweep.</summary>
        public const double PenaltyRate = 0.02;

        /// <summary>A penalty stays within these multiples of the temperature, so that it can soon come back.</summary>
        public static readonly (double Least, double Most) PenaltyRange = (0.1, 1e8);

        /// <summary>
        /// While no cell may overflow, few moves are possible, so each sweep of them has this many sweeps of swaps.
        /// </summary>
        public const double HardSwaps = 3;

        /// <summary>
        /// While cells may overflow it has one, and with more cells than this fewer, since few swaps then succeed.
        /// </summary>
        public const double CellsForSoftSwaps = 9;

        /// <summary>Before this part of a run its partitions are too hot to be worth scoring.</summary>
        public const double ScoresFrom = 0.6;

        /// <summary>
        /// The work between two rebuilds of a move table, as a multiple of one rebuild's. Cell sizes go stale soonest, then plans
        /// and the duals of part limits. An exact table only gathers rounding errors.
        /// </summary>
        public const double RebuildIntervalWithVoids = 2, RebuildInterval = 6, RebuildIntervalIfExact = 200;

        /// <summary>The weight of the latest duals of the part limits in their running average.</summary>
        public const double NewDualShare = 0.2;

        /// <summary>
        /// Where a move table only approximates, the kind of run that has done better gets this share of the runs.
        /// </summary>
        public const double BetterKindShare = 0.85;

        /// <summary>Exact runs are left out while a short one would take this much more than all work so far.</summary>
        public const long AffordableWork = 200_000_000;

        /// <summary>Hot enough to melt the hubs.</summary>
        public static readonly (double Low, double High) FreshHot = (0.18, 0.7);

        /// <summary>Keeps the core of each cell, and frees the lighter groups.</summary>
        public static readonly (double Low, double High) WarmHot = (0.04, 0.25);

        /// <summary>On a table, other runs find the cores, so one from the incumbent only polishes it.</summary>
        public static readonly (double Low, double High) PolishHot = (0.03, 0.1);

        /// <summary>It needs only this share of the length of other runs.</summary>
        public const double PolishLength = 0.3;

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
}
