namespace CellFormation.Engine;

internal static partial class Tuning
{
    /// <summary>Branch-and-price.</summary>
    public static class Columns
    {
        /// <summary>The memory cap: each walker holds a dense inverse of this many rows, 8 MB at most.</summary>
        public const int MostRows = 1_000;

        /// <summary>It is fixed, so that the tree does not depend on the number of threads.</summary>
        public const int Walkers = 8;

        /// <summary>With more rows than this a pivot is slow, and its priority falls.</summary>
        public const double UsualRows = 250;

        /// <summary>Its priority, but for when its root is about to close.</summary>
        public const double TreePriority = 0.2;

        /// <summary>The work after which walkers share out their nodes again, and after which the simplex pauses.</summary>
        public const long Slice = 4_000_000, SimplexSlice = 5_000_000;

        /// <summary>The width of the box around the duals, in typical hits, and its growth whenever it is in the way.</summary>
        public const double FirstBox = 0.3, BoxGrowth = 1.3;

        /// <summary>
        /// How far the smoothed duals move toward the master's, and how much further after each round that finds no cut.
        /// </summary>
        public const double FirstPull = 0.3, PullGrowth = 0.2;

        /// <summary>After so many such rounds in a row, rounding errors are to blame, and the node is split.</summary>
        public const int MostFruitlessRounds = 200;
    }
}
