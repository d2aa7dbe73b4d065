using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes;

/// <summary>
/// The last step of a reader. Some functions take another form at integers, which the provers know: it is used where the ranges
/// show that the two agree.
/// </summary>
/// <param name="vocabulary">What is declared.</param>
/// <param name="assume">Records a convention.</param>
internal sealed class SpecialCases(Vocabulary vocabulary, Action<string> assume)
{
    /// <summary>Mathematica's functions keep these names until their rules have been applied.</summary>
    public const string WolframBinomial = "Binomial", WolframQFactorial = "QFactorial";

    private IReadOnlyList<string> indices = [];

    /// <summary>The sides of one statement. A variable that is an index anywhere in them is an integer throughout.</summary>
    public IReadOnlyList<Formula> Of(IReadOnlyList<Formula> sides, IntegerFacts facts)
    {
        indices = [.. Indices.Of(sides, vocabulary).Where(name => !vocabulary.IsValue(name))];
        return [.. sides.Select(side => Of(side, facts))];
    }

    public Formula Of(Formula formula, IntegerFacts facts)
    {
        var inner = Inside(formula, facts);
        var children = formula.Children.Select((child, i) => Of(child, ReferenceEquals(inner, facts) || !vocabulary.IsInScope(formula, i) ? facts : inner)).ToList();
        var node = children.SequenceEqual(formula.Children, ReferenceEqualityComparer.Instance) ? formula : formula.With(children);
        return node is Call call && !vocabulary.Functions.ContainsKey(call.Name) ? Special(call, facts) : node;
    }

    /// <summary>Whether k ≤ n &lt; 0 may occur at integers. Mathematica's binomial is not 0 there, and ours is.</summary>
    public static bool BinomialsMayDiffer(Formula n, Formula k, IntegerFacts facts) => facts.IsInteger(n)
        && !(facts.With(new(k, Relation.LessOrEqual, n)).Least(n) > -1)
        && !(facts.With(new(n, Relation.Less, Tidy.Zero)).Least(k - n) > 0);

    private static bool IsFraction(Formula x, IntegerFacts facts) => facts.ValueOf(x) is { IsInteger: false };

    private static Formula ByGamma(Formula x) => Calls.Gamma(Tidy.Shift(x, 1));

    private static bool IsDividedBy(Formula f, Formula product) => Tidy.Factors(product).TrueForAll(factor => Tidy.Factors(f).Contains((true, factor.Value)));

    /// <summary>What is known in the body of a sum or the like.</summary>
    private IntegerFacts Inside(Formula formula, IntegerFacts facts)
    {
        var inner = vocabulary.AllBoundBy(formula).Aggregate(facts, (known, name) => known.Without(name));
        IntegerFacts Ranged(IntegerFacts known, string k, Formula low, Formula high) => vocabulary.Mentions(high - low, k) ? known.WithIntegers([k]) : known.WithRange(k, low, high);
        return ReferenceEquals(inner, facts) ? facts : formula switch
        {
            Call("sum" or "prod" or "list", [Symbol k, var low, var high, _]) => Ranged(inner, k.Name, low, high),
            Call("matrix", [Symbol i, Symbol j, var n, _]) => Ranged(Ranged(inner, i.Name, Tidy.One, n), j.Name, Tidy.One, n),
            _ => inner,
        };
    }

    private Formula Special(Call call, IntegerFacts facts)
    {
        var x = call.Children;
        return call.Name switch
        {
            // At every integer, Γ(n) and (n − 1)! have the same value or the same pole.
            "Gamma" when x.Count == 1 && facts.WithIntegers(indices).IsInteger(x[0]) => Calls.Factorial(Tidy.Shift(x[0], -1)),
            Call.FactorialSign when IsFraction(x[0], facts) => ByGamma(x[0]),
            "rising" when x.Count == 2 && IsFraction(x[1], facts) => Calls.Gamma(x[0] + x[1]) / Calls.Gamma(x[0]),
            "binom" or WolframBinomial when x.Count == 2 && IsFraction(x[1], facts) => ByGamma(x[0]) / (ByGamma(x[1]) * ByGamma(x[0] - x[1])),
            "hyper" when x is [ListOf upper, ListOf lower, var z] && (LastIndex(upper.Children, facts) ?? (IsOnCircle(z, facts) ? null : Calls.Infinity)) is { } last =>
                Calls.HypergeometricSum(upper.Children, lower.Children, z, last),
            "contour" when x is [_, _, _, Binary(Operation.Multiply, var factor, var f)] && factor.Equals(Calls.TwoPiI) && IsDividedBy(f, factor) =>
                call.With([.. x.Take(3), Tidy.Scaled(f, factor, divides: false)]),
            WolframQFactorial when x.Count == 2 => facts.ValueOf(x[1]) == 1 ? Calls.Factorial(x[0]) : Calls.QFactorial(x[0], x[1]),
            WolframBinomial when x.Count == 2 => BinomialsMayDiffer(x[0], x[1], facts) ? ExtendedBinomial(x[0], x[1], facts) : Calls.Of("binom", x[0], x[1]),
            _ => call,
        };
    }

    /// <summary>There a series converges slowly, and the built-in has the better bounds. Elsewhere it is written as a sum, which the provers know.</summary>
    private bool IsOnCircle(Formula z, IntegerFacts facts) =>
        facts.ValueOf(z) is { } value ? value.Abs() == 1 : vocabulary.FreeSymbols(z).All(symbol => symbol.Name is "I" or "pi");

    /// <summary>For n &lt; 0, Mathematica keeps the symmetry between k and n − k.</summary>
    private Formula ExtendedBinomial(Formula n, Formula k, IntegerFacts facts)
    {
        assume("Binomial[n, k] is binom(n, n - k) where k <= n < 0, as in Mathematica");
        var mirrored = Calls.Of("binom", n, Tidy.Plus(n, Tidy.Negated(k)));
        var isNegative = facts.Least(-n) > 0 ? Tidy.One : Piecewise.IsNotNegative(Tidy.Shift(Tidy.Negated(n), -1));
        return Calls.Of("binom", n, k) + Tidy.Times(isNegative, mirrored);
    }

    /// <summary>The n of an upper parameter −n at which a series ends: the least, where that is known.</summary>
    private Formula? LastIndex(IReadOnlyList<Formula> upper, IntegerFacts facts)
    {
        var candidates = upper.Select(Tidy.Negated).ToList();
        if (candidates.FindAll(facts.IsNatural) is [var first, ..] ends)
        {
            return ends.Find(end => ends.TrueForAll(other => facts.Least(other - end) >= 0)) ?? first;
        }

        // As a bound the letter becomes an index, and so must be given a range.
        var letter = candidates.Find(n => n is Symbol { Name: var name } && IntegerFacts.IsCountingLetter(name)
            && !vocabulary.IsValue(name) && !facts.IsInteger(n));
        if (letter is not null)
        {
            assume($"the series ends at {letter}, which is a natural number");
        }

        return letter;
    }
}
