using System.Runtime.InteropServices;
using System.Security.Cryptography;
using CellFormation.Models;

namespace CellFormation.Export;

/// <summary>
/// A digest of every number in a model. Models with other limits or costs often have the same names, so only this tells
/// whether a solver's proof was about the model at hand. Stored name maps hold it, so the recipe must never change.
/// </summary>
internal static class Fingerprint
{
    public static string Of(LinearModel model)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Add<int>(hash, [model.Maximize ? 1 : 0, model.ColumnCount, model.RowCount, model.TermColumns.Length]);
        foreach (var block in model.ColumnBlocks)
        {
            Add<double>(hash, [block.Count, block.Kind == ColumnKind.Continuous ? 0 : 1, block.Lower, block.Upper]);
        }

        Add(hash, model.Costs.Span);
        Add(hash, model.RowLower.Span);
        Add(hash, model.RowUpper.Span);
        Add(hash, model.RowStarts.Span);
        Add(hash, model.TermColumns.Span);
        Add(hash, model.TermCoefficients.Span);
        foreach (var (first, second, coefficient) in model.QuadraticCosts.Span)
        {
            Add<double>(hash, [first, second, coefficient]);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 16);
    }

    private static void Add<T>(IncrementalHash hash, ReadOnlySpan<T> numbers)
        where T : struct => hash.AppendData(MemoryMarshal.AsBytes(numbers));
}
