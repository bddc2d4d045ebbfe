using System.Globalization;
using CellFormation.Benchmarks.Harness;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var suites = typeof(ISuite).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(ISuite)))
    .Select(type => (ISuite)Activator.CreateInstance(type)!).OrderBy(suite => suite.Name).ToList();
if (args is not [var name, .. var arguments] || suites.Find(suite => suite.Name == name) is not { } chosen)
{
    Console.Error.WriteLine("Usage: dotnet run --project tests/Benchmarks -c Release -- SUITE\n");
    suites.ForEach(suite => Console.Error.WriteLine($"  {suite.Name,-14}{suite.Description}"));
    return 2;
}

return chosen.Run(arguments) ? 0 : 1;
