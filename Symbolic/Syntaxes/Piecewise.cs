using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes;

/// <summary>A formula by cases, written with indicators: factors that are 1 where a condition holds, and 0 elsewhere.</summary>
/// <param name="vocabulary">What is declared.</param>
/// <param name="isInteger">Whether a variable is to be taken as an integer.</param>
/// <param name="makeReal">Records that a variable is real, since it is compared.</param>
internal sealed class Piecewise(Vocabulary vocabulary, Func<string, bool> isInteger, Action<string> makeReal)
{
    public const string Convention = "each case is multiplied by a factor that is 1 where its condition holds, and 0 elsewhere";

    /// <summary>The indicator of n ≥ 0 for an integer n.</summary>
    public static Formula IsNotNegative(Formula n) => Calls.Of("binom", n, n);

    /// <summary>The indicator that m divides n.</summary>
    public static Formula Divides(Formula m, Formula n) => Calls.Of("kdelta", n, m * Calls.Of("floor", n / m));

    public static Formula Not(Formula indicator) => indicator is Binary(Operation.Subtract, var one, var other) && one.Equals(Tidy.One) ? other : Tidy.One - indicator;

    public static Formula All(IEnumerable<Formula> indicators) => Tidy.Product(indicators);

    public static Formula Any(IEnumerable<Formula> indicators) => Not(All(indicators.Select(Not)));

    /// <summary>The value of a case in which m divides n. A quotient such as n/m is then written as the integer that it is.</summary>
    public static Formula WithExactQuotients(Formula value, Formula m, Formula n)
    {
        bool IsMultiple(Formula rest) => Tidy.IntegerOf(m) is > 0 and var modulus && IndexForm.Of(rest) is { Slopes.IsEmpty: true } form && (form.Constant / modulus).IsInteger;
        return value.Rewrite(node => node is Binary(Operation.Divide, var above, var below) && below.Equals(m) && (IsMultiple(above - n) || IsMultiple(above + n))
            ? Calls.Of("floor", node)
            : node);
    }

    /// <summary>The first case whose condition holds. Where none does and there is no <paramref name="otherwise"/>, it has no value.</summary>
    public static Formula Of(IReadOnlyList<(Formula Value, Formula Indicator)> cases, Formula? otherwise)
    {
        if (otherwise is null && cases is [var first, var second] && second.Indicator.Equals(Not(first.Indicator)))
        {
            return Of([first], second.Value);
        }

        var (terms, noneYet) = (new List<Formula>(), Tidy.One);
        foreach (var (value, indicator) in cases)
        {
            terms.Add(Only(Tidy.Times(noneYet, indicator), value));
            noneYet = Tidy.Times(noneYet, Not(indicator));
        }

        var sum = Tidy.Sum(terms.Append(Only(noneYet, otherwise ?? Tidy.Zero)).Select(term => (false, term)));
        return otherwise is null ? sum / Not(noneYet) : sum;
    }

    public Formula Indicator(Statement condition) => All(condition.Links.Select(link => Indicator(link.Ascending())));

    /// <summary>A sum with one term or none, since the value may have a pole where its condition fails.</summary>
    private static Formula Only(Formula indicator, Formula value) =>
        value.Equals(Tidy.Zero) ? value
        : value.Nodes().All(IsEntire) ? Tidy.Times(indicator, value)
        : Calls.Of("sum", Rewriting.Unused("case", value), Tidy.One, indicator, value);

    private static bool IsEntire(Formula node) => node is not (Call or Binary { Operation: Operation.Divide or Operation.Power, Right: not Number });

    private Formula Indicator(Comparison link)
    {
        if (link.Relation is Relation.Equal or Relation.NotEqual)
        {
            var delta = Calls.Of("kdelta", link.Left, link.Right);
            return link.Relation == Relation.Equal ? delta : Not(delta);
        }

        // a < b is the opposite of b ≤ a.
        var gap = Tidy.Plus(link.Right, Tidy.Negated(link.Left));
        return link.Relation == Relation.Less ? Not(AtLeastZero(Tidy.Plus(link.Left, Tidy.Negated(link.Right)))) : AtLeastZero(gap);
    }

    private Formula AtLeastZero(Formula x)
    {
        var isIntegral = IndexForm.Of(x) is { Constant.IsInteger: true } form && form.Slopes.All(term => term.Value.IsInteger && isInteger(term.Key));
        if (isIntegral)
        {
            return IsNotNegative(x);
        }

        var compared = vocabulary.FreeSymbols(x.Rewrite(node => node is Call("abs", _) ? Tidy.One : node)).Select(symbol => symbol.Name);
        compared.Where(name => !isInteger(name) && name != "pi").ToList().ForEach(makeReal);

        // x/(1 + |x|) lies between −1 and 1, and has the sign of x.
        return Tidy.One + Calls.Of("floor", x / (Tidy.One + Calls.Of("abs", x)));
    }
}
