using CellFormation.Diagnostics;

namespace CellFormation.Tests;

public class WordingTests
{
    [Theory]
    [InlineData(1, "a…")]
    [InlineData(2, "a…")]
    [InlineData(3, "a𠮷…")]
    [InlineData(4, "a𠮷b")]
    public void No_character_is_cut_in_half(int longest, string expected) => Assert.Equal(expected, Wording.Cut("a𠮷b", longest));
}
