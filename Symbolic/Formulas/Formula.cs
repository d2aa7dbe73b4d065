namespace AsepProofs.Symbolic.Formulas;

/// <summary>An immutable formula tree. The same tree is proved, evaluated, mutated and printed.</summary>
internal abstract class Formula : IEquatable<Formula>
{
    private const int FewNames = 16;

    private readonly object label;
    private readonly int hash;
    private readonly Formula[] children;
    private string[]? freeNames;

    /// <param name="label">What, beside its type and children, tells this node from another.</param>
    /// <param name="children">The subformulas.</param>
    protected Formula(object label, Formula[] children)
    {
        (this.label, this.children) = (label, children);
        hash = label.GetHashCode();
        NameMask = this is Symbol ? Symbol.MaskOf((string)label) : 0;
        foreach (var child in children)
        {
            hash = HashCode.Combine(hash, child.hash);
            NameMask |= child.NameMask;
            Depth = Math.Max(Depth, child.Depth + 1);
            Size += child.Size;
            if (Depth > Limits.TreeDepth || Size > Limits.TreeSize)
            {
                throw new InputException($"a formula is past the limit of {Limits.TreeDepth} operations in a row or {Limits.TreeSize} in all");
            }
        }
    }

    public IReadOnlyList<Formula> Children => children;

    public int Depth { get; }

    /// <summary>The number of nodes.</summary>
    public int Size { get; } = 1;

    /// <summary>A bit for each name that occurs. Names may share a bit, so only a clear bit is conclusive.</summary>
    public ulong NameMask { get; }

    /// <summary>Where the node starts in its source text. Equality ignores it.</summary>
    public int Offset { get; init; }

    public static Formula operator +(Formula a, Formula b) => new Binary(Operation.Add, a, b);

    public static Formula operator -(Formula a, Formula b) => new Binary(Operation.Subtract, a, b);

    public static Formula operator -(Formula a) => new Negation(a);

    public static Formula operator *(Formula a, Formula b) => new Binary(Operation.Multiply, a, b);

    public static Formula operator /(Formula a, Formula b) => new Binary(Operation.Divide, a, b);

    public static Formula Of(Rational value) =>
        value.Sign < 0 ? -Of(-value) : value.IsInteger ? new Number(value) : Of(value.Numerator) / Of(value.Denominator);

    public Formula Pow(Formula exponent) => new Binary(Operation.Power, this, exponent);

    /// <summary>The same kind of node over other children.</summary>
    public abstract Formula With(IReadOnlyList<Formula> children);

    /// <summary>Every node, parents first.</summary>
    public IEnumerable<Formula> Nodes()
    {
        var pending = new Stack<Formula>([this]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            for (var i = node.children.Length - 1; i >= 0; i--)
            {
                pending.Push(node.children[i]);
            }
        }
    }

    /// <summary>The variables that no sum or other binder binds, in order of appearance.</summary>
    public IReadOnlyList<string> FreeNames() => Names();

    /// <summary>The text, cut short enough for a message.</summary>
    public string Abridged() => ToString() is var text && text.Length > 90 ? $"{text[..88]}…" : text;

    public bool Equals(Formula? other) => ReferenceEquals(this, other) || (
        other is not null && hash == other.hash && GetType() == other.GetType() && label.Equals(other.label)
        && HasChildrenOf(other));

    public override bool Equals(object? obj) => Equals(obj as Formula);

    public override int GetHashCode() => hash;

    public override string ToString() => FormulaPrinter.Print(this);

    /// <summary>A child, without the interface call of <see cref="Children"/>.</summary>
    protected Formula Child(Index index) => children[index];

    /// <summary>The names of the first, and then the others of the second. Most often that is one of the two, which is then shared.</summary>
    private static string[] Union(string[] first, string[] second)
    {
        if (first.Length == 0)
        {
            return second;
        }

        // Many names need a hash set, to keep the work linear.
        if (second.Length > FewNames)
        {
            return [.. first.Union(second)];
        }

        var union = first;
        foreach (var name in second)
        {
            union = first.AsSpan().Contains(name) ? union : [.. union, name];
        }

        return union;
    }

    private string[] Names() => freeNames ??= FindNames();

    private string[] FindNames()
    {
        string[] names = this is Symbol symbol ? [symbol.Name] : [];
        for (var i = 0; i < children.Length; i++)
        {
            var bound = i == children.Length - 1 ? (this as Binder)?.Variable : null;
            names = Union(names, bound is null ? children[i].Names() : [.. children[i].Names().Except([bound])]);
        }

        return names;
    }

    private bool HasChildrenOf(Formula other)
    {
        var areEqual = children.Length == other.children.Length;
        for (var i = 0; areEqual && i < children.Length; i++)
        {
            areEqual = children[i].Equals(other.children[i]);
        }

        return areEqual;
    }
}
