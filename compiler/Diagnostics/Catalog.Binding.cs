using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Diagnostics;

// CF02xx: statements that are well formed but make no sense.
internal static partial class Catalog
{
    public static Diagnostic UnknownName(SourceSpan at, string kind, string name, IReadOnlyCollection<string> known) =>
        Error(201, at, $"unknown {kind} {Quote(name)}",
            known.Count == 0 ? $"no {kind} is defined" : $"choose {List(known, "or")}")
            .Suggest(name, known);

    public static Diagnostic DuplicateName(SourceSpan at, string kind, string name, SourceSpan first) =>
        Error(202, at, $"{kind} {Quote(name)} appears twice").Also(first, "it first appears here");

    public static Diagnostic DuplicateSetting(SourceSpan at, string setting, SourceSpan first) =>
        Error(203, at, $"'{setting}' is stated twice", "keep one, or put the other in a model that extends this one")
            .Also(first, "it is first stated here");

    public static Diagnostic CrossedRange(SourceSpan at, string lower, string upper) =>
        Error(204, at, $"the range runs backwards, from {lower} down to {upper}", $"write {upper}..{lower}")
            with
        { Replacement = $"{upper}..{lower}" };

    public static Diagnostic NumberTooLarge(SourceSpan at, decimal largest) =>
        Error(205, at, $"{Quote(at.Text)} is too large: the largest value here is {Number(largest)}");

    public static Diagnostic TooManyDecimals(SourceSpan at, int decimals) =>
        Error(206, at, decimals == 0
            ? $"{Quote(at.Text)} is not a whole number"
            : $"{Quote(at.Text)} has more than {decimals} decimals");

    public static Diagnostic ExtendsCycle(SourceSpan at, IEnumerable<string> chain) =>
        Error(207, at, $"'extends' goes round in a circle: {string.Join(" -> ", chain)}");

    public static Diagnostic NoInstance(SourceSpan at) =>
        Error(208, at, "the file has no instance", "describe the shop, as in: instance shop { part Shaft: Saw -> Lathe }");

    public static Diagnostic AmbiguousInstance(SourceSpan at, IReadOnlyList<string> instances) =>
        Error(209, at, $"there are several instances to choose from: {List(instances)}",
            $"say which in the model, as in: instance {Names.AsWritten(instances[0])}");

    public static Diagnostic EmptyInstance(SourceSpan at, string name) =>
        Error(210, at, $"instance {Quote(name)} has no part that uses a machine");

    public static Diagnostic MixedRoute(SourceSpan at) =>
        Error(211, at, "this route mixes '->' and ','", "use '->' throughout if the order is known, and ',' if it is not");

    public static Diagnostic MustBePositive(SourceSpan at, string what) =>
        Error(212, at, $"{what} must be more than 0");

    public static Diagnostic BadDuration(SourceSpan at, bool inRoute) =>
        Error(213, at, $"{Quote(at.Text)} is not a time", "write a number and ms, s, min or h, as in 30s"
            + (inRoute ? "; a name with parentheses in it goes in double quotes" : ""));

    public static Diagnostic BadObjective(SourceSpan at, string cause, IEnumerable<string> costs) =>
        Error(214, at, cause, "write 'maximize efficacy', or a sum such as 'minimize 0.7 * exceptions + 0.3 * voids' "
            + $"of any of {List(costs)}");

    public static Diagnostic MovesNeedOrder(SourceSpan at, string part) =>
        Error(215, at, $"moves need ordered routes, but the order of part {Quote(part)} is unknown",
            "write its route with '->', or give the data a sequence column");

    public static Diagnostic IdleMachines(SourceSpan at, IReadOnlyList<string> machines) =>
        Warning(216, at, $"no part uses {(machines.Count == 1 ? "machine" : "machines")} {List(machines.Select(Quote))}",
            "an unused machine still counts toward cell sizes and voids");

    public static Diagnostic UnroutedParts(SourceSpan at, IReadOnlyList<string> parts) =>
        Warning(217, at, $"no machine works on {(parts.Count == 1 ? "part" : "parts")} {List(parts.Select(Quote))}",
            "such a part still counts toward cell sizes and voids");

    public static Diagnostic RuleNeedsTwo(SourceSpan at, string rule) =>
        Error(218, at, $"'{rule}' needs at least two machines");

    public static Diagnostic IgnoredMachineInRule(SourceSpan at, string machine) =>
        Error(219, at, $"machine {Quote(machine)} is ignored, so no rule can place it",
            "remove it here, or from 'ignore machines'");

    public static Diagnostic LayoutMissesMachines(SourceSpan at, string layout, IEnumerable<string> machines) =>
        Error(220, at, $"layout {Quote(layout)} does not place {List(machines.Select(Quote))}",
            "put every machine in a cell, or leave it out with 'ignore machines'");

    public static Diagnostic StopWithoutSweep(SourceSpan at) =>
        Warning(221, at, "'stop when' has nothing to stop: the model has no sweep");

    public static Diagnostic EmptyName(SourceSpan at) => Error(222, at, "a name cannot be empty");

    public static Diagnostic PartWithoutPlan(SourceSpan at, string part) =>
        Error(223, at, $"part {Quote(part)} has no plan", "add one, as in: plan standard: Saw -> Lathe");

    public static Diagnostic ObjectiveTooLarge(SourceSpan at) =>
        Error(224, at, "the weights or demands are too large, or have too many decimals, to be summed exactly",
            "round them, or state them in a larger unit");

    public static Diagnostic OneCellIsBest(SourceSpan at, string measure) =>
        Warning(225, at, $"the limits allow a single cell, which always has 0 {measure}",
            "state how many cells you want ('cells 3') or how large they may be ('machines per cell ..6')");

    public static Diagnostic LayoutOfOtherShop(SourceSpan at, string layout, string model, string instance) =>
        Note(226, at, $"layout {Quote(layout)} is not scored under model {Quote(model)}: "
            + $"it does not place the machines of {Quote(instance)}");

    public static Diagnostic EfficacyAboveOne(SourceSpan at) =>
        Error(227, at, $"efficacy lies between 0 and 1, so it cannot be compared with {at.Text}", "write 75% as 0.75");
}
