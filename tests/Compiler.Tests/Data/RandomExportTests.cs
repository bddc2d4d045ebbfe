namespace CellFormation.Tests.Data;

public class RandomExportTests
{
    [Fact]
    public void A_shop_in_any_shape_is_read_rightly_or_asked_about_and_never_misread()
    {
        List<string> faults = [];
        int total = 0, right = 0, cured = 0;
        foreach (int seed in RandomProblems.Seeds(300))
        {
            var export = new RandomExport(seed);
            var reading = Reading.Of(export.Text);
            bool isRight = export.IsReadAs(reading.Instance);
            bool isCured = !isRight
                && reading.Suggested.Exists(statements => export.IsReadAs(Reading.Of(export.Text, statements).Instance));
            (total, right, cured) = (total + 1, right + (isRight ? 1 : 0), cured + (isCured ? 1 : 0));

            // A wrong reading may only stand beside a warning whose statement puts it right.
            if (!isRight && !isCured && (reading.Instance is not null || export.HasOnlyKnownHeadings))
            {
                var said = reading.Diagnostics.Select(found => $"{found} {found.Hint}");
                faults.Add(string.Join('\n', [$"seed {seed}:", .. export.Text.Split('\n').Take(5), .. said]));
            }
        }

        Assert.True(faults.Count == 0, $"{faults.Count} faults\n{string.Join("\n\n", faults.Take(8))}");
        Assert.True(right > 0.6 * total
            && right + cured > 0.97 * total, $"of {total}, {right} were right and {cured} cured by a hint");
    }
}
