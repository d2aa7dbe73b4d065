using AsepProofs.Numeric.Kernels;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>Reads a resolved formula about numbers as terms and sums of terms, all regular in the scope.</summary>
internal sealed class AddendReader(SquareRoots roots, StepBudget budget)
{
    public const string ImaginaryUnit = "(I)";

    /// <summary>A call that no claim can spell: its last argument where all the others are non-negative, and elsewhere 0.</summary>
    public const string Where = "if ≥ 0";

    private const int MostAddends = 256;
    private const int LongestWrittenOut = 32;
    private const int LargestExponent = 1 << 12;

    /// <summary>Whether (−1)ⁿ is read as I²ⁿ. I is a parameter, so this is how a proof can use that I² = −1.</summary>
    public bool SignsThroughI { get; init; }

    /// <summary>Whether the reading may use that q &gt; 0.</summary>
    public bool IsNomePositive { get; init; }

    public StandIns StandIns { get; init; } = new();

    /// <summary>The stand-ins that are polynomials in the other parameters.</summary>
    public Dictionary<string, Polynomial> Polynomials { get; } = [];

    public bool HasUsedPositiveNome => Powers.HasUsedPositiveNome;

    /// <summary>Whether something that it has divided by may be 0 at the true values of the stand-ins.</summary>
    public bool MayHavePole { get; private set; }

    private PowerReader Powers => field ??= new(this);

    /// <summary>A null bound is infinite.</summary>
    public static LinearForm? Bound(Formula formula, ReadingScope scope) => formula is Call("inf", _) ? (LinearForm?)null : scope.Linear(formula);

    public static bool IsLimitAtOne(Formula formula) => formula is Binder { Name: "limit", Arguments: [Number point] } && point.Value == 1;

    public static List<Addend> Multiply(List<Addend> left, List<Addend> right)
    {
        Unless(left.Count * right.Count <= MostAddends, "it has too many terms");
        return [.. left.SelectMany(_ => right, (a, b) => a * b)];
    }

    /// <summary>A reciprocal is carried down to the symbols, since 1/(q;q)ₙ is 0 where (q;q)ₙ has no value.</summary>
    public List<Addend> Read(Formula formula, ReadingScope scope, bool inverted = false)
    {
        budget.Spend(20);
        List<Addend> addends = formula switch
        {
            Negation negation => Read(negation.Operand, scope, inverted).ConvertAll(addend => -addend),
            Binary(Operation.Multiply, var a, var b) => Multiply(Read(a, scope, inverted), Read(b, scope, inverted)),
            Binary(Operation.Divide, var a, var b) => Multiply(Read(a, scope, inverted), Read(b, scope, !inverted)),
            Binary(Operation.Power, var x, var exponent) => Power(x, (inverted ? -1 : 1) * Powers.Exponent(exponent, scope), scope),
            Call("exp", [var exponent]) => [new(Powers.Exp((inverted ? -1 : 1) * Powers.Exponent(exponent, scope), scope))],
            Call("qp", [var x, var n and not Call("inf", _), var p]) when scope.TryPolynomial(n) is null => Read(Infinite(x, p) / Infinite(x * p.Pow(n), p), scope, inverted),
            Call("qp", [var x, var n, var p]) => [new(QSymbols.Pochhammer(Rational(x, scope), Bound(n, scope), Base(p, scope), inverted, scope))],
            Call("factorial", [var n]) => [new(GammaSymbols.Rising(Polynomial.One, scope.Linear(n), inverted, scope))],
            Call("rising", [var a, var n]) => [new(GammaSymbols.Rising(Argument(a, scope), scope.Linear(n), inverted, scope))],
            Binder { Name: "prod" } product => new ProductReader(this, Powers, budget).Read(product, scope, inverted),
            _ when inverted => [new(QSymbols.Regular(Single(Read(formula, scope)).Pow(-1), scope))],
            Binary(Operation.Add, var a, var b) => Add([.. Read(a, scope), .. Read(b, scope)]),
            Binary(Operation.Subtract, var a, var b) => Add([.. Read(a, scope), .. Read(-b, scope)]),

            // In a very well poised series the root of a would end the series at a 0/0, which the evaluator cancels.
            Call("phi", [ListOf { Children: [_, var root, ..] }, _, _, var p]) when QNotations.WithoutRoots(formula) is { } series
                && QSymbols.MayEnd(Rational(root, scope), Base(p, scope)) => Read(series, scope),
            Call("phi", [ListOf upper, ListOf lower, var z, var p]) => Hypergeometric(upper, lower, Rational(z, scope), Base(p, scope), scope),
            Call("appell", _) => Read(Summands.WriteOut(formula)!, scope),
            Call(Where, var parts) => Restricted([.. parts.SkipLast(1).Select(scope.Linear)], parts[^1], scope),
            Binder { Name: "sum", Arguments: [var low, var high] } sum => Sum(
                low is Negation { Operand: Call("inf", _) } ? (LinearForm?)null : scope.Linear(low), Bound(high, scope), scope, (k, inner) => Read(sum.Body, inner.Bind(sum.Variable, k))),
            Binder { Name: "qderiv" } derivative when scope.Decide(scope.Linear(derivative.Arguments[1])) => Read(QDerivatives.WriteOut(derivative), scope),
            Binder { Name: "limit" or "deriv" or "coeff", Arguments: [Number { Value.IsZero: true }, ..] } limit => AtZero(limit, scope),
            Binder limit when IsLimitAtOne(limit) => AtOne(limit, scope),
            _ => [new(Term(formula, scope))],
        };
        MayHavePole |= !StandIns.IsEmpty && !addends.TrueForAll(addend => StandIns.KeepRegular(addend.Term));
        return addends;
    }

