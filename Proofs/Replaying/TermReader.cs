using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Recording;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Replaying;

/// <summary>Undoes <see cref="TermWriter"/>, symbol by symbol. It decides nothing: what it reads goes to the checker as a certificate.</summary>
/// <param name="variableOf">The checker's variable for a name.</param>
/// <param name="functionOf">The same for a free function.</param>
internal sealed class TermReader(Func<string, string> variableOf, Func<string, string> functionOf)
{
    private static readonly StepBudget Unlimited = new(long.MaxValue);

    public QTerm Term(Formula formula) => formula switch
    {
        Number number => QTerm.Of(Factored.Of(number.Value)),
        Symbol symbol when variableOf(symbol.Name) is var name =>
            QTerm.Of(LinearForm.IsInteger(name) ? Factored.Of(LinearForm.Of(name).ToPlain()) : Factored.Of(1, Monomial.Of(name))),
        Negation negation => -Term(negation.Operand),
        Binary(Operation.Multiply, var a, var b) => Term(a) * Term(b),
        Binary(Operation.Divide, var a, var b) => Term(a) / Term(b),
        Binary(Operation.Power, var x, Number { Value: { IsInteger: true, BitLength: < 12 } n }) => Term(x).Pow((int)n.Numerator),
        Binary(Operation.Power, var x, var n) => QTerm.Power(Rational(x), Exponent(n)),
        Binary => QTerm.Of(Factored.Of(Expanded(formula))),
        Call("qp", [var x, Call("inf", _), var p]) => QTerm.Of(Product(x, p)),
        Call("qp", [var x, var n, var p]) => QTerm.Of(Product(x, p)) * QTerm.Of(Product(x, p).Skip(Form(n)), -1),
        Call("factorial", [var n]) => Gamma(Expanded(n) + 1),
        Call("rising", [var a, var n]) => Gamma(Expanded(a) + Expanded(n)) / Gamma(Expanded(a)),
        Call(TermWriter.Gamma, [var a]) => Gamma(Expanded(a)),
        FreeCall call => QTerm.Of(new Application(functionOf(call.Name), [.. call.Children.Select(Expanded)])),
        _ => throw new NoProofException($"{formula.Abridged()} is no term"),
    };

    public Factored Rational(Formula formula) => Term(formula).AsRational ?? throw new NoProofException($"{formula.Abridged()} is not rational");

    public Monomial Power(Formula formula) => Rational(formula).Monomial;

    public LinearForm Form(Formula formula) => LinearForm.From(Exponent(formula)) ?? throw new NoProofException($"{formula.Abridged()} is not linear");

    /// <summary>The indices of an addend are numbered from its outermost sum.</summary>
    public Addend Summed(Formula formula, int depth = 0, params IEnumerable<LinearForm> bounds)
    {
        if (formula is Call(Judgement.When, var parts))
        {
            return Summed(parts[^1], depth, bounds.Concat(parts.SkipLast(1).Select(Form)));
        }

        if (formula is not Binder { Name: "sum", Arguments: [var low, var high] } sum)
        {
            return Addend.Of(Term(formula), depth, bounds);
        }

        var k = new Symbol(sum.Variable);
        var inner = new TermReader(name => name == k.Name ? LinearForm.IndexAt(depth) : variableOf(name), functionOf);
        return inner.Summed(sum.Body, depth + 1, bounds.Concat(new[] { k - low, high - k }.Where(form => !Summands.MayBeInfinite(form)).Select(inner.Form)));
    }

    private static QTerm Gamma(Polynomial x) => QTerm.Of(Application.Gamma(x), -1);

    private QProduct Product(Formula x, Formula p) => new(Rational(x).Coefficient, Power(x), Power(p).ExponentOf(LinearForm.Q));

    private Polynomial Expanded(Formula formula) => formula switch
    {
        Binary(Operation.Add, var a, var b) => Expanded(a) + Expanded(b),
        Binary(Operation.Subtract, var a, var b) => Expanded(a) - Expanded(b),
        _ => Rational(formula).Expand(Unlimited),
    };

    private Polynomial Exponent(Formula formula) =>
        Expanded(formula).Evaluate(name => Polynomial.Variable(LinearForm.Underlying(name)), Polynomial.One);
}
