namespace CellFormation.Benchmarks.Harness;

/// <summary>One benchmark. It prints Markdown, so that its output can go into the docs as it is.</summary>
internal interface ISuite
{
    string Name { get; }

    string Description { get; }

    /// <summary>Returns whether every target was met.</summary>
    bool Run(string[] arguments);
}
