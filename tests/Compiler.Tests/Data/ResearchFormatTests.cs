namespace CellFormation.Tests.Data;

public class ResearchFormatTests
{
    private const string Matrix = "P1: M1,M3; P2: M2; P3: M1,M2; P4: M3";

    [Theory]
    [InlineData("A = [1 0 1 0; 0 1 1 0; 1 0 0 1];")]
    [InlineData("% a shop\nclear;\nA=[ ...\n 1, 0, 1, 0 % saw\n 0, 1, ...\n 1, 0\n 1, 0, 0, 1\n];\ndisp(A)\n")]
    [InlineData("import numpy as np\nnames = ['a', 'b']\na = np.array([\n  [1, 0, 1, 0],\n  [0, 1,\n"
        + "   1, 0],\n  [1, 0, 0, 1]], dtype=int)\n")]
    [InlineData("[[1. 0. 1. 0.]\n [0. 1. 1. 0.]\n [1. 0. 0. 1.]]\n")]
    [InlineData("/* data */\nnbMachines = 3; nbParts = 4;\nuses = [[1 0 1] [0 1 0] [1 1 0] [0 0 1]];\n")]
    [InlineData("param a: P1 P2 P3 P4 :=\n M1 1 0 1 .\n M2 0 1 1 0\n M3 1 0 0 1;\nend;\n")]
    [InlineData("Note=\\\n@book{a, \\\n  year={1991} \\\n}\nMachines=3\nAuthor=\nMatrix=\\\n1 0 1 0 \\\n"
        + "0 1 1 0 \\\n1 0 0 1\nCells=2\n")]
    [InlineData("param a (tr): M1 M2 M3 :=\nP1 1 0 1\nP2 0 1 0\nP3 1 1 0\nP4 0 0 1;\n")]
    [InlineData("int[][] a = {{1,0,1,0},\n{0,1,1,0},\n{1,0,0,1}};\n")]
    [InlineData("A = [1 0 1 0; 0 1 1 0; 1 0 0 1];\nT = [2.5 3; 4 7.5];\n")]
    [InlineData("P1,P2,P3,P4,Machine\n1,0,1,0,M1\n0,1,1,0,M2\n1,0,0,1,M3\n")]
    public void A_matrix_is_found_in_a_programs_text(string text) => Reading.Of(text).Is(Matrix);

    [Fact]
    public void Of_two_matrices_one_is_chosen_by_its_name()
    {
        const string Text = "A = [1 1; 0 1];\nB = [1 0 1 0; 0 1 1 0; 1 0 0 1];\n";
        Assert.Equal("308", Reading.Of(Text).Codes);
        Reading.Of(Text, "sheet B").Is(Matrix);
    }

    [Theory]
    [InlineData("2 3\n0 5 2 7 1 1\n2 4 0 6\n", "J1: 0>2>1; J2: 2>0", "J1: 300,420,60; J2: 240,360")]
    [InlineData(" instance tiny\n ++++++\n A 2x2 shop\n 2 2\n 1 5 0 7\n 0 4 1 6\n ++++++\n", "J1: 1>0; J2: 0>1",
        "J1: 300,420; J2: 240,360")]
    [InlineData("Jobs, Machines, Seed\n2 3 8406128\nTimes\n5 7 1\n4 6 2\nMachines\n1 3 2\n3 1 2\n", "J1: 1>3>2; J2: 3>1>2",
        "J1: 300,420,60; J2: 240,360,120")]
    [InlineData("2\t3\t1.5\n2  2 1 5 2 7  1 3 1\n1  1 2 4\n", "J1: 1>3 | 2>3; J2: 2", "J1: 300,60 | 420,60; J2: 240")]
    public void A_job_shop_has_times_once_they_have_a_unit(string text, string shop, string loads)
    {
        var reading = Reading.Of(text);
        reading.Is(shop);
        Assert.Equal("CF0340", Assert.Single(reading.Instance.TimeFaults).Code);
        Assert.Equal(loads, Reading.Of(text, "time in min").Loads);
    }

    [Fact]
    public void A_matrix_of_amounts_holds_times_once_they_have_a_unit() =>
        Assert.Equal("P1: 150; P2: 90; P3: 240,30", Reading.Of(",P1,P2,P3\nM1,2.5,0,4\nM2,0,1.5,0.5\n", "time in min").Loads);

    [Theory]
    [InlineData("4 3\n0 5 2 7\n2 4 0 6\n0 9 1 8\n", "374")]
    [InlineData("3 3\n0 5 2 7\n2 4 0\n0 9 1 8\n", "373")]
    [InlineData("3 3\n0 5 2 7\n2 4 9 6\n0 9 1 8\n", "373")]
    [InlineData("A = [1 0 1;\n0 1 1;\n1 0", "372")]
    [InlineData("A = [1 0 1; 0 1; 1 1 0];", "302")]
    [InlineData("A = [1 0 1; 0 l 1; 1 1 0];", "312")]
    public void A_damaged_file_is_an_error(string text, string codes) => Assert.Equal(codes, Reading.Of(text).Codes);
}
