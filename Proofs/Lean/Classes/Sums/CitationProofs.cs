using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes.Sums;

/// <summary>
/// An equation between numbers that follows from theorems about sums. The derivation solves each theorem for a sum. The multiple of the
/// theorem that this subtracts is then a ratio of two first terms, and Lean tries each sum of the goal for it.
/// </summary>
internal sealed class CitationProofs : IProofClass
{
    private const int MostChoices = 8;

    public string? Script(Derivation proof, ProofContext context)
    {
        var difference = context.Difference(proof);
        if (proof.Step is not Step.Combination { Instances: var instances } || context.Terms.RingOf(difference) != Carrier.Numbers
            || TermWriter.ShapeOf(difference) is not null)
        {
            return null;
        }

        context.Import("Sums.Tactic");
        SumHypotheses.Assume(difference, context);

        // The tactic needs no theorem about products alone.
        var theorems = instances.Select(instance => (Citation: instance, First: FirstTerms(Difference(instance.Equation, context)).FirstOrDefault()))
            .Where(theorem => theorem.First is not null).Select((theorem, i) => (theorem.Citation, theorem.First, Name: $"cited{Term.Of(i + 1)}")).ToList();
        var multiples = theorems.Select(theorem => FirstTerms(difference).Select(first =>
            Term.Apply("Sums.scaled", context.Terms.WriteNumber(first / theorem.First!).As(TermWriter.Field), new(theorem.Name))).ToList());
        var choices = multiples.Aggregate((IEnumerable<Term[]>)[[]], (chosen, more) => chosen.SelectMany(_ => more, Term[] (some, one) => [.. some, one]));
        string[] lines =
        [
            .. theorems.Select(theorem => context.Cite(theorem.Name, theorem.Citation)),
            "first",
            .. choices.Take(MostChoices).Select(facts => $"| sums {Term.List(facts)}"),
            "| fail \"unsupported: the multiples of the cited theorems were not found\"",
        ];
        return string.Join('\n', lines);
    }

    private static Formula Difference(Comparison equation, ProofContext context) => context.Terms.Elaborate(equation.Left - equation.Right);

    /// <summary>The first term of each sum in which a formula is linear, times the coefficient of that sum.</summary>
    private static IEnumerable<Formula> FirstTerms(Formula formula) =>
        from node in formula.Nodes().Distinct()
        let first = node switch
        {
            Binder { Name: "sum", Arguments: [var low, _] } sum => sum.Body.Replace(sum.Variable, low),
            Call("phi", _) => Formula.Of(1),
            _ => null,
        }
        let coefficient = first is null ? null : LinearFormulas.Coefficient(formula, node)
        where coefficient is not null
        select coefficient * first;
}
