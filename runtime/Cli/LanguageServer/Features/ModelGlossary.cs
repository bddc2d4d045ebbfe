namespace CellFormation.Cli.LanguageServer;

/// <summary>The keywords of a model.</summary>
internal static class ModelGlossary
{
    public static readonly GlossaryEntry[] Entries =
    [
        new("instance", "instance shop", "The instance to solve. A file with only one need not say it."),
        new("cells", "cells 2..5", "How many cells. With a range, the solver chooses. The default is `1..`."),
        new("machines", "machines per cell 2..6", "The fewest and the most machines in a cell. The default is `1..`."),
        new("parts", "parts per cell 2..", "The fewest and the most parts in a cell. The default is `1..`."),
        new("work", "work per cell 20%..45%", "The load of a cell's parts, as a share of the load of all parts. Needs times."),
        new("utilization", "utilization 85%", "The share of each machine's hours that may be used. The default is `100%`."),
        new("budget", "budget 40000", "The most that added machines may cost. It is 0 unless the objective names `purchases`."),
        new("relocation", "relocation limit 4", "The most machines that may leave their cell of the baseline."),
        new("gap", "gap 2%", "Stops a run once its layout is proven to be this close to the best."),
        new("alternatives", "alternatives 3 differing by 4", "Up to 3 layouts, each at least 4 relocations from the others."),
        new("minimize", "minimize exceptions", "The objective: a measure, or a sum such as `moves + 1500 * relocations`."),
        new("maximize", "maximize efficacy", "The objective that rewards full blocks with few exceptions."),
        new("by", "minimize exceptions by demand", "Weights each exception by its part's `demand`, or by its load in `hours`."),
        new("demand", "exceptions by demand", "Each exception, times its part's demand."),
        new("hours", "exceptions by hours", "Each exception, times the load of its operations, in hours. Needs times."),
        new("formulation", "formulation auto", "`auto` is the built-in engine. The others build a model for a solver."),
        new("plans", "plans first", "`all` chooses among a part's plans, and is the default. `first` keeps the first."),
        new("time", "time limit 30s", "The time for each run, in `ms`, `s`, `min` or `h`. The default is `60s`."),
        new("baseline", "baseline today", "Starts from this layout, and reports the gain over it."),
        new("sweep", "sweep cells 6..2", "A run for each value of a setting. Several sweeps multiply."),
        new("stop", "stop when exceptions <= 2", "Ends a sweep at the first run that meets the condition."),
        new("require", "require plan cast for Housing", "The part must use this plan."),
        new("forbid", "forbid plan cast for Housing", "The part must not use this plan."),
        new("together", "together Saw, Lathe", "These machines share a cell. One name alone keeps a work center whole."),
        new("apart", "apart Welder, \"Paint booth\"", "No two of these machines share a cell."),
        new("pin", "pin Furnace, Press", "These machines stay in their cells of the baseline."),
        new("ignore", "ignore machines Wash, Inspect", "Takes shared services out of every route and out of the layout."),
        new("ones", "ones", "The machine-part pairs that the chosen plans use."),
        new("exceptions", "exceptions", "The machines that a part uses outside its own cell, over all parts."),
        new("voids", "voids", "The machines in a part's own cell that it does not use, over all parts."),
        new("efficacy", "efficacy", "(ones − exceptions) / (ones + voids). It is 1 for perfect blocks."),
        new("moves", "moves", "Demand × consecutive operations in different cells, over all parts. Needs ordered routes."),
        new("purchases", "purchases", "The prices of the machines that are added. Only a work center with a `price` can grow."),
        new("costs", "plan costs", "Demand × the cost of the chosen plan, over all parts."),
        new("relocations", "relocations", "The fewest machines that must leave their cell of the baseline."),
    ];
}
