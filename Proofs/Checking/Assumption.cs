using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking;

/// <summary>Why a theorem has a hypothesis, from the strongest reason to the weakest.</summary>
internal enum Role
{
    /// <summary>The proof needs it: a series converges, a sign is known, or a rule is divided by something.</summary>
    Needed,

    /// <summary>It says that the base of something infinite is inside the unit circle, and not 0.</summary>
    Base,

    /// <summary>It holds for generic parameters, and where it fails a limit may jump.</summary>
    Order,

    /// <summary>It holds for generic parameters, and where it fails a side may not exist.</summary>
    Generic,
}

/// <summary>A hypothesis: what a theorem needs beyond its setting.</summary>
internal sealed record Assumption(Comparison Condition, Role Role = Role.Needed)
{
    private static readonly Formula Zero = Formula.Of(0);

    public string Text => $"{Condition}";

    /// <summary>Whether a step that is about generic values may pass over it.</summary>
    public bool IsAboutContinuity => Role != Role.Needed;

    /// <summary>For a rule whose justification needs its premises at all generic values.</summary>
    public Assumption OnlyIfAboutContinuity() => IsAboutContinuity ? this : throw new NoProofException($"a step assumes that {Text}");

    public Assumption At(IReadOnlyDictionary<string, Formula> values) => this with { Condition = Condition.Map(side => side.Substitute(values)) };

    public static Assumption Of(Comparison condition) => new(condition);

    public static Assumption BelowOne(Formula x) => Of(new(Modulus(x), Relation.Less, Formula.Of(1)));

    public static Assumption NotZero(Formula x) => Of(new(Unsigned(x), Relation.NotEqual, Zero));

    /// <summary>0 &lt; |p| &lt; 1.</summary>
    public static Assumption[] Base(Formula p) => [new(new(Zero, Relation.Less, Modulus(p)), Role.Base), BelowOne(p) with { Role = Role.Base }];

    /// <summary>The p of each hypothesis |p| &lt; 1 that is about a base.</summary>
    public static IEnumerable<Formula> Bases(IEnumerable<Assumption> all) =>
        all.Where(one => one is { Role: Role.Base, Condition.Left: Call }).Select(one => one.Condition.Left.Children[0]);

    /// <summary>Hypotheses as a reader writes them, with the two bounds of a base in one chain.</summary>
    public static List<Statement> Written(IReadOnlyList<Assumption> all)
    {
        var bases = all.Where(one => one is { Role: Role.Base, Condition.Left: Number }).Select(one => one.Condition.Right).ToList();
        var others = all.Select(one => one.Condition).Where(one => !bases.Contains(one.Right) && !bases.Exists(p => one == BelowOne(p.Children[0]).Condition));
        return
        [
            .. bases.Select(p => new Statement([Zero, p, Formula.Of(1)], [Relation.Less, Relation.Less])),
            .. others.Select(one => new Statement([one.Left, one.Right], [one.Relation])),
        ];
    }

    /// <summary>The names on which a limit in a formula depends. At a special value of one, it need not be what it is nearby.</summary>
    public static IEnumerable<string> NamesInLimits(Formula formula) => formula.Nodes().Where(IsLimit).SelectMany(limit => limit.FreeNames());

    public static bool IsLimit(Formula node) => node is Binder { Name: "limit" or "deriv" or "coeff" };

    private static Formula Unsigned(Formula x) => x is Negation negation ? negation.Operand : x;

    private static Call Modulus(Formula x) => new("abs", [Unsigned(x)]);
}
