using CellFormation.Problems;

namespace CellFormation.Syntax;

internal enum NameKind
{
    /// <summary>A name that no statement refers to, such as a value in a data file.</summary>
    Other,
    Instance,
    Model,
    Layout,
    Cell,
    Machine,
    Part,
    Plan,
    Formulation,
    DataFile,
    Column,

    /// <summary>A unit of time, or the heading of a column of them.</summary>
    Unit,
}

/// <summary>A word that stands as a name, not as a keyword, and whether this is where the name is declared.</summary>
internal sealed record Mention(Token Name, NameKind Kind, bool Declares = false)
{
    /// <summary>The names in the statement itself, without those in its block.</summary>
    public static IEnumerable<Mention> In(Statement statement) => statement switch
    {
        InstanceDeclaration instance =>
            [new(instance.Name, NameKind.Instance, true), .. Use(NameKind.DataFile, instance.DataFiles)],
        ModelDeclaration model => [new(model.Name, NameKind.Model, true), .. Use(NameKind.Model, model.Parent)],
        LayoutDeclaration layout => [new(layout.Name, NameKind.Layout, true)],
        MachinesStatement list => list.Machines.Select(machine => new Mention(machine, NameKind.Machine, true)),
        PartStatement part => [new(part.Name, NameKind.Part, true), .. part.Routes.SelectMany(InRoute)],
        PlanStatement plan => [new(plan.Name, NameKind.Plan, true), .. InRoute(plan.Route)],
        MatrixRow row => Use(NameKind.Other, row.Items),
        WorkCenterStatement center =>
            center.Members.Prepend(center.Name).Select(name => new Mention(name, NameKind.Machine, true)),
        MappingStatement mapping => [new(mapping.Value, NameKind.Column)],
        TimeMappingStatement time => [.. Use(NameKind.Column, time.Column), .. Use(NameKind.Unit, time.Unit)],
        WhereStatement filter => [new(filter.Column, NameKind.Column), .. Use(NameKind.Other, filter.Values)],
        SeparatorStatement separator => [new(separator.Value, NameKind.Other)],
        JoinStatement join =>
        [
            .. Use(NameKind.DataFile, join.DataFiles),
            .. join.Keys.SelectMany(key => Use(NameKind.Column, key.Column, key.JoinedColumn)).Distinct(),
        ],
        TableStatement table => Use(NameKind.DataFile, table.DataFiles),
        SettingStatement { Setting: Setting.Instance } setting => Use(NameKind.Instance, Words(setting)),
        SettingStatement { Setting: Setting.Baseline } setting => Use(NameKind.Layout, Words(setting)),
        SettingStatement { Setting: Setting.Formulation } setting => Use(NameKind.Formulation, Words(setting)),
        SettingStatement { Setting: Setting.TimeLimit } setting => setting.Values.OfType<DurationNode>().SelectMany(InTime),
        PlanRuleStatement rule => [new(rule.Plan, NameKind.Plan), new(rule.Part, NameKind.Part)],
        MachineRuleStatement rule => Machines(rule.Machines),
        IgnoreStatement ignored => Machines(ignored.Machines),
        CellStatement cell => [new(cell.Name, NameKind.Cell, true), .. Machines(cell.Placed.Select(placed => placed.Machine))],
        _ => [],
    };

    private static IEnumerable<Mention> Use(NameKind kind, params IEnumerable<Token?> names) =>
        names.OfType<Token>().Select(name => new Mention(name, kind));

    private static IEnumerable<Mention> Machines(IEnumerable<Token> names) => Use(NameKind.Machine, names);

    private static IEnumerable<Mention> InRoute(RouteNode route) => route.Operations.SelectMany(operation => operation.Options
        .SelectMany(option => InTimes(option.Times).Prepend(new(option.Machine, NameKind.Machine)))
        .Concat(InTimes(operation.Times)));

    private static IEnumerable<Mention> InTimes(TimesNode? times) => InTime(times?.Piece).Concat(InTime(times?.Setup));

    private static IEnumerable<Mention> InTime(DurationNode? time) =>
        time is null ? [] : Use(NameKind.Other, time.Amount, time.Unit);

    private static IEnumerable<Token> Words(SettingStatement setting) =>
        setting.Values.OfType<WordNode>().Select(node => node.Word);
}
