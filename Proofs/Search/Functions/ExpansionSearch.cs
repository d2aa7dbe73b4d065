using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Functions;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Functions;

/// <summary>Proofs about the expansion of a chain at a point: its logarithmic derivative, and sums of its Laurent series.</summary>
internal sealed class ExpansionSearch(Prover prover, Sequent goal)
{
    private IEnumerable<Comparison> Lemmas => prover.Advice.Lemmas.Select(lemma => lemma.Theorem.Statement.Equation);

    /// <summary>For each logarithmic derivative, the functions that a lemma says agree with its own up to the second order.</summary>
    public IEnumerable<SecondOrder> Neighbours() =>
        from derivative in Operands.Of(goal.Difference).OfType<Binder>()
        where derivative is { Name: "deriv", Body: Call("log", _) }
        from lemma in Lemmas
        let rule = lemma.Left is Binary(Operation.Multiply, Binary(Operation.Add, Number, Binary(Operation.Multiply, _, var correction)), var function)
            && function.Equals(derivative.Body.Children[0]) ? new SecondOrder(derivative, correction, lemma.Right) : null
        where rule is not null
        select rule;

    /// <summary>The attempts that the form of the goal and of its lemmas calls for.</summary>
    public IEnumerable<Func<Proof?>> Attempts()
    {
        foreach (var rule in Neighbours())
        {
            yield return () => ToSecondOrder(rule);
        }

        if (LaurentSum.Of(goal.Equation.Right) is not { } sum)
        {
            yield break;
        }

        if (LaurentSum.Of(goal.Equation.Left) is not { } other)
        {
            yield return AsPolynomial;
            yield break;
        }

        foreach (var (left, _, right) in Lemmas)
        {
            if (left.Equals(other.Function) && right is Binary(Operation.Add, var main, var remainder) && main.Equals(sum.Function))
            {
                yield return () => UpToRemainder(remainder);
            }
        }
    }

    private Proof? ToSecondOrder(SecondOrder rule) => prover.By(goal, rule, "expansion at a point", (premise, i) => i == 0 ? new Chains.ChainSearch(prover, premise).Prove() : prover.Prove(premise));

    private Proof? UpToRemainder(Formula remainder) => prover.By(goal, new SameTerms(remainder), "expansion at a point");

    private Proof? AsPolynomial() => prover.By(goal, new LaurentPolynomial(), "expansion at a point");
}
