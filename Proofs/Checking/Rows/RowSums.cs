using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sequences;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rows;

/// <summary>
/// Shows that the sum over all paths through a row may be regrouped at will. Every operator is defined, and leads from a state to finitely
/// many. The state at the left end takes finitely many values for each power of one parameter z, which nothing else holds. So each
/// coefficient of the series in z is a finite sum.
/// </summary>
internal sealed class RowSums(Sequent goal, StepBudget budget)
{
    /// <summary>Requires this of some rows, with other operators put anywhere between their sites.</summary>
    /// <returns>The parameter z; null if the sums are finite.</returns>
    public string? Require(IReadOnlyList<Row> rows, params IReadOnlyList<Formula> others)
    {
        var inner = others.ToList();
        var leftEnds = new List<(ProofCase Case, List<string> Levels)>();
        foreach (var row in rows)
        {
            var setting = row.LocalSetting(goal.Setting);
            RequireBanded(row.Site, setting);
            inner.Add(row.Site);
            if (row.Closure is Closure.Vectors(var bra, var ket))
            {
                Components(ket, setting, isKet: true);
                inner.Add(ket);
                leftEnds.AddRange(Components(bra, setting, isKet: false));
            }
            else if (row.Closure is Closure.Trace(var twist))
            {
                RequireBanded(twist, setting);
                var (element, levels) = LadderPaths.Element(twist, setting);
                leftEnds.AddRange(FiniteSums(element, levels));
            }
        }

        var candidates = leftEnds.SelectMany(end => end.Case.Goal.Addends).SelectMany(addend => addend.Term.Powers.Keys).Where(name => LinearForm.IsParameter(name) && !QTerm.IsNumber(name));
        var free = candidates.Except(inner.SelectMany(op => op.FreeNames())).Where(name => goal.Equation.FreeNames().Contains(name));
        var serving = free.Prepend(null).Where(z => leftEnds.TrueForAll(end => IsDamped(end.Case, end.Levels, z))).Take(1).ToList();
        Unless(serving.Count > 0, "a sum over a ladder is not a formal series");
        return serving[0];
    }

    /// <summary>Requires a defined operator, or matrix of them, that shifts each state by a bounded amount.</summary>
    public void RequireBanded(Formula op, Setting setting)
    {
        bool IsBanded(Formula part) => Kinds.IsNumber(part, setting) || part switch
        {
            Binder { Name: "band" or "band2" } band => Kinds.IsNumber(band.Body, setting) && Kinds.IsNumber(band.Arguments[0], setting),
            Binder { Name: "sum" } sum => !sum.Arguments.Any(Summands.MayBeInfinite) && IsBanded(sum.Body),
            Binary(Operation.Power, Binder { Name: "band" or "band2" } band, var n) => IsBanded(band) && Kinds.IsNumber(n, setting) && !Summands.MayBeInfinite(n) && IsShiftOrDiagonal(band),
            Binary(Operation.Divide, var a, var b) => IsBanded(a) && (Kinds.IsNumber(b, setting) || (b is Binder { Name: "band" or "band2" } band && IsBanded(band) && IsShiftOrDiagonal(band))),
            Binary { Operation: not Operation.Power } or Negation or ListOf or Call("dual", _) => part.Children.All(IsBanded),
            _ => false,
        };
        Unless(IsBanded(op), $"{op.Abridged()} may shift a state without bound");
        RequireDefined(op, setting);
    }

    /// <summary>Nothing is taken from the goal here: that a row is defined does not say that each of its parts is, on every state.</summary>
    public void RequireDefined(Formula formula, Setting setting) =>
        new Regularity(new(new(Formula.Of(0), Relation.Equal, Formula.Of(0)), setting), budget).Require(formula, setting);

    private static bool IsShiftOrDiagonal(Binder band) => band.Arguments[0].Equals(Formula.Of(0)) || (band.Arguments[0].Equals(Formula.Of(1)) && band.Body.Equals(Formula.Of(1)));

    /// <summary>Along every ray on which the levels grow, so does the power of z. With no z, there is no such ray.</summary>
    private static bool IsDamped(ProofCase end, List<string> levels, string? z) => end.Goal.Addends.Where(addend => !addend.Term.IsZero).All(addend =>
    {
        var exponent = z is null ? Polynomial.Of(0) : addend.Term.Powers.GetValueOrDefault(z, Polynomial.Of(0));
        var rest = z is null ? addend.Term : addend.Term / QTerm.Power(Factored.Of(1, Monomial.Of(z)), exponent);
        LinearForm Slope(LinearForm form) => new(form.Power.Where(name => levels.Contains(name) || LinearForm.IsIndex(name)));
        var rays = Polyhedron.Of(addend.Over(end.Goal.Region).Constraints.Select(Slope));
        var growing = rays.With(levels.Aggregate((LinearForm)(-1), (sum, level) => sum + LinearForm.Of(level)));
        return LinearForm.From(exponent) is { } power && growing.With(-Slope(power)).IsEmpty
            && (z is null || !rest.WithRational(rest.Rational.Where((_, _) => true)).Variables.Contains(z))
            && (z is null || !rest.Variables.Where(StandIns.IsOne).Any(name => end.StandIns.Restore(new Symbol(name)).FreeNames().Contains(z)));
    });

    private List<(ProofCase Case, List<string> Levels)> Components(Formula vector, Setting setting, bool isKet)
    {
        var (components, inner) = LadderPaths.Components(setting, isKet, vector);
        RequireDefined(components[0], inner);
        return FiniteSums(components[0], inner);
    }

    /// <summary>Requires that an element is made of finite sums, and gives its cases with the integers that are levels.</summary>
    public List<(ProofCase Case, List<string> Levels)> FiniteSums(Formula element, Setting inner)
    {
        var cases = BySums.Cases(new(new(Abstraction.Of(element, inner), Relation.Equal, Formula.Of(0)), inner), budget);
        Unless(cases.SelectMany(one => one.Goal.Addends).All(addend => new MultipleSeries(addend, budget).IsFinite()), "a component is an infinite sum");
        Unless(cases.All(one => one.Roots.Variables.Count == 0), "a component holds a square root");
        var levels = inner.Integers.Except(goal.Setting.Integers).Select(LinearForm.VariableFor).ToList();
        return [.. cases.Select(one => (one, levels))];
    }
}
