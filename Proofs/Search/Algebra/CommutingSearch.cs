using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Algebra;

/// <summary>Proofs for matrices that lemmas express by a few commuting families: those are put in, and then taken for numbers.</summary>
internal sealed class CommutingSearch(Prover prover, Sequent goal)
{
    private Setting Setting => goal.Setting;

    /// <summary>The lemmas that read A·B = B·A.</summary>
    private List<(Theorem Theorem, Formula A, Formula B)> Commutations => field ??=
    [
        .. from lemma in prover.Advice.Lemmas
           let equation = lemma.Theorem.Statement.Equation
           where equation.Left is Binary(Operation.Multiply, var a, var b) && equation.Right.Equals(b * a)
           select (lemma.Theorem, equation.Left.Children[0], equation.Left.Children[1]),
    ];

    public Proof? Prove() => Commutations.Count == 0 ? null : Eliminate([.. prover.Advice.Lemmas.Select(Solved).OfType<Solution>()]);

    private static string? Head(Formula node) => (node as Call)?.Name ?? (node as Binder)?.Name;

    /// <summary>The formula without the terms that have the factor 0.</summary>
    private static Formula WithoutZeros(Formula formula) => formula.Rewrite(node => node switch
    {
        Binary(Operation.Multiply, _, Number { Value.IsZero: true } zero) => zero,
        Binary(Operation.Add or Operation.Subtract, var a, Number { Value.IsZero: true }) => a,
        Binary(Operation.Add, Number { Value.IsZero: true }, var b) => b,
        _ => node,
    });

    /// <summary>c if a formula is c·part plus something free of that part, and c is a number.</summary>
    private Formula? Coefficient(Formula formula, Formula part) => formula switch
    {
        _ when formula.Equals(part) => Formula.Of(1),
        _ when !formula.Nodes().Contains(part) => Formula.Of(0),
        Negation negation => Coefficient(negation.Operand, part) is { } c ? -c : null,
        Binary(Operation.Add or Operation.Subtract, var a, var b) when (Coefficient(a, part), Coefficient(b, part)) is ({ } x, { } y) =>
            y.Equals(Formula.Of(0)) ? x : x.Equals(Formula.Of(0)) ? (((Binary)formula).Operation == Operation.Add ? y : -y) : null,
        Binary(Operation.Multiply, var a, var b) when Kinds.IsNumber(a, Setting) => Coefficient(b, part) is { } c ? a * c : null,
        _ => null,
    };

    /// <summary>The lemma solved for a side that is a number, or else for a matrix that it holds once.</summary>
    private Solution? Solved(Lemma lemma)
    {
        var (statement, (left, _, right)) = (lemma.Theorem.Statement, lemma.Theorem.Statement.Equation);
        if (Kinds.IsNumber(left, Setting) != Kinds.IsNumber(right, Setting))
        {
            return Kinds.IsNumber(left, Setting) ? new(lemma, left, right) : new(lemma, right, left);
        }

        var parts = new Matcher(Setting).Anchors(statement.Difference, statement.Setting).Distinct().ToList();
        var families = Commutations.SelectMany(pair => (Formula[])[pair.A, pair.B]).Select(Head).ToList();
        var part = parts.Find(one => Coefficient(statement.Difference, one) is not null && parts.Count(other => Head(other) == Head(one)) == 1
            && !families.Contains(Head(one)) && one.Children.All(child => child is not Number));
        return part is null ? null : new(lemma, part, WithoutZeros(-statement.Difference.Rewrite(node => node.Equals(part) ? Formula.Of(0) : node) / Coefficient(statement.Difference, part)!));
    }

    private Proof? Eliminate(List<Solution> solutions)
    {
        var used = new Dictionary<Formula, TheoremInstance>();
        Formula? Replacement(Formula node, Setting inner)
        {
            foreach (var (lemma, part, value) in solutions)
            {
                if (ValuesFor(part, node, lemma.Theorem) is { } values
                    && prover.Try(() => new TheoremInstance(lemma.Theorem, values).Check(new(new(node, Relation.Equal, node), inner), prover.Budget)) is not null)
                {
                    used[node] = new(lemma.Theorem, values);
                    return value.Substitute(values);
                }
            }

            return null;
        }

        return !goal.Equation.Nodes().Any(node => solutions.Exists(one => ValuesFor(one.Part, node, one.Lemma.Theorem) is not null)) ? AsNumbers()
            : prover.By(goal, new Congruence(Replacement), "algebra of commuting matrices", (premise, i) =>
                i > 0 ? new AlgebraSearch(prover, premise).Combine([used[premise.Equation.Left]], whole: true, "algebra")
                : used.Count == 0 ? null
                : new CommutingSearch(prover, premise).Eliminate(solutions));
    }

    /// <summary>The values that make a part of a theorem a node. A built-in or a binder need only have the same head.</summary>
    private static Dictionary<string, Formula>? ValuesFor(Formula part, Formula node, Theorem theorem)
    {
        var values = new Dictionary<string, Formula>();
        return Matcher.Match(part, node, theorem.Statement.Setting, values) && (Head(part) is not null || part.Substitute(values).Equals(node)) ? values : null;
    }

    private Member? MemberOf(Formula node) => (
        from pair in Commutations
        from family in (Formula[])[pair.A, pair.B]
        let values = Matcher.Exactly(family, node, pair.Theorem.Statement.Setting)
        where values is not null
        select new Member(family, values)).FirstOrDefault();

    private Proof? AsNumbers() => prover.By(
        goal,
        new CommutingImage(MemberOf),
        "algebra of commuting matrices",
        (premise, i) => i == 0 ? prover.Prove(premise) : Commute(premise));

    private Proof? Commute(Sequent pair) => prover.FirstOf(pair,
        from lemma in Commutations
        from side in (Formula[])[pair.Equation.Left, pair.Equation.Right]
        let values = ValuesFor(lemma.A * lemma.B, side, lemma.Theorem)
        where values is not null
        select (Func<Proof?>)(() => new AlgebraSearch(prover, pair).Combine([new(lemma.Theorem, values)], whole: true, "algebra")));

    /// <summary>A lemma, as what it says that one of its parts equals.</summary>
    private sealed record Solution(Lemma Lemma, Formula Part, Formula Value);
}
