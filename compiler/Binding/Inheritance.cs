using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Resolves <c>extends</c>, and flattens layers of statements into those that are in force.</summary>
internal sealed class Inheritance(IReadOnlyList<ModelDeclaration> models, NameTable names, DiagnosticBag diagnostics)
{
    /// <summary>The model and its ancestors, oldest first, as far as they can be followed.</summary>
    public List<ModelDeclaration> Lineage(ModelDeclaration model)
    {
        List<ModelDeclaration> chain = [model];
        while (chain[^1].Parent is { } parentName && names.Resolve(parentName.Value, parentName.Span) is { } index)
        {
            int repeat = chain.FindIndex(seen => ReferenceEquals(seen, models[index]));
            if (repeat >= 0)
            {
                ReportCycle(chain[repeat..]);
                break;
            }

            if (chain.Count > Limits.ExtendsDepth)
            {
                diagnostics.Add(Catalog.PastLimit(model.Parent!.Span, "levels of 'extends'", Limits.ExtendsDepth));
                break;
            }

            chain.Add(models[index]);
        }

        chain.Reverse();
        return chain;
    }

    /// <summary>A setting in a later layer replaces that of an earlier one. Rules add up.</summary>
    public List<Statement> Flatten(IEnumerable<IReadOnlyList<Statement>> layers)
    {
        List<Statement> inForce = [];
        foreach (var layer in layers)
        {
            List<SettingStatement> stated = [];
            foreach (var statement in layer)
            {
                if (statement is SettingStatement setting)
                {
                    if (stated.Find(earlier => earlier.Setting == setting.Setting) is { } first)
                    {
                        diagnostics.Add(Catalog.DuplicateSetting(setting.Span, setting.Setting.Spelling(), first.Span));
                        continue;
                    }

                    stated.Add(setting);
                    inForce.RemoveAll(old => old is SettingStatement inherited && inherited.Setting == setting.Setting);
                }

                inForce.Add(statement);
            }
        }

        return inForce;
    }

    // Told from the model that stands first in the file, so that each member of the cycle gives the same diagnostic.
    private void ReportCycle(List<ModelDeclaration> cycle)
    {
        int first = cycle.Index().MinBy(member => member.Item.Span.Start).Index;
        var round = cycle[first..].Concat(cycle[..(first + 1)]);
        diagnostics.Add(Catalog.ExtendsCycle(cycle[first].Parent!.Span, round.Select(model => model.Name.Value)));
    }
}
