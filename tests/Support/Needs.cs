using Xunit;

namespace CellFormation.Tests.Support;

/// <summary>
/// Says why a test cannot run here. With <c>CELL_REQUIRE_PROGRAMS</c> set, a missing program fails the test instead.
/// </summary>
internal static class Needs
{
    /// <summary>The published instances in <c>CELL_DATA</c>.</summary>
    public const string Data = "CELL_DATA";

    /// <summary>Git brings these to Windows too, but the tests that use them rely on Unix signals, modes and devices.</summary>
    private static readonly string[] UnixPrograms = ["sh", "perl", "chmod", "mkfifo"];

    /// <summary>Each need is <see cref="Data"/>, a program on the PATH, or with a slash in it a path in the repository.</summary>
    public static string? Unmet(string[] needs)
    {
        bool mustRun = Environment.GetEnvironmentVariable("CELL_REQUIRE_PROGRAMS") is { Length: > 0 };
        return needs.Contains(Data) && Repository.DataFolder is null ? "CELL_DATA is not set"
            : OperatingSystem.IsWindows() && needs.Intersect(UnixPrograms).Any() ? "it needs Unix"
            : !mustRun && needs.FirstOrDefault(need => need != Data && Find(need) is null) is { } missing
                ? $"{missing} is not installed"
            : null;
    }

    public static string? Find(string program) =>
        (program.Contains('/')
            ? [Repository.PathOf(program)]
            : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
                .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? program + ".exe" : program)))
        .FirstOrDefault(Path.Exists);
}

[AttributeUsage(AttributeTargets.Method)]
internal sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] needs) => Skip = Needs.Unmet(needs);
}

[AttributeUsage(AttributeTargets.Method)]
internal sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params string[] needs) => Skip = Needs.Unmet(needs);
}
