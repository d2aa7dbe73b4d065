using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Functions;

/// <summary>
/// The parameters that a setting bounds by strict inequalities, and the signs that follow. Each bound is a polynomial in parameters
/// that were bounded before, so all are real, and each is a rational function of new variables t that are positive and otherwise free.
/// </summary>
internal sealed class RealRegion
{
    private readonly Setting setting;
    private readonly StepBudget budget;

    /// <summary>Each bounded parameter in terms of the t, which keep the names of their parameters.</summary>
    private readonly Dictionary<string, Formula> inPositives = [];

    private readonly Dictionary<string, List<Comparison>> bounds = [];

    public RealRegion(Setting setting, StepBudget budget)
    {
        (this.setting, this.budget) = (setting, budget);
        var names = setting.Conditions.SelectMany(condition => condition.FreeNames()).Distinct();
        var waiting = names.Where(name => !setting.Integers.Contains(name) && !setting.IsOperator(name)).ToList();
        while (waiting.Find(name => Bound(name, Relation.Greater) is not null || Bound(name, Relation.Less) is not null) is { } next)
        {
            Declare(next);
            waiting.Remove(next);
        }
    }

    /// <summary>The conditions on which the sign or the reality of a formula rests.</summary>
    public IEnumerable<Comparison> ConditionsOn(Formula formula) => formula.FreeNames().SelectMany(ConditionsOn).Distinct();

    /// <summary>1 or −1 if the formula is defined and has that sign on the whole region; 0 if that is not known.</summary>
    public int SignOf(Formula formula) => formula switch
    {
        Negation negation => -SignOf(negation.Operand),
        Binary(Operation.Multiply or Operation.Divide, var a, var b) => SignOf(a) * SignOf(b),
        Binary(Operation.Power, var x, Number { Value: { IsInteger: true, Sign: > 0 } n }) => n.Numerator.IsEven ? Math.Abs(SignOf(x)) : SignOf(x),
        Call("exp", [var x]) => IsReal(x) ? 1 : 0,
        Call("sqrt", [var x]) => SignOf(x) > 0 ? 1 : 0,
        _ when IsPolynomial(formula) => SignOfPolynomial(formula),
        Binary(Operation.Add, var a, var b) => SignOf(a) is var sign && sign == SignOf(b) ? sign : 0,
        _ => 0,
    };

    /// <summary>Whether the formula is known to be defined and real on the whole region.</summary>
    public bool IsReal(Formula formula) => formula switch
    {
        _ when IsPolynomial(formula) => true,
        Negation or Binary { Operation: Operation.Add or Operation.Subtract or Operation.Multiply } => formula.Children.All(IsReal),
        Binary(Operation.Divide, var a, var b) => IsReal(a) && SignOf(b) != 0,
        Call("log", [var x]) => SignOf(x) > 0,
        _ => SignOf(formula) != 0,
    };

    private IEnumerable<Comparison> ConditionsOn(string name) =>
        bounds.GetValueOrDefault(name, []).SelectMany(bound => bound.FreeNames().Where(other => other != name).SelectMany(ConditionsOn).Append(bound));

    /// <summary>Whether it is a polynomial, with rational coefficients, in the parameters that are bounded so far.</summary>
    private bool IsPolynomial(Formula formula) => formula switch
    {
        Number => true,
        Symbol symbol => inPositives.ContainsKey(symbol.Name),
        Negation or Binary { Operation: Operation.Add or Operation.Subtract or Operation.Multiply } => formula.Children.All(IsPolynomial),
        Binary(Operation.Power, var x, Number { Value: { IsInteger: true, Sign: > 0 } }) => IsPolynomial(x),
        Binary(Operation.Divide, var a, Number { Value.IsZero: false }) => IsPolynomial(a),
        _ => false,
    };

    /// <summary>A polynomial in positive variables whose coefficients are all positive is positive, and so is every power of it.</summary>
    private int SignOfPolynomial(Formula polynomial)
    {
        var value = new AddendReader(SquareRoots.None, budget).Rational(polynomial.Substitute(inPositives), setting.Scope);
        var factorsArePositive = value.Factors.Keys.All(factor => factor.Terms.Values.All(coefficient => coefficient.Sign > 0));
        return factorsArePositive && value.Variables.All(inPositives.ContainsKey) ? value.Coefficient.Sign : 0;
    }

    /// <summary>The first condition which says that a parameter is greater, or less, than a polynomial.</summary>
    private (Comparison Condition, Formula Value)? Bound(string name, Relation relation)
    {
        var (x, converse) = (new Symbol(name), relation == Relation.Less ? Relation.Greater : Relation.Less);
        foreach (var condition in setting.Conditions)
        {
            var other = condition.Relation == relation && condition.Left.Equals(x) ? condition.Right
                : condition.Relation == converse && condition.Right.Equals(x) ? condition.Left
                : null;
            if (other is not null && IsPolynomial(other))
            {
                return (condition, other);
            }
        }

        return null;
    }

    /// <summary>Above a it is a + t, below b it is b − t, and between them it is (a + b·t)/(1 + t), with t = (x − a)/(b − x).</summary>
    private void Declare(string name)
    {
        var (lower, upper) = (Bound(name, Relation.Greater), Bound(name, Relation.Less));
        var (a, b, t) = (lower?.Value.Substitute(inPositives), upper?.Value.Substitute(inPositives), new Symbol(name));
        bounds[name] = [.. new[] { lower?.Condition, upper?.Condition }.OfType<Comparison>()];
        inPositives[name] = a is null ? b! - t : b is null ? a + t : (a + b * t) / (Formula.Of(1) + t);
    }
}
