using System.Collections.Immutable;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>Where a part stands in a formula.</summary>
/// <param name="Setting">The setting, with the indices around the part as integers.</param>
internal sealed record Place(Setting Setting)
{
    /// <summary>Those indices with their bounds, from the innermost outwards.</summary>
    public ImmutableList<(string Index, Formula Low, Formula High)> Ranges { get; init; } = [];

    /// <summary>The limits around it, from the innermost outwards.</summary>
    public ImmutableList<Approach> Limits { get; init; } = [];

    /// <summary>Whether a reader of the statement cannot see a divisor here, as in the formula of a built-in.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Whether it is in the formula of a built-in, whose own domain says which integers it takes.</summary>
    public bool IsInDefinition { get; init; }

    /// <summary>It is <see cref="Role.Order"/> for the first coefficient of a divisor in a limit.</summary>
    public Role RoleOfDivisor { get; init; } = Role.Generic;

    /// <summary>Whether it is in a row whose sums over ladders are known to be formal series.</summary>
    public bool IsInRow { get; init; }

    public bool IsEmpty => Setting.Scopes.Count == 0;

    public Place Hidden => IsHidden ? this : this with { IsHidden = true };

    public Place Where(Comparison? condition) =>
        condition is null ? this : this with { Setting = Setting with { Conditions = [.. Setting.Conditions, condition] } };

    /// <summary>The body of a range or a band, with a new name for its index, and the place of that body.</summary>
    public (Formula Body, Place Place) Inside(Binder binder)
    {
        var (safe, inner) = Regularity.Inside(binder.Avoiding([.. Limits.Select(limit => new ListOf([new Symbol(limit.Variable), limit.Point]))]), Setting);
        var (low, high) = safe.Name switch
        {
            "band" or "band2" => (Formula.Of(0), new Call("inf", [])),
            "sectors" => (Formula.Of(0), safe.Arguments[0]),
            _ => (safe.Arguments[0], safe.Arguments[1]),
        };
        return (safe.Body, this with { Setting = inner, Ranges = Ranges.Insert(0, (safe.Variable, low, high)) });
    }

    /// <summary>The formula with a new integer F for each floor(u) of its free integers, and the place that knows u − 1 &lt; F ≤ u.</summary>
    public (Formula Formula, Place Place) WithoutFloors(Formula formula)
    {
        var bound = formula.Nodes().OfType<Binder>().Select(binder => binder.Variable).ToHashSet();
        var floor = formula.Nodes().LastOrDefault(node => node is Call("floor", [var u]) && !bound.Overlaps(u.FreeNames())
            && !u.Nodes().Any(part => part is Call) && Setting.Scope.TryPolynomial(u) is not null);
        if (floor is null)
        {
            return (formula, this);
        }

        var x = floor.Children[0];
        if (Setting.Scope.TryPolynomial(x)!.AsConstant is { } constant)
        {
            return WithoutFloors(formula.Rewrite(node => node.Equals(floor) ? Formula.Of(constant.Floor()) : node));
        }

        var whole = Rewriting.Unused("h", [formula, .. Setting.Integers.Concat(Setting.Conditions.SelectMany(one => one.FreeNames())).Select(name => new Symbol(name))]);
        var inner = this with { Setting = Setting with { Integers = [.. Setting.Integers, whole.Name] }, Ranges = Ranges.Insert(0, (whole.Name, floor, floor)) };
        return inner.Where(new(whole, Relation.LessOrEqual, x)).Where(new(whole, Relation.Greater, x - Formula.Of(1)))
            .WithoutFloors(formula.Rewrite(node => node.Equals(floor) ? whole : node));
    }

    /// <summary>Whether a formula holds the variable of a limit.</summary>
    public bool Varies(Formula formula) => Limits.Exists(limit => formula.FreeNames().Contains(limit.Variable));
}

/// <summary>A variable that tends to a point.</summary>
internal sealed class Approach(string variable, Formula point)
{
    public string Variable => variable;

    public Formula Point => point;

    /// <summary>Whether some divisor may be 0 at the point, for generic parameters.</summary>
    public bool MayHavePole { get; set; }
}
