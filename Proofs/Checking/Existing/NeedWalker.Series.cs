using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>Infinite sums and products of numbers.</summary>
internal sealed partial class NeedWalker
{
    private static readonly Symbol Q = new(LinearForm.Q);

    /// <summary>A base without its sign and its positive whole exponents. It is below 1 in modulus exactly where the base is.</summary>
    public static Formula Radix(Formula p, Setting setting) =>
        p is Negation || (p is Binary(Operation.Power, _, var n) && IsInteger(n, new(setting)) && Regularity.IsNatural(n - One, setting))
            ? Radix(p.Children[0], setting)
            : p;

    /// <summary>An infinite product converges if its base is below 1.</summary>
    private void RequireBase(Formula p, Formula node, Place place)
    {
        Unless(!place.Varies(p), $"{node.Abridged()} is not known to converge near the point of a limit");
        p = Radix(p, place.Setting);
        var constant = Genericity.Read(p, place.Setting, budget)?.Value.AsRational;
        Unless(constant?.Abs() < 1 || (constant is null && !p.FreeNames().Any(place.Setting.Integers.Contains)), $"{node.Abridged()} is not known to converge");
        Hypotheses.AddRange(constant is null ? Assumption.Base(p) : []);
    }

    /// <summary>It ends at an upper parameter, or it converges. Either way, no lower parameter may give one of those terms a pole.</summary>
    private void WalkHypergeometric(Call series, Place place)
    {
        Unless(IsNumber(series, place), $"{series.Abridged()} is not a series of numbers");
        if (QNotations.WithoutRoots(series) is not null)
        {
            // The evaluator cancels the roots of a. Where a·q²ʲ = 1, the series with those roots would end sooner.
            var (a, p) = (series.Children[0].Children[0], series.Children[3]);
            var factors = new Call("qp", [a, new Call("inf", []), p.Pow(Formula.Of(2))]);
            Unless(generic.IsNotZero(factors, place.Setting), $"a lower parameter of {series.Abridged()} may give a term a pole");
        }

        // The radius comes after the base. The test of convergence takes its place, and sees a series that ends in each of several cases.
        var isInfinite = false;
        void MeetAll(IEnumerable<Requirement> requirements)
        {
            foreach (var requirement in requirements)
            {
                if (requirement is Requirement.Either(var alternatives))
                {
                    MeetOne(alternatives, MeetAll);
                }
                else if (!isInfinite || requirement is Requirement.NotZero)
                {
                    Meet([requirement], series, place);
                    isInfinite |= requirement is Requirement.BelowOne;
                }
            }
        }

        MeetAll(Library.Standard.Needs(series));
        if (isInfinite)
        {
            RequireConvergence(series, place);
        }
    }

    private void WalkInfiniteRange(Binder range, Place place)
    {
        Meet(Library.Standard.Needs(range).Where(need => need is not Requirement.Converges), range, place);
        if (!IsNumber(range, place))
        {
            WalkSumOfOperators(range, place);
            return;
        }

        var (body, inner) = place.Inside(range);
        var other = rule.Terms.FirstOrDefault(term => term.Left.Equals(body));
        if (other is not null)
        {
            Leave(new(other, inner.Setting), place);
            Walk(new Binder(range.Name, inner.Ranges[0].Index, range.Arguments, other.Right), place.Hidden);
        }
        else if (range.Name != "sum" || !RequireConvergenceOfDerivatives(range, place))
        {
            RequireConvergence(range, place);
        }

        // A bilateral sum may be written as psi, whose divisors a reader does not see.
        inner = range.Arguments.All(Summands.MayBeInfinite) ? inner.Hidden : inner;
        (body, inner) = inner.WithoutFloors(body);
        Walk(body, inner);
    }

