namespace CellFormation.Engine;

internal static partial class Tuning
{
    /// <summary>The provers that price whole cells.</summary>
    public static class Pricing
    {
        /// <summary>
        /// The duals aim this far below their target, in units of gain, and this much more for each unit of a hit.
        /// </summary>
        public const double LeastMargin = 0.01, MarginPerHit = 1e-7;

        /// <summary>A margin above this leaves too little of one unit for a proof, so the weights are made smaller.</summary>
        public const double LargestMargin = 0.3;

        /// <summary>
        /// What is left below the target is added to the duals: this share to the machines', and the rest to the cell's.
        /// </summary>
        public const double RoomForMachines = 0.9;

        /// <summary>
        /// Of what a machine and a part gain together in the incumbent, this share starts in the machine's dual.
        /// </summary>
        public const double MachineShare = 0.42;

        /// <summary>Heuristic pricing stops once it has this many columns.</summary>
        public const int EnoughColumns = 12;

        /// <summary>It also stops after this much work, so that the time limit is noticed on a large shop.</summary>
        public const long MostHeuristicWork = 50_000_000;

        /// <summary>Exact pricing searches this many cell sizes side by side, since any of them may hold a column.</summary>
        public const int SizesAtOnce = 16;

        /// <summary>Their turns double from the first length to the longest.</summary>
        public const long FirstSlice = 20_000, LongestSlice = 1_000_000;

        /// <summary>
        /// A part of the cell tends to end with this many times the hits that pay its dual. Its parabola touches there.
        /// </summary>
        public const double LikelyHits = 1.8;

        /// <summary>A machine's threshold for its partners starts from its last value, so a few steps are enough.</summary>
        public const int ThresholdSteps = 3;
    }
}
