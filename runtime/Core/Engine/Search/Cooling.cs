namespace CellFormation.Engine.Search;

/// <summary>The temperature of an annealing run falls geometrically from hot to cold while the run spends its work.</summary>
internal readonly record struct Cooling(double Hot, double Cold, long Work)
{
    public double At(double progress) => Hot * Math.Pow(Cold / Hot, progress);
}
