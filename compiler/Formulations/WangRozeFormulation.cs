using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>Wang and Roze's p-median model: GP without the lower cell size (4), for one plan per part.</summary>
internal sealed class WangRozeFormulation : GpFormulation
{
    public override string Name => "wang-roze";

    public override Features Supports => Features.MoreCellsThanParts;
}
