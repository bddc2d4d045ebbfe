namespace CellFormation.Problems;

/// <summary>A compiled <c>model</c>: one run, or under <c>sweep</c> several, in the order in which they are tried.</summary>
internal sealed record Study(string Name, ImmutableArray<Problem> Runs, bool IsSweep, StopCondition? Stop);

/// <summary>Ends a sweep at the first run whose measure is at most, or at least, the threshold.</summary>
internal sealed record StopCondition(Measure Measure, bool AtMost, decimal Threshold);
