using CellFormation.Models;

namespace CellFormation.Export;

/// <summary>One spelling of every column and row of a model.</summary>
internal sealed record ModelNames(NameList Columns, NameList Rows)
{
    public static ModelNames Of(LinearModel model, Func<IndexBlock, BlockNames> spell) => new(
        new([.. model.ColumnBlocks.Select(block => spell(block))]),
        new([.. model.RowBlocks.Select(block => spell(block))]));
}

/// <summary>The names of all columns, or of all rows, by index.</summary>
internal sealed class NameList(BlockNames[] blocks)
{
    public int Count => blocks[^1].End;

    public string this[int index] => BlockOf(index).NameOf(index);

    public TextSink Write(TextSink sink, int index)
    {
        BlockOf(index).Write(sink, index);
        return sink;
    }

    private BlockNames BlockOf(int index)
    {
        int block = 0;
        while (index >= blocks[block].End)
        {
            block++;
        }

        return blocks[block];
    }
}
