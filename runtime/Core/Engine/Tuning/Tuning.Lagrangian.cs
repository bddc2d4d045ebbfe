namespace CellFormation.Engine;

internal static partial class Tuning
{
    /// <summary>The search for duals without a master programme.</summary>
    public static class Lagrangian
    {
        /// <summary>Memory caps, in numbers: the table of groups by routes, and the gains of the known machine sets.</summary>
        public const int MostEntries = 3_000_000, PoolEntries = 1_000_000;

        /// <summary>With fewer rows than this, branch-and-price does as well, and its priority falls.</summary>
        public const double UsualRows = 400;

        /// <summary>A proof that succeeds seldom takes more setbacks or more work. Past either, its priority falls.</summary>
        public const double UsualSetbacks = 25, UsualWork = 1e9;

        /// <summary>With more groups times routes than this its tables leave the cache, and its work takes longer.</summary>
        public const double UsualEntries = 40_000;

        /// <summary>The prover that only bounds matters just where the relaxation over pairs is weak.</summary>
        public const double BoundPriority = 0.04;

        /// <summary>It also waits this long. Most problems are proven by then, and need no bound.</summary>
        public const long HeadStart = 15_000_000;

        /// <summary>Each of its steps leaves this share of the gap.</summary>
        public const double Stride = 0.4;

        /// <summary>The share of the distance from the incumbent to the level that the search keeps in hand.</summary>
        public const double Room = 0.4;

        /// <summary>Stepping past a violated limit, and not just onto it, ends the search in finitely many steps.</summary>
        public const double Overshoot = 1.5;

        /// <summary>How fast the dual of a machine or a cell moves, against those of the parts that it serves.</summary>
        public const double MachineRate = 0.3;
    }
}
