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

    public void Write(TextSink sink, int index)
    {
        for (int axis = 0; axis < pieces.Length; axis++)
        {
            sink.Write(Piece(axis, index));
        }
    }

    public string NameOf(int index)
    {
        string name = "";
        for (int axis = 0; axis < pieces.Length; axis++)
        {
            name += Encoding.UTF8.GetString(Piece(axis, index));
        }

        return name;
    }

    private byte[] Piece(int axis, int index) => pieces[axis][(index - Start) / strides[axis] % pieces[axis].Length];
}
