using CellFormation.Packaging;

// These are the platforms that OR-Tools has libraries for.
string[] known = ["win-x64", "linux-x64", "linux-arm64", "osx-arm64", "osx-x64"];
if (args.Except(known).Any())
{
    Console.Error.WriteLine($"Usage: dotnet run --project packaging [-- PLATFORM...]\nPlatforms: {string.Join(", ", known)}");
    return 2;
}

try
{
    foreach (string platform in args.Length > 0 ? args : known)
    {
        Console.WriteLine($"Wrote {Release.Build(platform)}");
    }

    return 0;
}
catch (Exception fault) when (fault is PackagingException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}
