using System.Collections.Immutable;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Sequences;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Search.Sequences;

/// <summary>Guesses the values at which some calls in a theorem become given calls, by solving for one variable in each argument.</summary>
/// <param name="own">The setting of the theorem.</param>
/// <param name="scope">The scope of the given calls.</param>
/// <param name="budget">The steps left.</param>
internal sealed class CallMatcher(Setting own, ReadingScope scope, StepBudget budget)
{
    /// <summary>The name of the index on both sides, when sums are compared.</summary>
    private const string IndexName = "k#";

    private static readonly HashSet<string> NoRoots = [];

    private readonly AddendReader reader = new(SquareRoots.None, budget);
    private readonly ReadingScope withIndex = scope.Bind(IndexName, LinearForm.Of(LinearForm.VariableFor(IndexName)));

    /// <summary>An argument as a linear form, if it is an integer.</summary>
    public static LinearForm? AsInteger(Polynomial argument) => LinearForm.MultipleOf(argument) is { } form && form.ToPlain().Equals(argument) ? form : (LinearForm?)null;

    /// <summary>The calls of a term that are no divisors.</summary>
    public static List<Application> CallsIn(QTerm term) => [.. term.At(LinearForm.Of(LinearForm.VariableFor(IndexName))).Calls.Where(call => call.Value > 0 && !call.Key.IsGamma).Select(call => call.Key)];

    /// <summary>A term in the claim language, with the built-ins that its free functions stand for.</summary>
    public static Formula Write(QTerm term)
    {
        Formula Raised(Formula x, int exponent) => exponent == 1 ? x : x.Pow(Formula.Of(exponent));
        Formula Product(QProduct product) =>
            new Call("qp", [Write(Factored.Of(product.Coefficient, product.Argument)), new Call("inf", []), Raised(new Symbol(LinearForm.Q), product.Base)]);
        Formula Radix(string name) => QTerm.IsNumber(name) ? Formula.Of(Rational.Parse(name)) : new Symbol(name);
        Formula Exponent(Polynomial exponent) => Write(exponent.Evaluate(name => Polynomial.Variable(LinearForm.Plain(name)), Polynomial.One));
        Unless(!term.Calls.Keys.Any(call => call.IsGamma), "a factor holds a factorial");
        var factors = term.Products.Select(product => (Formula: Product(product.Key), Exponent: product.Value))
            .Concat(term.Calls.Select(call => (Abstraction.Restore(call.Key.Name, [.. call.Key.Arguments.Select(Write)]), call.Value)))
            .Concat(term.Powers.Select(power => (Radix(power.Key).Pow(Exponent(power.Value)), 1)));
        return factors.Aggregate(Write(term.Rational), (product, factor) => factor.Item2 > 0 ? product * Raised(factor.Item1, factor.Item2) : product / Raised(factor.Item1, -factor.Item2));
    }

    public static Formula Write(LinearForm form) => TermFormulas.Of(form, NoRoots);

    /// <summary>One set of values for each way to lay the calls of a pattern over calls of the same names.</summary>
    public IEnumerable<Dictionary<string, Formula>> Match(IReadOnlyList<Application> pattern, IReadOnlyList<Application> target, IReadOnlyDictionary<string, Formula> given) =>
        Pairings([.. pattern], [.. target]).Select(pairs => Solve([.. pairs.SelectMany(pair => pair.Pattern.Arguments.Zip(pair.Target.Arguments))], new(given))).OfType<Dictionary<string, Formula>>();

    private static Formula Write(Factored function) => TermFormulas.Of(function, NoRoots);

    private static Formula Write(Polynomial polynomial) => TermFormulas.Of(polynomial, NoRoots);

    private static IEnumerable<ImmutableList<(Application Pattern, Application Target)>> Pairings(ImmutableList<Application> pattern, ImmutableList<Application> target) => pattern.IsEmpty ? [[]]
        : target.Where(call => call.Name == pattern[0].Name && call.Arguments.Count == pattern[0].Arguments.Count)
            .SelectMany(call => Pairings(pattern.RemoveAt(0), target.Remove(call)), (call, rest) => rest.Add((pattern[0], call)));

    /// <summary>Takes the arguments with one unknown first. Where none is left, an unknown stands for itself.</summary>
    private Dictionary<string, Formula>? Solve(List<(Polynomial Pattern, Polynomial Target)> arguments, Dictionary<string, Formula> values)
    {
        var equations = arguments.ConvertAll(argument => (argument.Pattern, Left: Write(argument.Pattern), Right: Write(argument.Target)));
        List<string> Unknowns(Formula pattern) => [.. pattern.FreeNames().Where(name => name is not (LinearForm.Q or IndexName) && !values.ContainsKey(name))];
        while (equations.Count > 0)
        {
            var next = equations.MinBy(equation => Unknowns(equation.Left).Count);
            var unknowns = Unknowns(next.Left);
            if (unknowns.Count > 1)
            {
                values[unknowns[^1]] = new Symbol(unknowns[^1]);
                continue;
            }

            equations.Remove(next);
            if (unknowns is [var name] && Value(name, next.Pattern, next.Left, next.Right, values) is { } value && !value.FreeNames().Contains(IndexName))
            {
                values[name] = value;
            }
            else if (unknowns.Count > 0 || !reader.Rational(next.Left.Substitute(values) - next.Right, withIndex).IsZero)
            {
                return null;
            }
        }

        return values;
    }

    private Formula? Value(string name, Polynomial pattern, Formula left, Formula right, Dictionary<string, Formula> values)
    {
        var isInteger = own.Integers.Contains(name);
        var variable = isInteger ? LinearForm.VariableFor(name) : name;
        var rest = left.Substitute(new Dictionary<string, Formula>(values) { [name] = Formula.Of(isInteger ? 0 : 1) });
        if (AsInteger(pattern) is { } form)
        {
            return form[variable] is 1 or -1 && withIndex.TryPolynomial(right - rest) is { } difference && LinearForm.From(difference) is { } shift ? Write(form[variable] * shift) : null;
        }

        if (pattern.Terms.Count != 1 || pattern.Leading.Key.ExponentOf(variable) is not ((1 or -1) and var exponent))
        {
            return null;
        }

        var ratio = reader.Rational(right / rest, withIndex);
        return ratio.IsZero && exponent < 0 ? null
            : !isInteger ? Write(ratio.Pow(exponent))
            : ratio.IsUnit && ratio.Coefficient == 1 && !ratio.Variables.Any(LinearForm.IsParameter) ? Write(exponent * LinearForm.ExponentIn(ratio.Monomial))
            : null;
    }
}
