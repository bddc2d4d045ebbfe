using System.Runtime.CompilerServices;
using System.Text;
using CellFormation.Models;

namespace CellFormation.Export;

/// <summary>One spelling of a block's names. Each label is encoded once, and a name is put together on demand.</summary>
internal sealed class BlockNames
{
    private readonly byte[][][] pieces;
    private readonly int[] strides;

    /// <summary>A name is the opening, then a label of each axis with the separator between them, then the closing.</summary>
    public BlockNames(IndexBlock block, string opening, IReadOnlyList<string[]> labels, string separator, string closing = "")
    {
        (Start, End) = (block.Start, block.End);
        labels = labels.Count > 0 ? labels : [[""]];
        (pieces, strides) = (new byte[labels.Count][][], new int[labels.Count]);
        for (int axis = labels.Count - 1, stride = 1; axis >= 0; stride *= labels[axis--].Length)
        {
            string before = axis == 0 ? opening : separator, after = axis == labels.Count - 1 ? closing : "";
            pieces[axis] = Array.ConvertAll(labels[axis], label => Encoding.UTF8.GetBytes(before + label + after));
            strides[axis] = stride;
        }
    }

    public int Start { get; }

    public int End { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(TextSink sink, int index)
    {
        // Millions of names pass through here, so the last axis is spared its division.
        int rest = index - Start;
        for (int axis = 0; axis < pieces.Length - 1; axis++)
        {
            (int label, rest) = Math.DivRem(rest, strides[axis]);
            sink.Write(pieces[axis][label]);
        }

        sink.Write(pieces[^1][rest]);
    }

    public string NameOf(int index)
    {
        string name = "";
        for (int axis = 0; axis < pieces.Length; axis++)
        {
            name += Encoding.UTF8.GetString(pieces[axis][(index - Start) / strides[axis] % pieces[axis].Length]);
        }

        return name;
    }
}
