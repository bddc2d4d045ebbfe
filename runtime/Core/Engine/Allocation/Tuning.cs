namespace CellFormation.Engine.Allocation;

/// <summary>
/// This engine's parameters. None bears on whether a result is right, only on how soon it comes. Work is counted in steps of
/// parts that are looked at, each of which takes a few nanoseconds.
/// </summary>
internal static class Tuning
{
    // Rounds

    /// <summary>Enough to prove a tiny shop, and too little to be felt.</summary>
    public const long FirstWork = 50_000;

    /// <summary>Setting up a round's runs takes about this much, so a shorter round would be all overhead.</summary>
    public const long FirstWorkPerStep = 100;

    /// <summary>Longer rounds would leave a better layout unused for too long.</summary>
    public const long MostWork = 100_000_000;

    /// <summary>The jobs of one kind in a round. It is fixed, so that the result does not depend on the cores.</summary>
    public const int Lanes = 8;

    /// <summary>A shorter job is not worth a thread.</summary>
    public const long LaneWork = 200_000;

    /// <summary>The annealing runs of a round, so that two cores are busy without a tree.</summary>
    public const int LeastRuns = 2;

    /// <summary>Beyond this length, more runs find more than longer ones.</summary>
    public const long SweepsPerRun = 400;

    /// <summary>Neither the search nor the tree ever gets less of a round.</summary>
    public const double LeastShare = 0.12;

    /// <summary>The work after which a tree counts as unlikely to close.</summary>
    public const long PatienceWithTree = 6_000_000_000;

    /// <summary>A sweep that takes more than this marks a shop that is too large to prove.</summary>
    public const long LargeSweep = 200_000;

    /// <summary>A shop that is still open after this much work gets a bound from its partition relaxation.</summary>
    public const long WorkBeforeRelaxation = 500_000_000;

    /// <summary>The most of the time limit that this may take.</summary>
    public const double RelaxationShare = 0.2;

    /// <summary>An alternative needs no proof, so its run ends after this much work without a gain.</summary>
    public const long AlternativeWork = 1_000_000_000;

    /// <summary>The work for placing the parts on a given floor, which has no time limit to end it.</summary>
    public const long GivenFloorWork = 40_000_000;

    // Annealing

    /// <summary>
    /// The temperatures of the parts, in the cost of one exception or move. Tight hours want them cool and a tight balance warm,
    /// so each run draws its hot end between the first two.
    /// </summary>
    public const double LeastPartHot = 0.04, MostPartHot = 0.4, PartCold = 0.025;

    /// <summary>The temperatures of the machines, in the typical effect of moving one.</summary>
    public const double MachineHot = 0.8, MachineCold = 0.05;

    /// <summary>The least work between two changes of temperature and penalties.</summary>
    public const int BatchWork = 600;

    /// <summary>What it costs to propose a change to the floor, and to reassign one step of a part.</summary>
    public const int ProposalWork = 25, AssignWork = 5;

    /// <summary>The shares of floor moves that buy or return a machine, and that swap two where one could move alone.</summary>
    public const double TradeShare = 0.25, SwapShare = 0.25;

    /// <summary>The shares of part moves that push other parts out of a full machine, and that swap two parts.</summary>
    public const double EjectionShare = 0.1, PartSwapShare = 0.1;

    /// <summary>The share of moves to a cell that nothing on the route suggests.</summary>
    public const double BlindShare = 0.15;

    /// <summary>How often to draw, for each cell, in looking for a random member of one.</summary>
    public const int TriesPerCell = 4;

    /// <summary>A penalty rises faster than it falls, so that the limits are kept most of the time.</summary>
    public const double PenaltyRise = 1.15, PenaltyFall = 0.97;

    /// <summary>The range of a penalty, in the typical cost of a step.</summary>
    public const double LeastPenalty = 0.05, MostPenalty = 1e9;

    /// <summary>The batches that a run may add, to get back within the limits.</summary>
    public const int ClosingBatches = 60;

    /// <summary>For ties, a relocation's weight in the machines' coldest temperature, and a purchase's in relocations.</summary>
    public const double TieWeight = 0.7, PurchaseTie = 4;

    /// <summary>The sweeps that a run needs for a fresh start to be worth trying.</summary>
    public const int FreshSweeps = 20;

    /// <summary>The share of runs from the best layout that first give up one cell and split another.</summary>
    public const double RegroupShare = 0.3;

    /// <summary>Of the parts that lose a machine, at least this share is taken to find nothing as good, less a few.</summary>
    public const double StayingShare = 0.3, FewLosers = 15;

