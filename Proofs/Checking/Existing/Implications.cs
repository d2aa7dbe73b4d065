using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>Drops the hypotheses of a theorem that follow from its others.</summary>
internal sealed class Implications(Setting setting, StepBudget budget)
{
    private static readonly Symbol Q = new(LinearForm.Q);
    private static readonly Formula One = Formula.Of(1);

    public List<Assumption> Strongest(IEnumerable<Assumption> all)
    {
        var kept = all.GroupBy(one => one.Condition, (_, alike) => alike.MinBy(one => one.Role)!).ToList();
        kept.RemoveAll(StartsAtZero);
        var isInDisc = Assumption.Base(Q).All(bound => kept.Exists(one => one.Condition == bound.Condition));
        var isOffCircle = isInDisc || kept.Exists(IsOffCircle);
        kept.RemoveAll(one => (isInDisc && (IsOffCircle(one) || one.Condition == Assumption.NotZero(Q).Condition)) || (isOffCircle && IsAboutRootsOfUnity(one)));
        foreach (var one in Enumerable.Reverse(kept).Where(one => one.Role != Role.Order).ToList())
        {
            if (kept.Exists(other => !ReferenceEquals(other, one) && other.Role <= one.Role && Implies(other.Condition, one.Condition, isInDisc)))
            {
                kept.Remove(one);
            }
        }

        return [.. kept.OrderBy(one => one.Role != Role.Base)];
    }

    private static bool IsOffCircle(Assumption one) => one.Condition == new Comparison(new Call("abs", [Q]), Relation.NotEqual, One);

    /// <summary>The a, n and base of a hypothesis (a;base)ₙ ≠ 0, where 1 − a has n = 1.</summary>
    private static (Formula Start, Formula Length, Formula Base)? Symbol(Comparison condition) => condition switch
    {
        (_, not Relation.NotEqual, _) or (_, _, not Number { Value.IsZero: true }) => null,
        (Call("qp", [var a, var n, var p]), _, _) => (a, n, p),
        (Binary(Operation.Subtract, var first, var a), _, _) when first.Equals(One) => (a, One, Q),
        (Binary(Operation.Add, var first, var a), _, _) when first.Equals(One) => (-a, One, Q),
        _ => null,
    };

    /// <summary>(0;p)ₙ is 1.</summary>
    private bool StartsAtZero(Assumption one) => Symbol(one.Condition) is var (a, _, _) && Genericity.Read(a, setting, budget)?.Value.IsZero == true;

    /// <summary>The e of a formula that is qᵉ, or with either sign, ±qᵉ.</summary>
    private LinearForm? ExponentOf(Formula x, bool eitherSign = false) =>
        Genericity.Read(x, setting, budget)?.Value.Value is { IsUnit: true } power && (eitherSign ? power.Coefficient.Abs() : power.Coefficient) == 1
            && LinearForm.ExponentIn(power.Monomial) is var exponent && exponent.Power.Equals(power.Monomial) ? exponent : (LinearForm?)null;

    /// <summary>Its factors are 1 ± qᵉ with e ≠ 0, since it holds for generic q.</summary>
    private bool IsAboutRootsOfUnity(Assumption one) => one.Role != Role.Needed && Symbol(one.Condition) is var (a, _, p)
        && ExponentOf(a, eitherSign: true) is not null && ExponentOf(p) is not null;

    private bool Implies(Comparison strong, Comparison weak, bool isInDisc)
    {
        var region = setting.Scope.Region;
        if ((strong, weak) is ((Call("abs", [var x]), Relation.Less, var bound), (Call("abs", [var y]), Relation.Less, var same)) && bound.Equals(same))
        {
            return !y.Equals(Q) && ExponentOf(y / x, eitherSign: true) is { } extra && (extra == 0 || (isInDisc && region.Implies(extra)));
        }

        if ((Symbol(strong), Symbol(weak)) is not (var (a, m, p), var (b, n, other)) || !p.Equals(Q) || !other.Equals(Q)
            || ExponentOf(b / a) is not { } shift || !region.Implies(shift))
        {
            return false;
        }

        return m is Call("inf", _) || (n is not Call("inf", _) && Regularity.IsNatural(m - n - TermFormulas.Of(shift, TermFormulas.NoRoots), setting));
    }
}
