using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Data.Times;

/// <summary>The operation times that a file gives, by index, and what is wrong with those that nobody asked for.</summary>
internal sealed class TimeTable(DataRequest request, DiagnosticBag diagnostics)
{
    private readonly List<OperationTime> times = [];
    private readonly DiagnosticBag deferred = new();

    /// <summary>Times with an error are withheld, so that no report shows loads that are partly wrong.</summary>
    public bool IsUsable => times.Count > 0 && deferred.ErrorCount == 0;

    /// <summary>These matter only to a model that uses times.</summary>
    public ImmutableArray<Diagnostic> Faults => deferred.ToSorted();

    public OperationTime this[int index] => index < 0 ? OperationTime.None : times[index];

    public DiagnosticBag FaultsOf(bool isStated) => isStated ? diagnostics : deferred;

    public int Add(OperationTime time)
    {
        times.Add(time);
        return times.Count - 1;
    }

    /// <summary>
    /// An operation that is listed again, as it is for each work order, adds its total time and keeps any other.
    /// </summary>
    public int Merge(int first, int again, PartDraft part)
    {
        var (one, other) = (this[first], this[again]);
        if (one.Total is not null || other.Total is not null)
        {
            decimal setup = one.Lot is null ? one.Setup + other.Setup : one.Setup;
            return Add(one with { Total = (one.Total ?? 0) + (other.Total ?? 0), Setup = setup });
        }

        if (one is { Piece: 0, Setup: 0 })
        {
            return again;
        }

        if (other is not { Piece: 0, Setup: 0 } && (one.Piece, one.Setup) != (other.Piece, other.Setup))
        {
            FaultsOf(request["time"] is not null).Add(one.Piece == other.Piece
                ? Catalog.TimesDiffer(part.At, part.Name, one.Setup, other.Setup)
                : Catalog.TimesDiffer(part.At, part.Name, one.Piece, other.Piece));
        }

        return first;
    }
}