    public Factored Rational(Formula formula, ReadingScope scope) =>
        Single(Read(formula, scope)).AsRational ?? throw new NoProofException("an argument is not a monomial");

    public Factored Root(Formula radicand, ReadingScope scope) => radicand.FreeNames().Any(scope.Integers.ContainsKey)
        ? throw new NoProofException("the sign of a square root depends on an integer")
        : roots.Root(radicand, Rational(radicand, scope));

    /// <summary>The name of the parameter that stands for a polynomial.</summary>
    public string NameFor(Polynomial polynomial)
    {
        Unless(!Polynomials.Keys.Any(polynomial.Has), "the base of a power holds another");
        Unless(StandIns.AreIndependent(polynomial.Highest), "the base of a power may be 0");
        var name = StandIns.For(TermFormulas.Of(Factored.Of(polynomial), roots.Variables));
        Polynomials[name] = polynomial;
        return name;
    }

    private static Call Infinite(Formula x, Formula p) => new("qp", [x, new Call("inf", []), p]);

    /// <summary>Whether a divisor could vanish at z = 0 unseen, as 1 + I² + z does.</summary>
    private static bool MayHideZero(Polynomial divisor, string z) => divisor.Has(z)
        && divisor.Where(monomial => monomial.ExponentOf(z) == 0) is { Terms.Count: > 1 } atZero && Factored.Of(atZero).Variables.Any(StandIns.IsOne);

    private static QTerm Single(List<Addend> addends) => addends switch
    {
        [] => QTerm.Of(Factored.Zero),
        [{ IsTerm: true } only] => only.Term,
        _ => throw new NoProofException("a sum stands where a product is needed"),
    };

