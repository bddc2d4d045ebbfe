using CellFormation.Binding;
using CellFormation.Problems;
using CellFormation.Syntax;
using static CellFormation.Cli.LanguageServer.Markdown;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.LanguageServer;

/// <summary>What a hover says of an instance, and of its machines, parts and plans.</summary>
internal static class ShopFacts
{
    public static string Of(Instance instance)
    {
        string centers = instance.OwnedMachines > instance.Machines.Length
            ? $" in {Count(instance.Machines.Length, "work center")}"
            : "";
        return $"{Count(instance.OwnedMachines, "machine")}{centers}, {Count(instance.Parts.Length, "part")}";
    }

    /// <summary>Null if the instance does not have the name.</summary>
    public static string? Of(Instance instance, Occurrence name)
    {
        if (name.Kind == NameKind.Machine)
        {
            return new MachineNames(instance, new()).Find(name.Name.Value) is { } machine ? OfMachine(instance, machine) : null;
        }

        var found = ShopNames.FindPart(instance, name.Kind == NameKind.Part ? name.Name : name.Part);
        var plans = found?.Plans
            .Where(plan => name.Kind == NameKind.Part || name.Is(plan.Name) || RouteChoices.IsRouteOf(plan.Name, name.Name.Value))
            .ToList();
        return plans is null or [] ? null
            : (name.Kind == NameKind.Part ? $"Demand {Number(found!.Demand)}" : $"For part {Code(found!.Name)}")
                + Bullets(plans.Select(plan => Heading(found, plan) + Route(instance, plan)));
    }

    private static string OfMachine(Instance instance, int machine)
    {
        var users = instance.Parts.Where(part => part.Plans.Any(plan => plan.Machines.Contains(machine))).ToList();
        string use = users.Count == 0 ? "No part uses it."
            : $"Used by {Count(users.Count, "part")}: {List(users.Select(part => Code(part.Name)))}";
        var center = instance.CenterOf(machine);
        return center.Span is null ? use
            : $"Work center {Code(instance.Machines[machine])} has {Count(center.Count, "machine")}"
                + (center.Members.IsEmpty ? "." : $": {List(center.Members.Select(Code))}.")
                + (center.Hours is { } hours ? $" Each machine has {Count(hours, "hour")}." : "")
                + (center.Price is { } price ? $" One more costs {Number(price)}." : "")
                + $"\n\n{use}";
    }

    private static string Heading(Part part, Plan plan) => part.Plans.Length == 1 && plan.Cost == 0 ? ""
        : $"plan {Names.AsWritten(plan.Name)}{(plan.Cost > 0 ? $" cost {Number(plan.Cost)}" : "")}: ";

    // After an error in the instance, an operation may have no machine.
    private static string Route(Instance instance, Plan plan) => string.Join(
        plan.IsOrdered ? " -> " : ", ",
        plan.Operations.Select((machine, index) => Names.AsWritten(instance.Machines.ElementAtOrDefault(machine) ?? "")
            + (plan.Times.IsEmpty ? "" : Times(plan.Times[index]))));

    private static string Times(OperationTime time)
    {
        string?[] given =
        [
            time.Total is { } total ? $"{Duration(total)} in all" : time.Piece > 0 ? Duration(time.Piece) : null,
            time.Setup > 0 ? $"setup {Duration(time.Setup)}" : null,
        ];
        return given is [null, null] ? "" : $"({string.Join(", ", given.OfType<string>())})";
    }

    private static string Duration(decimal seconds)
    {
        string unit = TimeUnits.All.LastOrDefault(unit => TimeUnits.SecondsIn(unit) <= seconds, TimeUnits.All[0]);
        return $"{Number(Math.Round(seconds / TimeUnits.SecondsIn(unit)!.Value, 3))}{unit}";
    }
}
