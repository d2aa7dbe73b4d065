using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>
/// Shows that a finite sum is not the zero function at any integer point, by values of its parameters at which no term is negative and
/// one is positive, for every q between 0 and 1. No divisor is 0 there, so the sum is positive near those values too.
/// </summary>
internal sealed class Positivity(StepBudget budget)
{
    private const int MostPoints = 300;

    private static readonly Symbol Q = new(LinearForm.Q);

    private enum Sign
    {
        Unknown,
        NotNegative,
        Positive,
    }

    public bool IsSomewherePositive(Formula sum, Setting setting)
    {
        var open = setting.Open(sum, []);
        var powers = open.Nodes().OfType<Binary>().Where(node => node is (Operation.Power, Symbol { Name: LinearForm.Q }, _));
        var shifts = powers.SelectMany(power => power.Right.FreeNames()).Intersect(sum.FreeNames()).Intersect(setting.Integers);
        Formula[] values = [Formula.Of(1), Formula.Of(0), Formula.Of(2), .. shifts.Select(n => Q.Pow(-new Symbol(n)))];
        var points = open.FreeNames().Except(setting.Integers).Except([LinearForm.Q])
            .Aggregate((IEnumerable<Formula>)[open], (forms, name) => forms.SelectMany(_ => values, (form, value) => form.Replace(name, value)));
        return !setting.Integers.Contains(Q.Name) && !Summands.MayBeInfinite(open) && points.Take(MostPoints).Any(form => Of(form, setting) == Sign.Positive);
    }

    private static Sign Least(Sign a, Func<Sign> b) => a == Sign.Unknown ? a : (Sign)Math.Min((int)a, (int)b());

    private Sign Of(Formula x, Setting setting)
    {
        budget.Spend(20);
        return x switch
        {
            _ when setting.Scopes.Count == 0 => Sign.Positive,
            Number number => number.Value.IsZero ? Sign.NotNegative : Sign.Positive,
            Symbol { Name: LinearForm.Q } => Sign.Positive,
            Binary(Operation.Multiply, var a, var b) => Least(Of(a, setting), () => Of(b, setting)),
            Binary(Operation.Divide, var a, var b) => Of(b, setting) == Sign.Positive ? Of(a, setting) : Sign.Unknown,
            Binary(Operation.Power, var radix, var n) when setting.Scope.TryPolynomial(n) is { } exponent => Of(radix, setting) switch
            {
                Sign.NotNegative => exponent.IsZero ? Sign.Positive : Regularity.IsNatural(n, setting) ? Sign.NotNegative : Sign.Unknown,
                var other => other,
            },
            Call("qp", [_, var n, _]) symbol when Regularity.IsNatural(n, setting) => Of(Genericity.Factors(symbol), setting),
            Binder { Name: "prod" } product when Regularity.Inside(product, setting) is var (safe, inner) => Of(safe.Body, inner),
            Binder { Name: "sum" } sum => OfSum(sum, setting),
            Binary(Operation.Add, var a, var b) when (Of(a, setting), Of(b, setting)) is ( > Sign.Unknown, > Sign.Unknown) and var (first, second) =>
                first > second ? first : second,
            Binary(Operation.Subtract, var a, var b) => OfDifference(a, b, setting),
            _ => Sign.Unknown,
        };
    }

    private Sign OfSum(Binder sum, Setting setting)
    {
        var (safe, inner) = Regularity.Inside(sum, setting);
        bool HasPositiveEnd() => Regularity.IsNatural(sum.Arguments[1] - sum.Arguments[0], setting)
            && sum.Arguments.Any(end => Of(sum.Body.Replace(sum.Variable, end), setting) == Sign.Positive);
        return Of(safe.Body, inner) == Sign.Unknown ? Sign.Unknown : HasPositiveEnd() ? Sign.Positive : Sign.NotNegative;
    }

    /// <summary>a − b has the sign of 1 − c·qᵉ, if a is positive and that is b/a.</summary>
    private Sign OfDifference(Formula a, Formula b, Setting setting)
    {
        if (Of(a, setting) != Sign.Positive || Genericity.Read(b / a, setting, budget)?.Value.Value is not { Factors.Count: 0 } ratio)
        {
            return Sign.Unknown;
        }

        var (c, e, region) = (ratio.Coefficient, LinearForm.ExponentIn(ratio.Monomial), setting.Scope.Region);
        return c > 1 || !e.Power.Equals(ratio.Monomial) || !region.Implies(e) ? Sign.Unknown : c < 1 || region.Implies(e - 1) ? Sign.Positive : Sign.NotNegative;
    }
}