    private QTerm Term(Formula formula, ReadingScope scope) => formula switch
    {
        Number number => QTerm.Of(Factored.Of(number.Value)),
        Symbol symbol => QTerm.Of(scope.Integers.TryGetValue(symbol.Name, out var value) ? Factored.Of(value.ToPlain()) : roots.Variable(symbol.Name)),
        Call("I" or "pi", []) => QTerm.Of(Factored.Of(1, Monomial.Of(StandIns.For(formula)))),
        Call("sqrt", [var x]) => QTerm.Of(Root(x, scope)),
        Call("floor", _) => QTerm.Of(Factored.Of(scope.Linear(formula).ToPlain())),
        Call("kdelta", [var m, var n]) when scope.Linear(m - n) is var form => QTerm.Of(scope.Decide(form) && scope.Decide(-form) ? Factored.One : Factored.Zero),
        Call("qbinom", [var n, var k, var p]) => QSymbols.Binomial(scope.Linear(n), scope.Linear(k), Base(p, scope), scope),
        Call("binom", [var n, var k]) => GammaSymbols.Binomial(Argument(n, scope), scope.Linear(k), scope),
        FreeCall call => QTerm.Of(new Application(call.Name, [.. call.Children.Select(argument => Argument(argument, scope))])),
        _ => throw new NoProofException($"{formula.Abridged()} is not made of hypergeometric terms"),
    };

    private Polynomial Argument(Formula formula, ReadingScope scope) => Rational(formula, scope).Expand(budget);

    /// <summary>Rational terms join into one, so that 1 − a·q²ᵏ is a factor of a summand.</summary>
    private List<Addend> Add(List<Addend> addends)
    {
        var rational = addends.FindAll(addend => addend is { IsTerm: true, Term.AsRational: not null });
        return rational.Count < 2 ? addends
            : [new(QTerm.Of(BinomialFactors.Sum(rational.ConvertAll(addend => addend.Term.Rational), budget))), .. addends.Where(addend => !rational.Contains(addend))];
    }

    private int Base(Formula formula, ReadingScope scope) => Rational(formula, scope) is { Factors.Count: 0, Monomial.Powers: [(LinearForm.Q, var m)] } p && p.Coefficient == 1
        ? m
        : throw new NoProofException("a base is not a power of q");

    private List<Addend> Power(Formula x, Polynomial exponent, ReadingScope scope)
    {
        if (exponent.AsConstant is not { IsInteger: true } constant)
        {
            return [new(Powers.Power(x, exponent, scope))];
        }

        Unless(constant.Abs() <= LargestExponent, "an exponent is too large");
        var (factor, count) = (Read(x, scope, inverted: constant.Sign < 0), (int)constant.Abs().Numerator);
        return factor is [{ IsTerm: true } only] ? [new(only.Term.Pow(count))] : Enumerable.Repeat(factor, count).Aggregate((List<Addend>)[new(QTerm.One)], Multiply);
    }

    private List<Addend> Hypergeometric(ListOf upperList, ListOf lowerList, Factored z, int m, ReadingScope scope)
    {
        var (upper, lower) = (upperList.Children.Select(a => Rational(a, scope)).ToList(), lowerList.Children.Select(b => Rational(b, scope)).ToList());
        var last = QSymbols.LastIndex(upper, m, scope);
        Unless(last is not null || m > 0, "a series in a base above 1 does not terminate");
        return Sum(0, z.IsZero ? 0 : last, scope, (k, inner) => [new(QSymbols.HypergeometricTerm(upper, lower, z, m, k, inner))]);
    }

    private List<Addend> Restricted(List<LinearForm> constraints, Formula formula, ReadingScope scope) =>
        scope.Region.With(constraints) is { IsEmpty: false } points
            ? Read(formula, scope with { Region = points }).ConvertAll(addend => addend.Where(constraints.Where(form => !scope.Region.Implies(form))))
            : [];

    /// <summary>A null bound is infinite.</summary>
    private List<Addend> Sum(LinearForm? low, LinearForm? high, ReadingScope scope, Func<LinearForm, ReadingScope, List<Addend>> summand)
    {
        if (high - low is { IsConstant: true, Constant: < LongestWrittenOut and var last })
        {
            return Add([.. Enumerable.Range(0, Math.Max(0, last + 1)).SelectMany(i => summand(low!.Value + i, scope))]);
        }

        var k = LinearForm.Of(scope.NextIndex);
        return Sum([.. new[] { k - low, high - k }.OfType<LinearForm>()], k, scope, summand);
    }

