namespace CellFormation.Engine.Search;

/// <summary>One run of simulated annealing. It can be paused, so it may be longer than a round.</summary>
internal interface IAnnealing
{
    long Work { get; }

    bool IsDone { get; }

    /// <summary>The best solution that it has scored so far, which may be worse than the incumbent.</summary>
    Solution? Best { get; }

    /// <summary>Spends about this much more work. For efficacy, the gains are those that beat the incumbent's score.</summary>
    void Advance(Score incumbent, long work, CancellationToken stop);
}
