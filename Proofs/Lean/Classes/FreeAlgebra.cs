using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Lean.Classes;

/// <summary>Sums of words with no relation applied, to tell which entry of which equation a formula is. Lean checks whatever is found here.</summary>
internal sealed class FreeAlgebra
{
    private readonly TermWriter terms;
    private readonly Library library;
    private readonly SymbolicDomain scalars;
    private readonly Dictionary<string, Value<RationalFunction>> point;
    private readonly OperatorDomain<RationalFunction> free;

    public FreeAlgebra(ProofContext context)
    {
        (terms, library, scalars) = (context.Terms, context.Terms.Scope.Vocabulary.Library, new(context.Terms.Scope.Integers));
        point = context.Theorem.Parameters.Union(terms.Scope.Integers).ToDictionary(name => name, name => (Value<RationalFunction>)RationalFunction.Variable(name));
        free = new(new(terms.Generators!, scalars.One, WordOrder.ByLength(terms.Generators!.Names.Count), []), scalars);
    }

    /// <summary>The entries of the left side minus the right one.</summary>
    public Matrix<OperatorPolynomial<RationalFunction>> Difference(Comparison equation) =>
        free.EvaluatorAt(library, point).Evaluate(equation.Map(terms.Elaborate)) is var (left, right) ? left - right : null!;

    public OperatorPolynomial<RationalFunction> Expand(Formula formula) => Difference(new(formula, Relation.Equal, Formula.Of(0)))[0, 0];

    /// <summary>The cofactors of normal ordering, which a step by normal form does not record.</summary>
    public Cofactors NormalOrder(Comparison equation, Presentation given)
    {
        var algebra = (given with { Relations = [.. given.Relations.Select(rule => rule.Map(terms.Elaborate))] }).At(library, scalars, point).Domain.Algebra;
        var rules = algebra.Rules.ToList();
        ZeroSum Reduce(OperatorPolynomial<RationalFunction> entry)
        {
            var taken = new List<Cofactor>();
            algebra.Trace = (rule, word, at, c) =>
                taken.Add(new(Write(c / rule.Pivot), Write(word[..at]), rules.FindIndex(other => ReferenceEquals(other, rule)), Write(word[(at + rule.Word.Length)..])));
            algebra.Normalise(entry.Terms.Select(term => (term.Key, term.Value)));
            return new(Write(entry.Terms.Select(term => (term.Key, term.Value))), taken);
        }

        var relations = rules.Select(rule => rule.Replacement.Select(term => (term.Word, -rule.Pivot * term.Coefficient)).Prepend((rule.Word, rule.Pivot)));
        return new([], [.. relations.Select(relation => new ZeroSum(Write(relation), []))], [.. Difference(equation).Entries.Where(entry => !entry.IsZero).Select(Reduce)]);
    }

    private static Formula Product(IEnumerable<Formula> factors) => factors.DefaultIfEmpty(Formula.Of(1)).Aggregate((a, b) => a * b);

    private static Formula Power(Formula x, int exponent) => exponent == 1 ? x : x.Pow(Formula.Of(exponent));

    private Formula Write(string word) => Product(word.Select(letter => new Symbol(terms.Generators!.Names[letter])));

    private Formula Write(IEnumerable<(string Word, RationalFunction Coefficient)> sum) =>
        sum.Select(term => Write(term.Coefficient) * Write(term.Word)).Aggregate((a, b) => a + b);

    private Formula Write(RationalFunction x)
    {
        var cancelled = x.Cancel();
        return cancelled.Denominator.OrderBy(factor => $"{factor.Key}", StringComparer.Ordinal)
            .Aggregate(Write(cancelled.Numerator), (quotient, factor) => quotient / Power(Write(factor.Key), factor.Value));
    }

    private Formula Write(Polynomial x) => x.Terms.OrderBy(term => term.Key).Select(term => Write(term.Value, term.Key)).DefaultIfEmpty(Formula.Of(0)).Aggregate((a, b) => a + b);

    private Formula Write(Symbolic.Rational coefficient, Monomial monomial)
    {
        Formula Variable(string name) => point.ContainsKey(name) ? new Symbol(name) : throw new UnsupportedException($"a cofactor of its normal ordering holds {name}");
        var above = monomial.Powers.Where(power => power.Exponent > 0).Select(power => Power(Variable(power.Variable), power.Exponent));
        return monomial.Powers.Where(power => power.Exponent < 0).Aggregate(
            Product(coefficient == 1 ? above : above.Prepend(Formula.Of(coefficient))), (quotient, power) => quotient / Power(Variable(power.Variable), -power.Exponent));
    }
}
