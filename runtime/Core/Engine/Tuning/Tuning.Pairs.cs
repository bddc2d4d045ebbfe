using CellFormation.Engine.Pairs;

namespace CellFormation.Engine;

internal static partial class Tuning
{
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

        /// <summary>
        /// The share of Dinkelbach's step that is taken, since the duals lag behind the efficacy that is tried.
        /// </summary>
        public const double EfficacyStep = 0.2;

        /// <summary>
        /// A node is split once so many rounds have closed less than this share of its gap. Every node inherits the root's
        /// duals and cuts, so the root is given longer.
        /// </summary>
        public static readonly (int Rounds, double LeastShare) RootProgress = (30, 0.02), NodeProgress = (4, 0.1);

        public static readonly CutLevel[] CutLevels =
            [new(0.25f, 3), new(0.12f, 5), new(0.06f, 8), new(0.03f, 12), new(0.01f, 12)];
    }
}