    /// <summary>
    /// Σ aₖ·Dᵏf(x), where f is a product of q-Pochhammer symbols in multiples of its variable. It is analytic for |c·x| &lt; 1, where (c·x;q)∞
    /// are those that it divides by, and there |Dᵏf(x)| is at most a multiple of (|c| + ε)ᵏ for the largest c. So Σ aₖ·cᵏ must converge for each.
    /// </summary>
    private bool RequireConvergenceOfDerivatives(Binder series, Place place)
    {
        var (k, factors) = (new Symbol(series.Variable), Tidy.Factors(series.Body));
        if (factors.Where(one => one.Value is Binder { Name: "qderiv" }).ToList() is not [(false, Binder { Arguments: [var point, var order, var p] } derivative)]
            || !order.Equals(k) || !p.Equals(Q) || new ListOf([point, derivative.Body]).FreeNames().Contains(k.Name) || derivative.Variable == Q.Name)
        {
            return false;
        }

        var (x, rates) = (new Symbol(derivative.Variable), new List<Formula>());
        foreach (var (divides, factor) in Tidy.Factors(derivative.Body).Where(one => one.Value.FreeNames().Contains(x.Name)))
        {
            var slope = factor is Call("qp", [var a, var n, var nome]) && nome.Equals(Q) && (n is Call("inf", _) || Regularity.IsNatural(n, place.Setting))
                && Genericity.Read(a / x, place.Setting, budget) is var (value, scalars) ? scalars.Write(value) : null;
            Unless(slope?.FreeNames().Contains(x.Name) == false, $"{series.Abridged()} is not known to converge");
            rates.AddRange(divides ? [slope!] : []);
        }

        Hypotheses.AddRange(rates.SelectMany(c => lifting.BelowOne(c * point, place)).Concat(Assumption.Base(Q)));
        foreach (var c in rates.DefaultIfEmpty(One))
        {
            RequireConvergence(series.With([.. series.Arguments, series.Body.Rewrite(node => node.Equals(derivative) ? c.Pow(k) : node)]), place);
        }

        return true;
    }

    /// <summary>The checker's test of convergence gives the hypotheses. It takes 0 &lt; |q| &lt; 1 for granted.</summary>
    private void RequireConvergence(Formula series, Place place)
    {
        Unless(!place.Varies(series), $"{series.Abridged()} is not known to converge uniformly near the point of a limit");
        var open = place.Setting.Open(series, []);
        var (conditions, nome) = Readings(open, place).Select(reading => (ConditionsOf(reading.Series, reading.Back, place), reading.Nome))
            .FirstOrDefault(found => found.Item1 is not null);
        foreach (var condition in conditions ?? throw new WitnessNeededException(series, place.Setting, $"{series.Abridged()} is not known to converge"))
        {
            Hypotheses.AddRange(condition switch
            {
                (Call("abs", [var x]), Relation.Less, _) => lifting.BelowOne(x, place),
                (var x, Relation.NotEqual, _) => lifting.NotZero(x, place, Role.Needed),
                _ => [Assumption.Of(condition)],
            });
        }

        Hypotheses.AddRange(open.FreeNames().Contains(nome.Name) ? Assumption.Base(nome) : []);
        Note(series is Binder { Name: "prod" } ? NeedKind.Product : NeedKind.Series, series);
    }

    /// <summary>The series as it is; with its one base called q; and with a new parameter for each constant that is no monomial.</summary>
    private static IEnumerable<(Formula Series, Dictionary<string, Formula> Back, Symbol Nome)> Readings(Formula series, Place place)
    {
        yield return (series, [], Q);
        var bases = series.Nodes().Where(node => node is Call("qp" or "qbinom" or "phi" or "appell", _)).SelectMany(call => call.Children[^1].FreeNames());
        var nome = bases.Except(place.Setting.Integers).ToList() is [var only] ? new Symbol(only) : Q;
        Dictionary<string, Formula> back = new() { [nome.Name] = Q };
        back[Q.Name] = nome;

        var varying = series.Nodes().OfType<Binder>().Select(binder => binder.Variable).Concat(place.Setting.Integers).ToHashSet();
        var (swapped, constants) = (series.Substitute(back), new Dictionary<Formula, Symbol>());
        Formula Generalised(Formula node) => node switch
        {
            Binary(Operation.Power, var x, var n) => Generalised(x).Pow(n),
            Binary { Operation: Operation.Add or Operation.Subtract } or Call("log" or "sqrt", _) when node.FreeNames().Any() && !varying.Overlaps(node.FreeNames()) =>
                constants.GetValueOrDefault(node) ?? (constants[node] = Rewriting.Unused($"c{(Rational)constants.Count}", series)),
            _ => node.With([.. node.Children.Select(Generalised)]),
        };
        yield return (swapped, back, nome);
        var general = Generalised(swapped);
        yield return (general, new(back.Concat(constants.Select(one => KeyValuePair.Create(one.Value.Name, one.Key.Substitute(back))))), nome);
    }

    private List<Comparison>? ConditionsOf(Formula series, Dictionary<string, Formula> back, Place place)
    {
        try
        {
            var cases = BySums.Cases(new(new(series, Relation.Equal, Zero), place.Setting), budget);
            return [.. cases.SelectMany(one => BySums.Conditions(one, budget)).Select(one => one.Condition.Map(side => side.Substitute(back)))];
        }
        catch (Exception failure) when (failure is NoProofException or PoleException)
        {
            return null;
        }
    }
}
