using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>Reads a formula about a chain of symbolic length as automata, which give its entries for every length.</summary>
internal sealed class ChainReader
{
    private const int LongestWrittenOut = 32;
    private const string Count = "^^particles";

    private static readonly LinearForm L = LinearForm.Of(Positions.Length);

    private readonly AlgebraReader local;
    private readonly Positions positions;
    private readonly LocalTerms terms;
    private readonly Setting setting;
    private readonly Dictionary<(Formula, ReadingScope, bool, int, int), ChainValue> known = [];
    private bool isInsideTrace;

    public ChainReader(AlgebraReader local, Positions positions, Setting setting)
    {
        (this.local, this.positions, this.setting, NextLadder) = (local, positions, setting, setting.Ladders.Count);
        (terms, Limits) = (new(local, positions), new(this, local, setting));
    }

    public ChainLimits Limits { get; }

    /// <summary>The traces over ladders that have been read, each with the ladders that it closes.</summary>
    public List<(Automaton Inside, int Spaces)> Traces { get; } = [];

    /// <summary>The first ladder that no factor on the left has used for a trace.</summary>
    private int NextLadder { get; set; }

    private Words One => local.Alphabet.Word("");

    /// <summary>The length that a node names, if it is a matrix on a chain.</summary>
    public static Formula? LengthOf(Formula node) => node switch
    {
        Call("on", [_, _, var length, _]) => length,
        Call("onsites" or "auxtrace", [_, _, var length]) => length,
        Binder { Name: "sectors", Arguments: [var length] } => length,
        Binder { Name: "tensor", Arguments: [var low, var high] } => high - low + Formula.Of(1),
        Call("identity" or "ones", var sides) => sides.OfType<Binary>().FirstOrDefault(side => side is (Operation.Power, Number, _))?.Right,
        _ => null,
    } is { } found && found.FreeNames().Any() ? found : null;

    public static bool HasChain(Formula formula) => formula.Nodes().Any(node => LengthOf(node) is not null);

    public ChainValue Read(Formula formula, ReadingScope scope, bool inverted = false)
    {
        var key = (formula, scope, inverted, isInsideTrace ? -1 - local.FirstLadder : NextLadder, local.LadderCount);
        if (!known.TryGetValue(key, out var value))
        {
            Unless(LengthOf(formula) is not { } length || scope.Linear(length) == L, "it has chains of two lengths");
            ChainValue Anew() => inverted ? Inverse(formula, scope) : Plain(formula, scope);
            known[key] = value = !HasChain(formula) && !PositionsIn(formula, scope).Any() ? Automaton.Constant(Local(formula, scope, inverted))
                : formula is Binder { Name: "sum" or "prod" or "tensor", Arguments: [var low, var high] } && scope.Linear(high - low) is var last && !scope.Region.Implies(last)
                    ? local.Alphabet.InRange(() => scope.Decide(last), Anew)
                : Anew();
        }

        return value;
    }

    /// <summary>The trace of the projector on the lowest state is 1, so it gives a value the ladders that it lacks.</summary>
    public ChainValue Add(ChainValue a, ChainValue b)
    {
        ChainValue Padded(ChainValue value, int closed) => Enumerable.Range(value.Closed, Math.Max(0, closed - value.Closed))
            .Aggregate(value, (rest, i) => new ChainValue([Automaton.Constant(local.Ladders.Vacuum(NextLadder + i))]) { Closed = 1 } * rest);
        return Padded(a, b.Closed) + Padded(b, a.Closed);
    }

    private IEnumerable<string> PositionsIn(Formula formula, ReadingScope scope) =>
        formula.FreeNames().Where(scope.Integers.ContainsKey).SelectMany(name => scope.Integers[name].Variables).Distinct().Where(variable => variable == Count || positions.Has(variable));

    private Words Local(Formula formula, ReadingScope scope, bool inverted) => local.Element(inverted ? Formula.Of(1) / formula : formula, scope);

