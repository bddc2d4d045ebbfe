using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CellFormation.Diagnostics;
using CellFormation.Export;
using CellFormation.Studies;

namespace CellFormation.Cli.Commands;

internal sealed class EvaluateCommand : Command
{
    private readonly Option<string> solution = new("--solution")
    {
        HelpName = "SOL",
        Description = "What CBC, GLPK, HiGHS, SCIP, lp_solve, Gurobi or CPLEX wrote for an export of FILE",
    };

    private readonly Option<string> layout = new("--layout") { HelpName = "NAME", Description = "A layout block in FILE" };

    private readonly Option<string> names = new("--names")
    {
        HelpName = "MAP",
        Description = "The name map of the export that was solved; by default it is looked for beside SOL and FILE",
    };

    private readonly Option<double?> gap = new("--gap")
    {
        HelpName = "SHARE",
        Description = "The relative gap that the solver was given, if not its default, as in 0 or 0.01",
        CustomParser = ParseGap,
    };

    public EvaluateCommand(Host host)
        : base("evaluate", "Check and show an outside solver's solution, or score a layout block")
    {
        var (input, output) = (new InputOptions(this), new ResultOptions(this));
        foreach (var option in new Option[] { solution, layout, names, gap })
        {
            Add(option);
        }

        Validators.Add(Validate);
        SetAction(parsed =>
        {
            var compilation = input.Compile(parsed);
            var (diagnostics, results) = parsed.GetValue(layout) is { } name
                ? LayoutScoring.Run(compilation, name)
                : new OutsideSolution(parsed.GetRequiredValue(solution))
                {
                    MapPath = parsed.GetValue(names),
                    MapFolders = [Path.GetDirectoryName(input.PathOf(parsed)) ?? "", ""],
                    Gap = parsed.GetValue(gap),
                    Cancellation = host.Interrupt,
                }.Evaluate(compilation);
            InputPaths Inputs() => input.PathsRead(parsed, compilation, parsed.GetValue(solution), parsed.GetValue(names));
            return output.Present(parsed, host, Inputs, diagnostics, results);
        });
    }

    private static double? ParseGap(ArgumentResult result)
    {
        string typed = result.Tokens[^1].Value;
        if (double.TryParse(typed, NumberStyles.Float, CultureInfo.InvariantCulture, out double share) && share is >= 0 and <= 1)
        {
            return share;
        }

        result.AddError($"--gap takes a number from 0 to 1, not {Wording.Quote(typed)}");
        return null;
    }

    private void Validate(CommandResult result)
    {
        bool Has(Option option) => result.GetResult(option) is not null;

        if (Has(solution) == Has(layout))
        {
            result.AddError("give either --solution SOL or --layout NAME");
        }
        else if (Has(layout) && (Has(names) || Has(gap)))
        {
            result.AddError("--names and --gap go with --solution");
        }
    }
}
