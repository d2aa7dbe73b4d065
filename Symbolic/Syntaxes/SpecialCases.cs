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

    public Formula Of(Formula formula, IntegerFacts facts)
    {
        var inner = vocabulary.BoundBy(formula) is not { } bound ? facts
            : formula is Call("sum" or "prod" or "list", [_, var low, var high, _]) && !vocabulary.Mentions(high - low, bound)
                ? facts.Without(bound).WithRange(bound, low, high)
                : facts.Without(bound);
        var children = formula.Children.Select((child, i) => Of(child, ReferenceEquals(inner, facts) || !vocabulary.IsInScope(formula, i) ? facts : inner)).ToList();
        var node = children.SequenceEqual(formula.Children, ReferenceEqualityComparer.Instance) ? formula : formula.With(children);
        return node is Call call && !vocabulary.Functions.ContainsKey(call.Name) ? Special(call, facts) : node;
    }

    /// <summary>Whether k ≤ n &lt; 0 may occur at integers. Mathematica's binomial is not 0 there, and ours is.</summary>
    public static bool BinomialsMayDiffer(Formula n, Formula k, IntegerFacts facts) => facts.IsInteger(n)
        && !(facts.With(new(k, Relation.LessOrEqual, n)).Least(n) > -1)
        && !(facts.With(new(n, Relation.Less, Tidy.Zero)).Least(k - n) > 0);

    private Formula Special(Call call, IntegerFacts facts) => call switch
    {
        ("Gamma", [var n]) => Calls.Factorial(Tidy.Shift(n, -1)),
        ("hyper", [ListOf upper, ListOf lower, var z]) => Calls.HypergeometricSum(upper.Children, lower.Children, z, LastIndex(upper.Children, facts) ?? Calls.Infinity),
        (WolframQFactorial, [var n, var q]) => facts.ValueOf(q) == 1 ? Calls.Factorial(n) : Calls.QFactorial(n, q),
        (WolframBinomial, [var n, var k]) => BinomialsMayDiffer(n, k, facts) ? ExtendedBinomial(n, k, facts) : Calls.Of("binom", n, k),
        _ => call,
    };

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
        var letter = candidates.Find(n => n is Symbol { Name: var name } && name is not ("r" or "s") && IntegerFacts.IsIndexLetter(name)
            && !vocabulary.IsValue(name) && !facts.IsInteger(n));
        if (letter is not null)
        {
            assume($"the series ends at {letter}, which is a natural number");
        }

        return letter;
    }
}
