using CellFormation.Engine;

namespace CellFormation.Tests.Engine;

public class CoresTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Jobs_within_jobs_stay_within_the_number_of_threads(int threads)
    {
        var (gate, running, most, done) = (new Lock(), 0, 0, 0);
        void Job(int number)
        {
            lock (gate)
            {
                most = Math.Max(most, ++running);
            }

            Thread.Sleep(2);
            lock (gate)
            {
                (running, done) = (running - 1, done + 1);
            }
        }

        Cores.ForEach(5, threads, _ => Cores.ForEach(3, threads, _ => Cores.ForEach(4, threads, Job)));
        Assert.Equal(60, done);
        Assert.InRange(most, 1, threads);
    }
}
