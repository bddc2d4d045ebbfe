using CellFormation.Export;
using CellFormation.Models;
using CsCheck;

namespace CellFormation.Tests.Export;

public class SolverNamesTests
{
    private static readonly string[] Pieces =
        ["a", "A", "ä", "1", "2", "_", "_2", " ", "-", "min", "no1", "歯", "\u0301", new('x', 40)];

    private static readonly Gen<string> Label =
        Gen.Int[0, Pieces.Length - 1].Array[0, 4].Select(picks => string.Concat(picks.Select(pick => Pieces[pick])));

    [Fact]
    public void A_legal_label_keeps_its_spelling_and_cleaned_ones_give_way() => Assert.Equal(
        ["Frase_1_2", "Frase_1_3", "Frase_1", "no4", "4711", "Lodz"],
        LegalLabels.Unique(["Fräse 1", "Fra\u0308se-1", "Frase_1", "歯車", "4711", "Łódź"], longest: 36));

    [Fact]
    public void Names_are_legal_short_and_unique_whatever_the_labels() =>
        Label.Array[8].Select(labels => string.Join('|', labels)).ForSeeds(200, text =>
        {
            string[] labels = text.Split('|');
            var builder = new LinearModelBuilder(1);
            builder.Binaries("x", labels, labels);
            builder.Binaries("x_a", labels);
            builder.Binaries("e", labels[..2], labels[2..5], labels[5..]);
            builder.Binaries("end");
            builder.Binaries("free");
            builder.BeginRows("x", null);
            builder.AtLeast(0);
            var names = SolverNames.Of(builder.Build());

            string[] all = [.. Enumerable.Range(0, names.Columns.Count).Select(column => names.Columns[column]), names.Rows[0]];
            Assert.All(all, name => Assert.Matches("^(?!free$)[a-df-z][a-zA-Z0-9_]{0,94}$", name));
            Assert.Equal(all, all.Distinct(StringComparer.OrdinalIgnoreCase));
        });
}