    private ChainValue Plain(Formula formula, ReadingScope scope) => formula switch
    {
        Negation negation => -Read(negation.Operand, scope),
        Binary(Operation.Add, var a, var b) => Add(Read(a, scope), Read(b, scope)),
        Binary(Operation.Subtract, var a, var b) => Add(Read(a, scope), -Read(b, scope)),
        Binary(Operation.Multiply, var a, var b) => Multiply(Read(a, scope), () => Read(b, scope)),
        Binary(Operation.Divide, var a, var b) => Multiply(Read(a, scope), () => Read(b, scope, inverted: true)),
        Binary(Operation.Power, var x, var n) => Power(formula, x, n, scope),
        Call("comm", [var a, var b]) => Read(a * b - b * a, scope),
        Call("on", _) call => terms.On(call, scope),
        Call("onsites", _) call => terms.OnSites(call, scope),
        Call("auxtrace", _) call => terms.AuxiliaryTrace(call, scope),
        Call("ptrace", [var m]) => Read(m, scope).PartialTrace(),
        Call("transpose", [var m]) => Read(m, scope).Transpose(),
        Call("trace", [var m]) => Read(m, scope).PartialTrace().Map(entry => entry.IsNumber && !local.IsNumber(m) && !HasChain(m) ? throw new NoProofException("a trace has no shape")
            : entry.Relabel(1, 1, letter => letter.Row == letter.Column ? letter with { Row = 0, Column = 0 } : null).Merged()),
        Call("entry", [var m, var row, var column]) when scope.Linear(row) == 0 && scope.Linear(column) == 0 && Read(m, scope) is { Auxiliary: null } value =>
            value.Map(entry => entry.Relabel(1, 1, letter => letter is { Row: 0, Column: 0 } ? letter : null)),
        Call("identity", [var side]) => Automaton.Uniform(Matrix.Scalar(PerSite(side, scope), One)),
        Call("ones", [var rows, var columns]) => Automaton.Uniform(new(PerSite(rows, scope), PerSite(columns, scope), (_, _) => One)),
        Call("laddertrace", [var m]) => Trace(m, scope, betweenVacua: false),
        Call("element", [var m, var row, var column]) when row.Children.Concat(column.Children).All(n => scope.Linear(n) == 0) => Trace(m, scope, betweenVacua: true),
        Call("kdelta", [var m, var n]) when scope.Linear(m - n) is var form && form.Variables.All(positions.Has) => positions.Equal(form),
        Call("qp", [var a, var n and not Call("inf", _), var p]) when PositionsIn(n, scope).Any() && scope.Decide(scope.Linear(n)) && Rewriting.Unused("j", formula) is var j =>
            Read(new Binder("prod", j.Name, [Formula.Of(1), n], Formula.Of(1) - a * p.Pow(j - Formula.Of(1))), scope),
        Call("exp", [var exponent]) when Logarithm(exponent, scope) is { } product => Read(product, scope),
        Symbol symbol => Counting(scope.Integers[symbol.Name], scope),
        Binder { Name: "tensor" } tensor => terms.Tensor(tensor, scope, inverted: false),
        Binder { Name: "sectors" } sectors => Sectors(sectors, scope, inverted: false),
        Binder { Name: "sum" or "prod", Arguments: [var low, var high] } range when scope.Linear(high - low) is { IsConstant: true, Constant: >= 0 and < LongestWrittenOut and var last } =>
            Read(Enumerable.Range(0, last + 1).Select(i => range.Body.Replace(range.Variable, low + Formula.Of(i))).Aggregate((a, b) => range.Name == "sum" ? a + b : a * b), scope),
        Binder { Name: "sum" } sum => Sum(sum, scope),
        Binder { Name: "prod" } product => terms.Product(product, scope, inverted: false),
        Binder { Name: "limit" or "deriv" or "coeff" } limit when HasChain(limit) => Limits.Limit(limit, scope),
        Binder { Name: "band", Arguments: [Number { Value.IsZero: true }] } when !HasChain(formula) && PositionsIn(formula, scope).SequenceEqual([Positions.Length]) =>
            Automaton.Constant(local.Element(formula, scope)),
        _ => OfOnePosition(formula, scope),
    };

    /// <summary>A product of inverses is taken apart. Any other inverse stays a divisor on the left.</summary>
    private ChainValue Inverse(Formula formula, ReadingScope scope) => formula switch
    {
        _ when formula.FreeNames().Any(setting.Ladders.Contains) || formula.Nodes().Any(node => node is Binder { Name: "band" or "band2" }) => throw new NoProofException("it divides by a chain with ladders"),
        Negation negation => -Read(negation.Operand, scope, inverted: true),
        Binary(Operation.Multiply, var a, var b) => Multiply(Read(b, scope, inverted: true), () => Read(a, scope, inverted: true)),
        Binary(Operation.Divide, var a, var b) => Multiply(Read(b, scope), () => Read(a, scope, inverted: true)),
        Binary(Operation.Power, var x, var n) => Read(x.Pow(-n), scope),
        Call("on" or "onsites", [var m, ..]) call => Read(call.With([m.Pow(Formula.Of(-1)), .. call.Children.Skip(1)]), scope),
        Binder { Name: "tensor" } tensor => terms.Tensor(tensor, scope, inverted: true),
        Binder { Name: "prod" } product when !scope.Linear(product.Arguments[1] - product.Arguments[0]).IsConstant => terms.Product(product, scope, inverted: true),
        Binder { Name: "sectors" } sectors => Sectors(sectors, scope, inverted: true),
        _ when !HasChain(formula) => OfOnePosition(Formula.Of(1) / formula, scope),
        _ => Over(Read(formula, scope), Automaton.Constant(One)),
    };

