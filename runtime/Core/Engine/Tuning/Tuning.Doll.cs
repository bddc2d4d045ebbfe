namespace CellFormation.Engine;

internal static partial class Tuning
{
    /// <summary>The Russian doll.</summary>
    public static class Doll
    {
        /// <summary>The memory cap on its table of routes by cells.</summary>
        public const int MostEntries = 4_000_000;

        /// <summary>Each suffix tends to take this many times the work of the one before.</summary>
        public const double SuffixGrowth = 1.6;

        /// <summary>It has its full priority if it expects to end within this many times its work so far.</summary>
        public const double Horizon = 3;

        /// <summary>Where it wins at all, it mostly wins within this much work. Later its priority is capped.</summary>
        public const double QuickWin = 2e6, LatePriority = 0.08;
    }
}
