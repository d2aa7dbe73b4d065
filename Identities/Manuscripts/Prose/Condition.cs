using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Manuscripts.Prose;

/// <summary>Something that a document supposes about its letters.</summary>
internal abstract record Condition
{
    public abstract IReadOnlyList<string> Names { get; }

    /// <summary>What it is about. Of two conditions about the same, the nearer one stands.</summary>
    public virtual string Subject => string.Join(' ', Names.Order(StringComparer.Ordinal));

    internal sealed record Range(string Name, Formula Low, Formula High) : Condition
    {
        public override IReadOnlyList<string> Names => [Name];

        public override string ToString() => $"{Name} in {Low}..{High}";
    }

    /// <summary>A letter is an integer, with no word of its range.</summary>
    internal sealed record Whole(string Name) : Condition
    {
        public override IReadOnlyList<string> Names => [Name];

        public override string Subject => $"integer {Name}";
    }

    internal sealed record Bound(Comparison Comparison) : Condition
    {
        public override IReadOnlyList<string> Names => Algebra.Names(Comparison.Left - Comparison.Right);

        public override string ToString() => $"{Comparison}";
    }

    internal sealed record Constraint(Formula Left, Formula Right) : Condition
    {
        public override IReadOnlyList<string> Names => Algebra.Names(Left - Right);

        public override string Subject => $"{Left} =";

        public override string ToString() => $"{Left} = {Right}";
    }

    /// <param name="Offset">Where it stands.</param>
    /// <param name="Letters">Its letters; none if it is in words, and may be about any.</param>
    internal sealed record Unread(int Offset, IReadOnlyList<string> Letters) : Condition
    {
        public override IReadOnlyList<string> Names => Letters;

        /// <summary>What it says, if it is a formula that cannot be imposed.</summary>
        public string? Text { get; init; }

        public override string Subject => $"unread {Offset}";
    }
}