    public static ChainValue Over(ChainValue divisor, ChainValue value) =>
        divisor.Closed == 0 && divisor.Only.Weights.All(weight => weight.AsNumber is not null) ? value with { Divisor = divisor.Only } : throw new NoProofException("it divides by operators");

    /// <summary>The right factor takes the ladders after those that the left one has traced over.</summary>
    private ChainValue Multiply(ChainValue left, Func<ChainValue> right)
    {
        NextLadder += left.Closed;
        var product = left * right();
        NextLadder -= left.Closed;
        return product;
    }

    private static int PerSite(Formula side, ReadingScope scope) => side switch
    {
        Binary(Operation.Power, Number { Value: { IsInteger: true, BitLength: < 8 } states }, var length) when scope.Linear(length) == L => (int)states.Numerator,
        _ => scope.Linear(side) == 1 ? 1 : throw new NoProofException("a matrix does not fit the chain"),
    };

    /// <summary>exp(Σ c·log x) is Π xᶜ, and exp(n·h) is exp(h)ⁿ.</summary>
    private Formula? Logarithm(Formula exponent, ReadingScope scope) => exponent switch
    {
        _ when !PositionsIn(exponent, scope).Any() => new Call("exp", [exponent]),
        Negation negation => Logarithm(negation.Operand, scope)?.Pow(Formula.Of(-1)),
        Binary(Operation.Add or Operation.Subtract, var a, var b) sum when (Logarithm(a, scope), Logarithm(b, scope)) is ({ } x, { } y) => sum.Operation == Operation.Add ? x * y : x / y,
        Binary(Operation.Multiply, var a, var b) when scope.TryPolynomial(a) is { } n && QTerm.IsIntegerValued(n) => Logarithm(b, scope)?.Pow(a),
        Binary(Operation.Multiply, var a, var b) when scope.TryPolynomial(b) is { } n && QTerm.IsIntegerValued(n) => Logarithm(a, scope)?.Pow(b),
        _ => null,
    };

    private ChainValue Power(Formula power, Formula x, Formula n, ReadingScope scope)
    {
        var exponent = scope.TryPolynomial(n);
        if (exponent?.AsConstant is { IsInteger: true, BitLength: <= 6 } constant && !constant.IsZero)
        {
            return Enumerable.Range(1, (int)constant.Abs().Numerator - 1).Aggregate(Read(x, scope, constant.Sign < 0), (product, _) => Multiply(product, () => Read(x, scope, constant.Sign < 0)));
        }

        if (exponent is null || HasChain(x) || PositionsIn(x, scope).Any() || !QTerm.IsIntegerValued(exponent) || local.Number(x, scope) is not { IsZero: false } radix)
        {
            return OfOnePosition(power, scope);
        }

        // x^f(v) is x^f(0) times the product of x^(f(p) − f(p − 1)) over the sites p up to v.
        Fraction ToThe(Polynomial e) => local.Scalars.Integer(0) is var zero && e.AsConstant is { } c ? radix.Pow((int)c.Numerator)
            : local.Scalars.Power(radix, e.Evaluate(name => local.Scalars.Integer(LinearForm.Of(name)), zero.RingOne));
        var variables = exponent.Highest.Powers.Select(part => part.Variable).Where(variable => variable == Count || positions.Has(variable)).ToList();
        Unless(exponent.Terms.Keys.All(monomial => variables.Count(variable => monomial.ExponentOf(variable) != 0) <= 1), "an exponent holds a product of two sites");
        var product = Automaton.Constant(local.Alphabet.Word("", ToThe(exponent.Where(monomial => variables.TrueForAll(variable => monomial.ExponentOf(variable) == 0)))));
        foreach (var variable in variables)
        {
            var part = exponent.Where(monomial => monomial.ExponentOf(variable) != 0);
            Polynomial At(int back) => part.Evaluate(name => name == variable ? Polynomial.Variable(Positions.Site) - back : Polynomial.Variable(name), Polynomial.One);
            Unless(variable != Count || !(At(0) - At(1)).Has(Positions.Site), "an exponent is not linear in the number of particles");
            var step = local.Alphabet.Word("", ToThe(At(0) - At(1)));
            product *= variable == Count ? Automaton.Uniform(Matrix.Diagonal(One, step)) : positions.Run(1, LinearForm.Of(variable), [[new(1, 1, [step])]], 0, 0);
        }

        return product.Merged();
    }

