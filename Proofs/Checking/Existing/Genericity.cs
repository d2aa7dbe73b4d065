using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>Shows that a number is 0 at no integer point, except for special values of its parameters. So assuming that removes no integer.</summary>
internal sealed class Genericity(StepBudget budget)
{
    private static readonly RepeatedCheck<bool> Checked = new(Check);

    /// <summary>Whether a hypothesis holds at generic parameters, or on an open set of them, at every integer point.</summary>
    public bool Holds(Assumption assumption, Setting setting) => assumption.Condition switch
    {
        (Call("abs", [var x]), Relation.NotEqual, _) => x is Symbol,
        (var x, Relation.NotEqual, Number { Value.IsZero: true }) => IsNotZero(x, setting),
        _ => assumption.Role == Role.Base,
    };

    public bool IsNotZero(Formula x, Setting setting) => x switch
    {
        Number number => !number.Value.IsZero || setting.Scopes.Count == 0,
        Symbol symbol when !setting.Integers.Contains(symbol.Name) => true,
        Call("exp" or "I" or "pi", _) => true,
        Negation or Call("sqrt", _) or Binary { Operation: Operation.Multiply or Operation.Divide } when x.Children.All(part => IsNotZero(part, setting)) => true,
        Binary(Operation.Power, var radix, _) when IsNotZero(radix, setting) => true,
        _ => Checked.Run(x, setting, budget),
    };

    /// <summary>A number as a rational function of its parts; null if it cannot be read so.</summary>
    public static (Fraction Value, FractionDomain Scalars)? Read(Formula x, Setting setting, StepBudget budget)
    {
        try
        {
            var reader = new AlgebraReader(setting with { Operators = null }, [], budget);
            return (reader.Number(x, setting.Scope), reader.Scalars);
        }
        catch (Exception failure) when (failure is NotEvaluableException and not BudgetException or InputException)
        {
            return null;
        }
    }

    /// <summary>The factors of a q-Pochhammer symbol that has some, as a product.</summary>
    public static Binder Factors(Call symbol)
    {
        var j = Rewriting.Unused("j", symbol);
        var last = symbol.Children[1] is Call("inf", _) ? symbol.Children[1] : symbol.Children[1] - Formula.Of(1);
        return new("prod", j.Name, [Formula.Of(0), last], Formula.Of(1) - symbol.Children[0] * symbol.Children[2].Pow(j));
    }

    private static bool Check(Formula x, Setting setting, StepBudget budget)
    {
        if (setting.Scopes.Count == 0)
        {
            return true;
        }

        // A convergent product is 0 only where one of its factors is.
        var product = x is Call("qp", [_, var n, _]) symbol && (n is Call("inf", _) || Regularity.IsNatural(n, setting)) ? Factors(symbol) : x;
        if (product is Binder { Name: "prod" } range && Regularity.Inside(range, setting) is var (safe, inner) && new Genericity(budget).IsNotZero(safe.Body, inner))
        {
            return true;
        }

        return (Read(x, setting, budget) is var (value, scalars) && setting.Scopes.All(scope => scalars.IsUnitOn(value, scope.Region)))
            || Regularity.HasReciprocal(x, setting, budget)
            || new Positivity(budget).IsSomewherePositive(x, setting);
    }
}
