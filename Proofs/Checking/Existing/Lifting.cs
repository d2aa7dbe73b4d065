using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>Turns what must hold for all values of some indices into hypotheses in the variables of the theorem alone.</summary>
/// <param name="setting">The setting of the theorem.</param>
/// <param name="budget">The steps left.</param>
internal sealed class Lifting(Setting setting, StepBudget budget)
{
    private static readonly Symbol Q = new(LinearForm.Q);
    private static readonly Formula Infinity = new Call("inf", []);

    private readonly Genericity generic = new(budget);

    /// <summary>A q-Pochhammer symbol in the simplest terms, if assuming that it is not 0 says just that and removes no integer.</summary>
    public Formula? AsHypothesis(Call symbol)
    {
        Formula Simplest(Formula x) => x is not Call("inf", _) && Genericity.Read(x, setting, budget) is var (value, scalars) ? scalars.Write(value) : x;
        var isProduct = symbol.Children[1] is Call("inf", _) || Regularity.IsNatural(symbol.Children[1], setting);
        return isProduct && IsGeneric(symbol) ? symbol.With([.. symbol.Children.Select(Simplest)]) : null;
    }

    /// <summary>Hypotheses under which a number is not 0 at any index. It is known not to be 0 for generic parameters.</summary>
    public IEnumerable<Assumption> NotZero(Formula x, Place place, Role role)
    {
        // The terms know the powers of q alone, so another base takes that name for a while.
        var bases = x.Nodes().OfType<Binary>().Where(node => node.Operation == Operation.Power && HasIndex(node.Right, place));
        if (bases.SelectMany(power => power.Left.FreeNames()).Except(place.Setting.Integers).ToList() is [not LinearForm.Q and var p])
        {
            Dictionary<string, Formula> swap = new() { [p] = Q, [LinearForm.Q] = new Symbol(p) };
            return NotZero(x.Substitute(swap), place, role).Select(one => one.At(swap));
        }

        if (Genericity.Read(x, place.Setting, budget) is not var (value, scalars) || value.IsZero)
        {
            return [Assumption.NotZero(Product(x, place)) with { Role = role }];
        }

        var parts = value.Value.Monomial.Powers.Where(power => power.Exponent > 0).Select(power => Polynomial.Variable(power.Variable))
            .Concat(value.Value.Factors.Where(factor => factor.Value > 0).Select(factor => factor.Key));
        return parts.SelectMany(part => OfFactor(part, scalars, place)).Select(one => one.Role == Role.Needed ? one with { Role = role } : one);
    }

    /// <summary>With |q| &lt; 1, |c·qᵉ| is largest where e is least.</summary>
    public IEnumerable<Assumption> BelowOne(Formula x, Place place)
    {
        if (!HasIndex(x, place))
        {
            return [Assumption.BelowOne(x)];
        }

        if (Genericity.Read(x, place.Setting, budget) is var (value, scalars) && value.Value.IsUnit && Split(value.Value, scalars, place) is var (c, e)
            && Extreme(e, 1, place) is { } least)
        {
            return [Assumption.BelowOne(Write(c * Factored.Of(1, least.Power), scalars)), .. Assumption.Base(Q)];
        }

        throw new NoProofException($"a series needs abs({x.Abridged()}) < 1, which may fail at some of the indices around it");
    }

    private bool IsGeneric(Formula x) => generic.IsNotZero(x, setting);

    private static bool HasIndex(Formula x, Place place) => place.Ranges.Exists(range => x.FreeNames().Contains(range.Index));

    private static Formula Write(Factored x, FractionDomain scalars) => scalars.Write(scalars.One.With(x));

    private static Formula Write(LinearForm form) => TermFormulas.Of(form, TermFormulas.NoRoots);

    /// <summary>A monomial as c·qᵉ, where c holds no index.</summary>
    private static (Factored Factor, LinearForm Exponent)? Split(Factored monomial, FractionDomain scalars, Place place)
    {
        var exponent = LinearForm.ExponentIn(monomial.Monomial);
        var factor = monomial / Factored.Of(1, exponent.Power);
        return HasIndex(Write(factor, scalars), place) ? null : (factor, exponent);
    }

    /// <summary>A form in the theorem's integers that is at most a given one at every index, or with the sign −1 at least that.</summary>
    private static LinearForm? Extreme(LinearForm form, int sign, Place place)
    {
        var (t, indices) = (LinearForm.Index, place.Ranges.Select(range => LinearForm.VariableFor(range.Index)));
        var bounds = place.Setting.Scope.Region.On(LinearForm.K - form).Without(indices).Constraints.Where(bound => bound[t] == sign);
        return bounds.OrderBy(bound => bound.Variables.Count()).Select(bound => (LinearForm?)bound.SolveFor(t)).FirstOrDefault();
    }

