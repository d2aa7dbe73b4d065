using System.Collections.Immutable;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Suggestions;

/// <summary>One node of a formula as written, and what its place allows.</summary>
/// <param name="Node">The node.</param>
/// <param name="Parent">The site above it; null for the list of all sides and definitions.</param>
/// <param name="Position">Its place among its parent's children.</param>
internal sealed record Site(Formula Node, Site? Parent, int Position)
{
    /// <summary>Whether it lies in an index, a bound or an exponent.</summary>
    public bool IsIndex { get; init; }

    /// <summary>The integers in scope: the indices of the sums around it, innermost first, and then the claim's.</summary>
    public ImmutableList<string> Integers { get; init; } = [];

    /// <summary>The other variables that only its surroundings declare.</summary>
    public ImmutableList<string> Locals { get; init; } = [];

    public ImmutableList<int> Path { get; init; } = [];

    /// <summary>Whether it is a whole product: a side, a term, an argument, a base or an exponent.</summary>
    public bool IsTerm => Node is not ListOf && Parent?.Node is not (Binary { Operation: Operation.Multiply or Operation.Divide } or Negation);

    public bool IsSum => Node is Binary { Operation: Operation.Add or Operation.Subtract };

    /// <summary>Whether it is a whole sum, and not a term or a run of terms.</summary>
    public bool IsWhole => Node is not ListOf && Parent is { IsSum: false } && (IsTerm || IsSum);

    /// <summary>Whether it is a side of the statement, the summand of a sum, or a term of either.</summary>
    public bool IsMajor => !IsIndex && IsTerm && !IsSum && Above(site => site.IsSum) is { Parent: var owner } top
        && (owner!.Parent is null || (owner.Node is Call("sum" or "prod" or "qintegral" or "integral" or "contour" or "compsum" or "partsum", _) && top.Position == 3) || (owner.Node is Binary { Operation: Operation.Multiply } && Node.Size > 5));

    /// <summary>How many infinite sums it lies in.</summary>
    public int SeriesDepth => Parent is null ? 0 : Parent.SeriesDepth + (Parent.Node is Call("sum", [_, _, Symbol { Name: "inf" }, _]) ? 1 : 0);

    /// <summary>The list of all sides and definitions, with another node here.</summary>
    public Formula With(Formula node) => Parent is null ? node : Parent.With(Parent.Node.With([.. Parent.Node.Children.Select((child, i) => i == Position ? node : child)]));

    /// <summary>Whether one of the two lies inside the other.</summary>
    public bool Overlaps(Site other) => Path.Zip(other.Path).All(step => step.First == step.Second);

    /// <summary>The same place in a tree that was changed elsewhere.</summary>
    public Site In(Formula root) => Parent is null ? this with { Node = root } : Parent.In(root) is var parent ? this with { Node = parent.Node.Children[Position], Parent = parent } : this;

    /// <summary>This site and all below it. The variable that a sum binds is no site.</summary>
    public IEnumerable<Site> Descend(Vocabulary vocabulary)
    {
        var binder = vocabulary.BoundBy(Node) is null ? null : vocabulary.Library.Builtins[((Call)Node).Name];
        List<string> bound = [.. Node.Children.Take(binder?.Signature.BoundCount ?? 0).OfType<Symbol>().Select(symbol => symbol.Name)];

        // A tuple stands nowhere alone, so no edit may bring it in.
        var counts = binder is not null && Indices.IsIndex(binder.Name, bound.Count);
        bool IsBody(int position) => binder is not null && !binder.Traits.HasFlag(Traits.OverTuples) && vocabulary.IsInScope(Node, position);
        var children = Node.Children.Select((child, position) => new Site(child, this, position)
        {
            IsIndex = Node is Call call ? Indices.IsIndex(call.Name, position) || (IsIndex && call.Name is "binom" or "floor") || (call.Name == "binom" && position == 0)
                : IsIndex || (Node is Binary { Operation: Operation.Power } && position == 1),
            Integers = IsBody(position) && counts ? Integers.InsertRange(0, bound) : Integers,
            Locals = IsBody(position) && !counts ? Locals.AddRange(bound) : Locals,
            Path = Path.Add(position),
        });
        return children.Skip(bound.Count).SelectMany(child => child.Descend(vocabulary)).Prepend(this);
    }

    /// <summary>The highest site that is reached from here through parents of one kind.</summary>
    public Site Above(Func<Site, bool> passes) => Parent is { Parent: not null } parent && passes(parent) ? parent.Above(passes) : this;
}

/// <summary>A change at one site.</summary>
/// <param name="Site">Where.</param>
/// <param name="Replacement">What stands there afterwards.</param>
/// <param name="Cost">How unlikely the slip is that it undoes: 10 for the commonest.</param>
/// <param name="Kind">What sort of slip that is, in a few words.</param>
internal sealed record Edit(Site Site, Formula Replacement, int Cost, string Kind)
{
    /// <summary>What it adds or removes, where that says more than the two forms of the site.</summary>
    public Formula? Detail { get; init; }

    /// <summary>If it only multiplies the site by something: the same, done to any other formula there.</summary>
    public Func<Formula, Formula>? Scaling { get; init; }

    public Formula Result => Site.With(Replacement);

    /// <summary>Whether both can be made, because they lie apart or both only multiply one site.</summary>
    public bool GoesWith(Edit other) => !Site.Overlaps(other.Site) || (ReferenceEquals(Site, other.Site) && Scaling is not null && other.Scaling is not null);

    /// <summary>The version with this edit made after another that it goes with.</summary>
    public Formula After(Edit first) => ReferenceEquals(Site, first.Site) ? Site.With(Scaling!(first.Replacement)) : Site.In(first.Result).With(Replacement);

    /// <summary>The change in words, with enough around a single letter to find it.</summary>
    public string Description
    {
        get
        {
            if (Detail is not null)
            {
                return $"{Kind}: {Detail}";
            }

            var (site, changed) = (Site, Replacement);
            while (site.Node.Size < 3 && site.Parent is { Parent: not null, Node.Size: < 16 } parent)
            {
                (site, changed) = (parent, parent.Node.With([.. parent.Node.Children.Select((child, i) => i == site.Position ? changed : child)]));
            }

            return $"{Kind}: {site.Node.Abridged()} becomes {changed.Abridged()}";
        }
    }
}
