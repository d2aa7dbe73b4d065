using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Sums;

/// <summary>
/// The statement that some addends add up to 0 at every integer point of a region, as meromorphic functions of q and the
/// parameters on the set where all the series converge absolutely.
/// </summary>
internal sealed record ProofGoal(Polyhedron Region, IReadOnlyList<Addend> Addends)
{
    private const int WidestWrittenOut = 2;

    /// <summary>The parameters at whose true values alone the goal is stated.</summary>
    public TrueValues TrueValues { get; init; } = TrueValues.None;

    /// <summary>The sums over one range.</summary>
    public IEnumerable<Addend> Sums => Addends.Where(addend => addend.Range is not null);

    /// <summary>The sums over other sets.</summary>
    public IEnumerable<Addend> Nests => Addends.Where(addend => addend.Set is not null);

    public IEnumerable<string> Variables => Addends.SelectMany(addend => addend.Variables).Concat(Region.Constraints.SelectMany(form => form.Variables)).Distinct();

    public ProofGoal Substitute(string variable, Monomial value) => new(
        LinearForm.IsInteger(variable) ? Region.Substitute(variable, new(value)) : Region,
        [.. Addends.Select(addend => addend.Substitute(variable, value))]);

    /// <summary>The goal with other addends in place of those at some positions.</summary>
    public ProofGoal Replace(IReadOnlyList<int> positions, IEnumerable<Addend> others) =>
        this with { Addends = [.. Addends.SelectMany((addend, i) => !positions.Contains(i) ? [addend] : i == positions.Min() ? others : [])] };

    /// <summary>An integer variable that the goal does not hold.</summary>
    public string NewInteger()
    {
        var taken = Variables.Select(name => name.TrimStart(LinearForm.Index[0])).ToHashSet();
        return LinearForm.VariableFor(Enumerable.Range(1, taken.Count + 1).Select(i => $"N{(Rational)i}").First(name => !taken.Contains(name)));
    }

    /// <summary>Eliminates the variables and indices that the constraints fix, drops what is 0, and writes out sums of constant length.</summary>
    public ProofGoal Simplify()
    {
        var goal = this with { Addends = [.. Addends.Where(Counts)] };
        if (!Region.IsEmpty && Region.FindEquation() is var (variable, value))
        {
            return goal.Substitute(variable, value.Power).Simplify();
        }

        var written = goal.Addends.SelectMany(Narrow).Select(Trim)
            .SelectMany(sum => sum.Range?.Length is { IsConstant: true } length ? sum.Terms(sum.Range.Low, length.Constant) : [sum]);
        return this with { Addends = [.. written.Where(Counts)] };
    }

    private bool Counts(Addend addend) => addend.Over(Region) is { IsEmpty: false } points && !addend.Term.VanishesOn(points);

    /// <summary>Moves the ends of a sum inwards past terms that are 0.</summary>
    private Addend Trim(Addend addend) => addend.Range is null ? addend : addend with
    {
        Range = addend.Term.Support.Aggregate(addend.Range, (range, form) => (form[LinearForm.Index], form.SolveFor(LinearForm.Index)) switch
        {
            (1, var first) when Region.Implies(first - range.Low) => range with { Low = first },
            (-1, var last) when range.High is not { } high || Region.Implies(high - last) => range with { High = last },
            _ => range,
        }),
    };

    /// <summary>A sum over a set, without its terms that are 0, its indices that take few values, and its needless constraints.</summary>
    private IEnumerable<Addend> Narrow(Addend addend)
    {
        if (addend.Set is null)
        {
            return [addend];
        }

        var narrow = addend.Where(addend.Term.Support.Where(form => addend.Indices.Any(index => form[index] != 0)));
        var points = narrow.Over(Region);
        if (points.IsEmpty)
        {
            return [];
        }

        foreach (var form in narrow.Constraints.Where(form => points.Implies(WidestWrittenOut - form)))
        {
            if (narrow.Indices.ToList().FindLastIndex(index => Math.Abs(form[index]) == 1) is >= 0 and var position)
            {
                return Enumerable.Range(0, WidestWrittenOut + 1).Where(value => !points.On(form - value).IsEmpty)
                    .Select(value => narrow.Fix(position, (form - value).SolveFor(LinearForm.IndexAt(position)))).Where(Counts).SelectMany(Narrow);
            }
        }

        var kept = narrow.Constraints.ToList();
        foreach (var form in narrow.Constraints.Reverse())
        {
            var beyond = Region.With(kept.Where(other => other != form)).With(-form - 1);
            var isSecondBound = narrow.IndexCount == 1 && kept.Count(other => other[LinearForm.Index] * form[LinearForm.Index] > 0) > 1;
            if (beyond.IsEmpty || (isSecondBound && narrow.Term.IsRegularOn(beyond) && narrow.Term.VanishesOn(beyond)))
            {
                kept.Remove(form);
            }
        }

        return [Addend.Of(narrow.Term, narrow.IndexCount, kept)];
    }
}