    /// <summary>A power is 0 only if its base is, and what holds no parameter has been shown not to be.</summary>
    private IEnumerable<Assumption> OfFactor(Polynomial factor, FractionDomain scalars, Place place)
    {
        var written = Write(Factored.Of(factor), scalars);
        if (written is Call("exp", _) || (written.FreeNames().All(place.Setting.Integers.Contains) && !written.Nodes().Any(node => node is FreeCall)))
        {
            return [];
        }

        if (written is Binary(Operation.Power, var radix, _))
        {
            return NotZero(radix, place, Role.Needed);
        }

        if (!HasIndex(written, place) && IsGeneric(written))
        {
            return [Assumption.NotZero(written)];
        }

        return OfBinomial(factor, scalars, place) ?? [Assumption.NotZero(Product(written, place))];
    }

    /// <summary>The factors 1 − c·qᵉ, for e between its extremes, are those of a q-Pochhammer symbol. If c is ±1, they are 0 only for |q| = 1.</summary>
    private List<Assumption>? OfBinomial(Polynomial factor, FractionDomain scalars, Place place)
    {
        var terms = factor.Terms.Select(term => Factored.Of(term.Value, term.Key)).ToList();
        if (terms.Count != 2)
        {
            return null;
        }

        // Of 1 − u and 1 − 1/u, take the one that divides by no parameter, or else the one whose exponent has a least value.
        int Divisors(Factored u) => u.Monomial.Powers.Count(power => power.Exponent < 0 && LinearForm.IsParameter(power.Variable));
        var ratios = new[] { -terms[1] / terms[0], -terms[0] / terms[1] }.OrderBy(u => Extreme(LinearForm.ExponentIn(u.Monomial), 1, place) is null).ThenBy(Divisors);
        if (Split(ratios.First(), scalars, place) is not var (c, e))
        {
            return null;
        }

        Formula At(LinearForm exponent) => Write(c * Factored.Of(1, exponent.Power), scalars);
        var (least, most) = (Extreme(e, 1, place), Extreme(e, -1, place));
        var step = least is { } start ? Math.Max(1, LinearForm.Gcd((e - start).Content, (e - start).Constant)) : 1;
        var nome = Write(Factored.Of(1, ((LinearForm)step).Power), scalars);
        var below = c.Monomial.Powers.Where(power => power.Exponent < 0).Select(power => Assumption.NotZero(scalars.Write(scalars.Variable(power.Variable))));
        if (least is { } first && (most - first)?.Over(step) is { } last)
        {
            // A few more factors keep the length of the symbol from being negative.
            var lengths = Enumerable.Range(1, 3).Select(more => last + more).Where(setting.Scope.Region.Implies).Take(1);
            var symbols = lengths.Select(Formula (n) => new Call("qp", [At(first), Write(n), nome]));
            var product = Genericity.Factors(new("qp", [At(first), Write(last + 1), nome]));
            if (symbols.Append(product).FirstOrDefault(IsGeneric) is { } finite)
            {
                return [.. below, Assumption.NotZero(finite)];
            }
        }

        if (c.Monomial.IsOne && c.Coefficient.Abs() == 1)
        {
            return [Assumption.Of(new(new Call("abs", [Q]), Relation.NotEqual, Formula.Of(1)))];
        }

        Formula[] starts = least is { } lowest ? [At(lowest)] : [At(0), Write(Factored.Of(1, Monomial.Of(LinearForm.Q)) / c, scalars)];
        return !place.Ranges.Exists(range => Summands.MayBeInfinite(range.High - range.Low)) ? null :
        [
            .. Assumption.Base(Q),
            .. least is null ? NotZero(At(0), place, Role.Needed) : below,
            .. starts.Select(a => Assumption.NotZero(new Call("qp", [a, Infinity, nome]))),
        ];
    }

    /// <summary>The product over the indices that it needs, which must have finitely many values.</summary>
    private Formula Product(Formula x, Place place)
    {
        var product = x;
        foreach (var (index, low, high) in place.Ranges)
        {
            if (product.FreeNames().Contains(index) || (product.FreeNames().Any(setting.Integers.Contains) && !Summands.MayBeInfinite(high - low)))
            {
                NoProofException.Unless(!Summands.MayBeInfinite(high - low), $"no formula says where {x.Abridged()} is not 0 for all {index}");
                product = new Binder("prod", index, [low, high], product);
            }
        }

        return product;
    }
}
