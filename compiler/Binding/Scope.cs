using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>The instances and layouts that a model can name.</summary>
internal sealed class Scope(DiagnosticBag diagnostics)
{
    private readonly NameTable instanceNames = new("instance", diagnostics);
    private readonly NameTable layoutNames = new("layout", diagnostics);
    private readonly List<BoundInstance> instances = [];
    private readonly List<LayoutDeclaration> layouts = [];

    public IReadOnlyList<BoundInstance> Instances => instances;

    /// <summary>Whether a declaration could not be parsed, so that a name may be missing through no further fault.</summary>
    public bool IsIncomplete { get; init; }

    public void Add(BoundInstance instance, SourceSpan at)
    {
        if (instanceNames.Declare(instance.Name, at) is not null)
        {
            instances.Add(instance);
        }
    }

    public void Add(LayoutDeclaration layout)
    {
        if (layoutNames.Declare(layout.Name.Value, layout.Name.Span) is not null)
        {
            layouts.Add(layout);
        }
    }

    public BoundInstance? FindInstance(Token name) => Find(instanceNames, name) is { } index ? instances[index] : null;

    public LayoutDeclaration? FindLayout(Token name) => Find(layoutNames, name) is { } index ? layouts[index] : null;

    /// <summary>The instance of a model that names none.</summary>
    public BoundInstance? OnlyInstance(SourceSpan model)
    {
        if (instances.Count > 1)
        {
            diagnostics.Add(Catalog.AmbiguousInstance(model, instanceNames.All));
        }

        return instances.Count == 1 ? instances[0] : null;
    }

    private int? Find(NameTable names, Token name) =>
        IsIncomplete ? names.Find(name.Value) : names.Resolve(name.Value, name.Span);
}
