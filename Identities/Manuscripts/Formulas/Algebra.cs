using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>The little algebra that reading needs, on formulas as they are written.</summary>
internal static class Algebra
{
    private static readonly Vocabulary Builtins = new(Problem.Library);

    /// <summary>The variables outside the sums that bind them.</summary>
    public static List<string> Names(Formula formula) =>
        [.. Builtins.FreeSymbols(formula).Select(symbol => symbol.Name).Where(name => name is not ("I" or "inf" or "pi")).Distinct()];

    public static bool Has(this Formula formula, string name) => Builtins.Mentions(formula, name);

    /// <summary>The variable that a call binds, if this argument sees it.</summary>
    public static string? BoundAt(Formula call, int position) => Builtins.BoundBy(call) is { } bound && Builtins.IsInScope(call, position) ? bound : null;

    /// <summary>The formula with values for some variables, all at once.</summary>
    public static Formula Put(this Formula formula, IReadOnlyDictionary<string, Formula> values)
    {
        var changed = values.Where(pair => !pair.Value.Equals(new Symbol(pair.Key))).ToList();
        var apart = changed.Aggregate(formula, (result, pair) => Builtins.Substitute(result, pair.Key, new Symbol($"{pair.Key}#")));
        return changed.Aggregate(apart, (result, pair) => Builtins.Substitute(result, $"{pair.Key}#", pair.Value));
    }

    public static Formula Put(this Formula formula, string name, Formula value) => Builtins.Substitute(formula, name, value);

    /// <summary>Solves side = value for a part that stands once in the side, under nothing but the four operations.</summary>
    public static Formula? Solve(Formula side, Formula part, Formula value)
    {
        bool Holds(Formula formula) => formula.Nodes().Contains(part);
        return side.Equals(part) ? value : side switch
        {
            Negation negation => Solve(negation.Operand, part, Tidy.Negated(value)),
            Binary(not Operation.Power and var operation, var a, var b) when Holds(a) != Holds(b) => Solve(Holds(a) ? a : b, part, (operation, Holds(a)) switch
            {
                (Operation.Add, var isFirst) => Tidy.Plus(value, Tidy.Negated(isFirst ? b : a)),
                (Operation.Subtract, true) => Tidy.Plus(value, b),
                (Operation.Subtract, false) => Tidy.Plus(a, Tidy.Negated(value)),
                (Operation.Multiply, var isFirst) => Tidy.Scaled(value, isFirst ? b : a, divides: true),
                (_, true) => Tidy.Times(value, b),
                _ => a / value,
            }),
            _ => null,
        };
    }

    /// <summary>The formula as slope·x + rest, if it is so with a number for its slope.</summary>
    public static (Rational Slope, Formula Others)? Linear(Formula formula, string x) => formula switch
    {
        _ when !formula.Has(x) => (Rational.Zero, formula),
        Symbol => (Rational.One, Tidy.Zero),
        Negation negation when Linear(negation.Operand, x) is var (slope, rest) => (-slope, Tidy.Negated(rest)),
        Binary(Operation.Add, var a, var b) when Linear(a, x) is var (s, r) && Linear(b, x) is var (t, u) => (s + t, Tidy.Plus(r, u)),
        Binary(Operation.Subtract, var a, var b) => Linear(a + -b, x),
        Binary(Operation.Multiply, var a, var b) when Constant(a) is { } factor => Scaled(Linear(b, x), factor),
        Binary(Operation.Multiply, var a, var b) when Constant(b) is { } factor => Scaled(Linear(a, x), factor),
        Binary(Operation.Divide, var a, var b) when Constant(b) is { Sign: not 0 } divisor => Scaled(Linear(a, x), Rational.One / divisor),
        _ => null,
    };

    /// <summary>The formula in terms of u = base^(slope·x), if x stands only in such powers, with whole multiples of the slope.</summary>
    public static Formula? InPowersOf(Formula formula, Formula @base, string x, Rational slope, Formula u)
    {
        Formula Rewritten(Formula node) => node switch
        {
            _ when !node.Has(x) => node,
            Binary(Operation.Power, var b, var exponent) when b.Equals(@base) && Linear(exponent, x) is var (own, rest) && (own / slope).IsInteger =>
                Tidy.Times(Tidy.Power(@base, rest), Tidy.Power(u, Formula.Of(own / slope))),
            _ => node.With([.. node.Children.Select(Rewritten)]),
        };
        return Rewritten(formula) is var result && !result.Has(x) ? result : null;
    }

    /// <summary>Whether two formulas have the same values at a few points. A call of a function that is not built in counts as an arbitrary function.</summary>
    public static bool AreEqual(Formula a, Formula b)
    {
        if (a.Equals(b))
        {
            return true;
        }

        var names = Names(a - b);
        var unknown = (a - b).Nodes().OfType<Call>().Select(call => call.Name).Where(name => name != Call.FactorialSign && !Library.Standard.Signatures.ContainsKey(name));
        try
        {
            var difference = new Resolver(Library.Standard, [], names, unknown).Resolve(a - b);
            return ((int[])[3, 4]).All(first =>
            {
                var point = names.Select((name, i) => KeyValuePair.Create(name, (Value<Rational>)new Rational(first + (2 * i) + (i * i % 3), 1)));
                var evaluator = new Evaluator<Rational>(Library.Standard, new RationalDomain(), point) { TermBudget = 1_000 };
                return evaluator.Arithmetic.ToScalar(evaluator.Evaluate(difference)).Sign == 0;
            });
        }
        catch (Exception failure) when (failure is InputException or NotReachedException)
        {
            return false;
        }
    }

    private static Rational? Constant(Formula formula) => formula switch
    {
        Number number => number.Value,
        Negation negation => -Constant(negation.Operand),
        Binary(Operation.Divide, var a, var b) when Constant(b) is { Sign: not 0 } divisor => Constant(a) / divisor,
        _ => null,
    };

    private static (Rational, Formula)? Scaled((Rational Slope, Formula Others)? form, Rational factor) =>
        form is var (slope, rest) ? (slope * factor, rest.Equals(Tidy.Zero) ? rest : Tidy.Times(Formula.Of(factor), rest)) : null;
}