    /// <summary>The rounds that fit the families, the most extra ones, and the steps of a route that count.</summary>
    public const int MixtureRounds = 40, MostSpareFamilies = 40, MixtureSteps = 24;

    /// <summary>Merging compares every two families, so a run in more cells than this does not start from them.</summary>
    public const int MostFamilies = 400;

    /// <summary>How much likelier a family starts out to use the work centres of its seed.</summary>
    public const double SeedTilt = 4;

    /// <summary>The moves that fit a floor to families, for each machine and cell, and at most.</summary>
    public const int FittingSweeps = 60, MostFittingMoves = 2_000_000;

    /// <summary>The temperature at which that starts, in the mean worth of a machine.</summary>
    public const double FittingHeat = 0.1;

    /// <summary>A repair's tries for each machine and cell, and the chance that it keeps a move which mends nothing.</summary>
    public const int RepairTries = 20;

    public const double RepairDrift = 0.03;

    /// <summary>The runs that look for a better tie, their sweeps, the most work of each, and their highest heat.</summary>
    public const int PolishRuns = 4, PolishSweeps = 30, MostPolishWork = 1_000_000;

    public const double PolishHeat = 0.6;

    /// <summary>The passes that tidy the parts, and how many parts of a cell are tried for a swap.</summary>
    public const int TidyingPasses = 4, TidyingPartners = 30;

    /// <summary>The most work for that, since it comes after the time limit.</summary>
    public const long MostTidyingWork = 50_000_000;

    /// <summary>The spare machines that are moved to a higher load, and the transfers that are weighed for each.</summary>
    public const int MostLevellings = 50, MostSpareTransfers = 2_000;

    // Tree

    /// <summary>The most steps × cells, which sizes a lane's tables, and the most frames.</summary>
    public const long TreeTableEntries = 8_000_000, MostFrames = 5_000;

    /// <summary>The memory of a tree's open nodes. A tree that reaches it waits for a better layout to prune some.</summary>
    public const long TreeBytes = 192L << 20;

    /// <summary>The most branchings in a row without a bound.</summary>
    public const int MostSkips = 100;

    /// <summary>The idle subgradient steps that end a bound: at a root, and at any other node.</summary>
    public const int RootPatience = 20, Patience = 3;

    /// <summary>A step is idle unless it closes this share of the distance to the cutoff.</summary>
    public const double WorthwhileGain = 0.05;

    /// <summary>Polyak's factor at first, and what a step without gain leaves of it.</summary>
    public const double FirstStep = 1, StepShrink = 0.7;

    /// <summary>The steps aim this share of the remaining distance above the cutoff, since they only near their aim.</summary>
    public const double Overshoot = 0.1;

    /// <summary>The value that Camerini, Fratta and Maffioli recommend.</summary>
    public const double Deflection = 1.5;

    /// <summary>A part with more than this of a cell's even share of the work is branched on first.</summary>
    public const double GiantShare = 0.4;

    /// <summary>A work centre with less than this of the busiest one's costs is placed after the hours are fixed.</summary>
    public const double QuietShare = 0.15;

    /// <summary>The master's most rows, its most rounds of pricing, and its pivots in one round for each row and part.</summary>
    public const int MostMasterRows = 300, MasterRounds = 60, PivotsPerRow = 4;

    /// <summary>The master's most multiplications for one node. With thousands of parts, its best would take minutes.</summary>
    public const long MostMasterWork = 100_000_000;

    /// <summary>A column must be cheaper than its key by this share of the cutoff.</summary>
    public const double MasterTolerance = 1e-10;

    /// <summary>The first box of the duals, in steps of Polyak's length, and its growth when it is in the way.</summary>
    public const double FirstBox = 2, BoxGrowth = 4;

    /// <summary>Branching weighs a divided part by (difference in cost + the first × load) × share ^ the second.</summary>
    public const double LoadEmphasis = 0.1, ShareEmphasis = 0.5;

    /// <summary>The domains after which spare machines are left to ordinary branching.</summary>
    public const int SpareDomains = 500;

    /// <summary>On a large floor it takes fewer: the most counts that they may have in all.</summary>
    public const int SpareCounts = 4_000_000;

    /// <summary>When the ladder of bounds starts, its share of the work, and its first rise as a share of the gap.</summary>
    public const long WorkBeforeLadder = 400_000_000;

    public const double LadderShare = 0.25, FirstRise = 0.15;

    /// <summary>By how much the rise changes after a rung that was too quick or too slow.</summary>
    public const double RiseFactor = 1.5;
}