    /// <summary>A site's number counts the sites up to it, and the number of particles is the sum of the occupations.</summary>
    private Automaton Counting(LinearForm form, ReadingScope scope)
    {
        var counted = form.Variables.Where(variable => variable == Count || positions.Has(variable)).ToList();
        Automaton Number(LinearForm value) => Automaton.Constant(local.Alphabet.Word("", local.Scalars.Integer(value)));
        Automaton Of(string variable) => positions.Sum(
            w => variable == Count ? positions.At(w, Matrix.Diagonal(One.RingZero, One), Matrix.Scalar(2, One)) : positions.NotNegative(LinearForm.Of(variable) - w), (part, close) => close(part));
        return counted.Aggregate(Number(counted.Aggregate(form, (rest, variable) => rest.Substitute(variable, 0))), (sum, variable) => sum + Number(form[variable]) * Of(variable)).Merged();
    }

    /// <summary>A number that depends on one site is a weight on that site. One that depends on the length alone is an atom.</summary>
    private Automaton OfOnePosition(Formula formula, ReadingScope scope)
    {
        var variables = PositionsIn(formula, scope).Where(variable => variable != Positions.Length).ToList();
        Unless(!HasChain(formula) && local.IsNumber(formula) && variables is [] or [not Count], $"{formula.Abridged()} is not a matrix product");
        return variables is [var only]
            ? positions.At(LinearForm.Of(only), terms.MatrixAt(formula, LinearForm.Of(only), scope), Matrix.Scalar(1, One))
            : Automaton.Constant(local.Element(formula, scope));
    }

    private ChainValue Sectors(Binder sectors, ReadingScope scope, bool inverted)
    {
        Unless(local.IsNumber(sectors.Body) && !scope.Integers.Values.Any(form => form[Count] != 0), "sectors are nested");
        return Read(sectors.Body, scope.Bind(sectors.Variable, LinearForm.Of(Count)), inverted) * Automaton.Uniform(Matrix.Scalar(2, One));
    }

    /// <summary>The index is changed to the first site that it names. With no such site it is shifted, and terms that stay outside the chain are written out.</summary>
    private ChainValue Sum(Binder sum, ReadingScope scope)
    {
        var (low, high, k) = (scope.Linear(sum.Arguments[0]), scope.Linear(sum.Arguments[1]), scope.NextIndex);
        var trial = scope.Inside([LinearForm.Of(k) - low, high - LinearForm.Of(k)]).Bind(sum.Variable, LinearForm.Of(k));
        var named = sum.Body.Nodes().SelectMany(LocalTerms.SitesOf).Where(site => site.FreeNames().All(trial.Integers.ContainsKey)).Select(trial.Linear);
        var sites = named.Concat([LinearForm.Of(k), LinearForm.Of(k) - low + 1]).Where(site => Math.Abs(site[k]) == 1 && trial.Region.Implies(site - 1) && trial.Region.Implies(L - site)).ToList();
        if (sites is not [var site, ..])
        {
            Unless(trial.Region.Implies(L + 3 - high + low) && scope.Decide(high - low), "a sum is not over sites");
            return Add(Read(sum.Body, scope.Bind(sum.Variable, low)), Sum((Binder)sum.With([sum.Arguments[0] + Formula.Of(1), sum.Arguments[1], sum.Body]), scope));
        }

        return positions.Sum(
            w =>
            {
                var index = (site - w).SolveFor(k);
                var body = Read(sum.Body, scope.Inside([index - low, high - index, w - 1, L - w]).Bind(sum.Variable, index));
                return body.Map(entry => entry * (positions.NotNegative(index - low) * positions.NotNegative(high - index)));
            },
            (value, close) => value.Map(close));
    }

    /// <summary>A trace over ladders of its own. The element between the lowest states is the trace with their projector on both sides.</summary>
    private ChainValue Trace(Formula inside, ReadingScope scope, bool betweenVacua)
    {
        Unless(!isInsideTrace, "traces over ladders are nested");
        var count = Math.Max(setting.Ladders.Count, inside.Nodes().Any(node => node is Binder { Name: "band2" }) ? 2 : 1);
        var outer = (local.FirstLadder, local.LadderCount);
        (isInsideTrace, local.FirstLadder, local.LadderCount) = (true, NextLadder, count);
        var value = Read(betweenVacua ? new Call("vacuum", []) * inside * new Call("vacuum", []) : inside, scope);
        (isInsideTrace, (local.FirstLadder, local.LadderCount)) = (false, outer);
        var spaces = Enumerable.Range(NextLadder, count).Sum(LadderLetters.SpaceOf);
        Traces.AddRange(value.Entries.Select(entry => (entry, spaces)));
        return value.Map(entry => entry) with { Closed = count };
    }
}