    /// <summary>The sum over the index within some bounds. It is cut into parts where the summand changes its form.</summary>
    private List<Addend> Sum(List<LinearForm> bounds, LinearForm value, ReadingScope scope, Func<LinearForm, ReadingScope, List<Addend>> summand)
    {
        var (k, inner) = (scope.NextIndex, scope.Inside(bounds));
        try
        {
            budget.Spend(200);
            return inner.Region.IsEmpty ? [] : [.. summand(value, inner).Where(addend => !addend.Term.VanishesOn(inner.Region)).Select(addend => addend.SumOver(k, bounds))];
        }
        catch (CaseNeededException need) when (need.Modulus is null && need.Form[k] != 0)
        {
            return [.. Sum([.. bounds, need.Form], value, scope, summand), .. Sum([.. bounds, -need.Form - 1], value, scope, summand)];
        }
        catch (CaseNeededException need) when (need.Modulus is int modulus && need.Form[k] % modulus != 0)
        {
            return [.. Enumerable.Range(0, modulus).Select(residue => modulus * LinearForm.Of(k) + residue)
                .SelectMany(part => Sum(bounds.ConvertAll(form => form.Substitute(k, part)), value.Substitute(k, part), scope, summand))];
        }
    }

    /// <summary>The limit as the base tends to 1. The base is read as q, so the formula may hold no other q, and no root of it.</summary>
    private List<Addend> AtOne(Binder limit, ReadingScope scope)
    {
        var p = limit.Variable;
        Unless(!limit.FreeNames().Contains(LinearForm.Q) && !roots.Variables.Contains(p) && !roots.Variables.Contains(LinearForm.Q) && !scope.Integers.ContainsKey(p), "the variable of a limit has another role");
        Powers.Bound.Add(LinearForm.Q);
        try
        {
            return Read(limit.Body.Replace(p, new Symbol(LinearForm.Q)), scope).ConvertAll(addend => ClassicalLimit.Of(addend, scope, Powers));
        }
        finally
        {
            Powers.Bound.RemoveAt(Powers.Bound.Count - 1);
        }
    }

    /// <summary>The coefficient of zⁿ in a finite sum of terms. For a <c>limit</c> or a <c>deriv</c>, none of them may have a lower power.</summary>
    private List<Addend> AtZero(Binder limit, ReadingScope scope)
    {
        var z = limit.Variable;
        var order = limit.Name == "coeff" ? scope.Linear(limit.Arguments[1]) : limit.Name == "deriv" ? 1 : 0;
        Unless(z != LinearForm.Q && !roots.Variables.Contains(z) && !scope.Integers.ContainsKey(z), "the variable of a limit has another role");
        Powers.Bound.Add(z);
        try
        {
            var addends = Multiply(Read(limit.Body, scope), [new(QTerm.Power(Factored.Of(1, Monomial.Of(z)), -order.ToPolynomial()))]);
            Unless(!addends.Exists(addend => addend.IsSeries), "a limit is taken through a series");
            Unless(!addends.SelectMany(addend => addend.Term.Rational.Denominators).Any(factor => MayHideZero(factor, z)), "a divisor in a limit is not known to be generic");
            return [.. addends.SelectMany(IEnumerable<Addend> (addend) => limit.Name != "coeff" ? SeriesLimits.AtZero(addend, z, scope.Region, budget)
                : SeriesLimits.TryAtZero(addend, z, scope.Region, budget)?.ToList() ?? TaylorCoefficients.Of(addend, z, 0, scope.Region, budget))];
        }
        finally
        {
            Powers.Bound.RemoveAt(Powers.Bound.Count - 1);
        }
    }
}
