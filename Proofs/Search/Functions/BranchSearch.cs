using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Functions;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search.Functions;

/// <summary>Guesses the principal value of a root or a logarithm, from the factors of its argument.</summary>
internal sealed class BranchSearch(Sequent goal, StepBudget budget)
{
    private const int MostTermsOfRoot = 200;

    private readonly RealRegion region = new(goal.Setting, budget);
    private readonly AlgebraReader reader = new(goal.Setting, [goal.Difference], budget);

    private FractionDomain Scalars => reader.Scalars;

    /// <summary>Whether it is a root or a logarithm of more than a variable.</summary>
    public static bool HasBranches(Formula operand) => operand is Call("sqrt" or "log", [not Symbol]);

    /// <summary>A value that the checker will take for the principal one, or null.</summary>
    public Formula? ValueOf(Formula call)
    {
        var argument = WithRootsSquared(reader.Number(call.Children[0], goal.Setting.Scope));
        if (call is Call("log", _))
        {
            return Logarithm(argument.Value) is { } logarithm && region.IsReal(logarithm) ? logarithm : null;
        }

        var root = Root(argument.Value) is { } found ? Scalars.Write(argument.With(found)) : null;
        return root is null ? null : new[] { root, -root }.FirstOrDefault(candidate => region.SignOf(candidate) > 0);
    }

    private static Rational? Root(Rational square)
    {
        static BigInteger Whole(BigInteger n) => new(Math.Round(Math.Sqrt(Math.Abs((double)n))));
        return square.BitLength < 100 && new Rational(Whole(square.Numerator), Whole(square.Denominator)) is var root && root * root == square ? root : (Rational?)null;
    }

    private static Monomial? Root(Monomial square) => square.Powers.All(power => power.Exponent % 2 == 0) ? square.MapExponents(exponent => exponent / 2) : null;

    /// <summary>Term by term from the highest: the next is the leading term of what is left, over twice the first.</summary>
    private static Polynomial? Root(Polynomial square)
    {
        if (Root(square.Leading.Value) is not { } coefficient || Root(square.Leading.Key) is not { } monomial)
        {
            return null;
        }

        var first = Polynomial.Of(coefficient, monomial);
        var root = first;
        for (var rest = square - root * root; !rest.IsZero; rest = square - root * root)
        {
            root += Polynomial.Of(rest.Leading.Value, rest.Leading.Key) / (first + first);
            if (root.Terms.Count > Math.Min(MostTermsOfRoot, 2 * square.Terms.Count))
            {
                return null;
            }
        }

        return root;
    }

    /// <summary>The squares among the factors come out, and what is left must be the square of a polynomial.</summary>
    private Factored? Root(Factored square)
    {
        var outside = Factored.Product(square.Factors.Select(factor => Factored.Of(factor.Key).Pow(factor.Value >> 1)));
        return !square.IsZero && Root((square / outside.Pow(2)).Expand(budget)) is { } rest ? outside * Factored.Of(rest) : null;
    }

    /// <summary>The sum of the logarithms of the factors, where that of exp(h) is h.</summary>
    private Formula? Logarithm(Factored product)
    {
        Formula Of(Factored factor) => Scalars.Write(Scalars.One.With(factor)) is var written && written is Call("exp", [var h]) ? h : new Call("log", [written]);
        var factors = product.Monomial.Powers.Select(power => (Factor: Factored.Of(1, Monomial.Of(power.Variable)), power.Exponent))
            .Concat(product.Factors.Select(factor => (Factor: Factored.Of(factor.Key), Exponent: factor.Value)));
        var constant = product.Coefficient == 1 ? Formula.Of(0) : Of(Factored.Of(product.Coefficient));
        return product.IsZero ? null : factors.Aggregate(constant, (sum, one) => Plus(sum, Formula.Of(one.Exponent) * Of(one.Factor)));
    }

    private static Formula Plus(Formula sum, Formula term) => sum is Number { Value.IsZero: true } ? term : sum + term;

    /// <summary>The same number with the radicand in place of each square of a root.</summary>
    private Fraction WithRootsSquared(Fraction x)
    {
        Fraction Power(string name, int exponent) => name.StartsWith("(sqrt(", StringComparison.Ordinal) && Scalars.Atoms.TryGetValue(name, out var atom) && atom.Arguments is [var radicand]
            ? radicand.Pow(exponent >> 1) * Scalars.Variable(name).Pow(exponent & 1)
            : Scalars.Variable(name).Pow(exponent);
        Fraction Term(Monomial monomial, Rational coefficient) => monomial.Powers.Aggregate(x.Constant(coefficient), (product, power) => product * Power(power.Variable, power.Exponent));
        Fraction Sum(Polynomial polynomial) => x.Sum([.. polynomial.Terms.Select(term => Term(term.Key, term.Value).Value)]);
        return x.Value.Factors.Aggregate(Term(x.Value.Monomial, x.Value.Coefficient), (product, factor) => product * Sum(factor.Key).Pow(factor.Value));
    }
}
