using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>Derivatives in the notation of Leibniz, ∂ₓ, and q-derivatives.</summary>
internal sealed partial class TexParser
{
    private static bool IsD(TexNode? node) => node is TexAtom { Text: "d" or @"\partial" } or TexWord { Text: "d" };

    /// <summary>Jackson's derivative is (f(x) − f(qx))/((1 − q)x).</summary>
    private static Formula JacksonDerivative(Symbol x, Formula point, Formula n, Formula q, Formula f) =>
        Calls.Of("qderiv", x, point, n, q, f) / Tidy.Power(Tidy.One - q, n);

    /// <summary>The fraction in (d/dx)ⁿ.</summary>
    private static TexFraction? RepeatedDerivative(TexNode? node) =>
        node is TexFence { Open: "(" or "[" } fence && fence.Items.Bare() is [TexFraction fraction] && fraction.Above.Bare() is [_] ? fraction : null;

    private bool StartsDerivative() => IsLeibniz(RepeatedDerivative(Next) ?? Next) || (Next?.Is(@"\partial") is true && Ahead(1) is TexScript);

    /// <summary>Nobody leaves a factor d on both sides of a fraction, unless the formula has a parameter d.</summary>
    private bool IsLeibniz(TexNode? node)
    {
        if (node is not TexFraction fraction || fraction.Above.Bare() is not [var d, ..] above || fraction.Below.Bare() is not [var e, _, ..] below || !IsD(d) || !IsD(e))
        {
            return false;
        }

        var mayBeParameter = Vocabulary.IsValue("d") || context.HasParameterD;
        return !d.Is("d") || (!IsSum(above) && !IsSum(below) && (!mayBeParameter || (above.Count == 1 && below.Count == 2)));
    }

    private List<Factor> Derivative()
    {
        var sign = Take();
        if (sign is TexAtom)
        {
            var variable = BoundName((TakeSubscript() ?? throw sign.Fault(@"\partial needs its variable as a subscript")).Items, sign);
            return Derivative(sign, [(variable, Order(TakeScript(isRaised: true)))], [], q: null);
        }

        var fraction = RepeatedDerivative(sign) ?? (TexFraction)sign;
        var (above, below) = (fraction.Above.Bare(), fraction.Below.Bare());
        var scripts = above.Skip(1).TakeWhile(node => node is TexScript).Cast<TexScript>().ToList();
        var variables = Differentials(below, sign);
        var total = variables.Select(variable => variable.Order).Aggregate(Tidy.Plus);
        if (IndexForm.Of(total - Order(scripts.Find(script => script.IsRaised))) is not { Slopes.IsEmpty: true, Constant.IsZero: true })
        {
            throw sign.Fault("this may be a derivative or a fraction in a variable d: make the orders above and below agree, or declare d");
        }

        if (sign is TexFence)
        {
            variables = [(variables[0].Name, Order(TakeScript(isRaised: true)))];
        }

        var operand = above[(1 + scripts.Count)..];
        if (above[0].Is("d") && operand.Count > 0)
        {
            context.Assume($"the fraction over d{variables[0].Name} is a derivative");
        }

        return Derivative(sign, variables, operand, scripts.Find(script => !script.IsRaised) is { } q ? Inner(q) : null);
    }

    private List<Factor> Derivative(TexNode sign, List<(Symbol Name, Formula Order)> variables, List<TexNode> operand, Formula? q)
    {
        var (x, names) = (variables[0].Name, variables.ConvertAll(variable => variable.Name.Name));
        var written = operand.Count > 0 ? Binding(names, () => Inner(operand, sign)) : null;
        var (point, f) = written is null ? Binding(names, () => Differentiated(x, sign)) : (Skip("|") ? PointAfterBar(x, sign) : x, written);
        if (f is Symbol y && !names.Contains(y.Name) && !Vocabulary.Abbreviations.Contains(y.Name))
        {
            throw sign.Fault($"{y} may be a function of {x} or a constant: define it in 'let'");
        }

        for (var i = variables.Count - 1; i >= 0; i--)
        {
            var (name, order) = variables[i];
            f = q is null ? Calls.Derivative(name, i == 0 ? point : name, order, f) : JacksonDerivative(name, i == 0 ? point : name, order, q, f);
        }

        return [new(f, sign.Offset)];
    }

    private Formula Order(TexScript? script) => script is null ? Tidy.One : Inner(script);

    /// <summary>∂x² ∂y gives x with order 2, and y with order 1.</summary>
    private List<(Symbol Name, Formula Order)> Differentials(List<TexNode> below, TexNode sign)
    {
        var variables = new List<(Symbol, Formula)>();
        for (var next = 0; next < below.Count;)
        {
            var part = below.Skip(next + 1).TakeWhile(node => !IsD(node)).ToList();
            next += part.Count + 1;
            var written = part.SkipWhile(node => node is TexScript { IsRaised: false }).ToList();
            var order = written.OfType<TexScript>().LastOrDefault(script => script.IsRaised);
            var name = Inner([.. written.Where(node => !ReferenceEquals(node, order))], sign) as Symbol;
            variables.Add((name ?? throw sign.Fault("this may be a derivative or a fraction in a variable d: a derivative needs the name of its variable"), Order(order)));
        }

        return variables;
    }

    /// <summary>D with both scripts is the q-derivative of the built-in <c>qderiv</c> only before square brackets or a bar, as it is typeset.</summary>
    private bool StartsQDerivative() => !Vocabulary.IsValue("D") && !Vocabulary.IsDefined("D")
        && Ahead(1) is TexScript { IsRaised: false } && Ahead(2) is TexScript { IsRaised: true }
        && (Ahead(3) is TexFence { Open: "[" } || nodes.Skip(at).Any(node => node.Is("|")));

    private List<Factor> QDerivative()
    {
        var (sign, names, order) = (Take(), ((TexScript)Take()).Items.Bare().SplitAt(","), Inner((TexScript)Take()));
        var x = BoundName(names[0], sign);
        var (point, f) = Differentiated(x, sign);
        if (x.Equals(Calls.Q))
        {
            throw sign.Fault(@"D_q may act on q or have q as its base: write \mathcal{D}_q for Jackson's derivative");
        }

        context.Assume("D_x f(x) is (f(x) - f(q*x))/x");
        return [new(Calls.Of("qderiv", x, point, order, names is [_, var q] ? Inner(q, sign) : Calls.Q, f), sign.Offset)];
    }

    private bool StartsJacksonDerivative() => Next is TexAccent { Name: @"\mathcal" } && TexName.Of(Next) is { Usual: "Dcal" }
        && Ahead(1) is TexScript && !Vocabulary.IsDefined("Dcal") && !Vocabulary.IsDefined("Dcal_q") && !Vocabulary.IsValue("Dcal_q");

    /// <summary>DLMF's 𝒟_q does not name its variable, which is then the only one, or else x or z.</summary>
    private List<Factor> JacksonDerivative()
    {
        var sign = Take();
        var q = Inner(TakeSubscript() ?? throw sign.Fault(@"\mathcal{D} needs its base as a subscript"));
        var order = Order(TakeScript(isRaised: true));
        var factors = Next is TexFence { Open: "[" } fence && Ahead(1) is not TexScript ? [new(Inner(fence.Items, Take()), fence.Offset)] : Factors();
        var names = Vocabulary.FreeSymbols(Fold(factors)).Distinct().Where(name => !IsIntegerName(name.Name) && !Vocabulary.Mentions(q, name.Name)).ToList();
        if ((names is [_] ? names : names.FindAll(name => name.Name is "x" or "z")) is not [var x] || !Vocabulary.Mentions(q, "q"))
        {
            throw sign.Fault(@"\mathcal{D} may be a variable or Jackson's derivative in a variable that is not named: write \frac{d_q}{d_q x}[f]");
        }

        context.Assume($@"\mathcal{{D}}_q is Jackson's derivative in {x}, (f({x}) - f(q*{x}))/((1 - q)*{x})");
        return [new(JacksonDerivative(x, x, order, q, Sole(factors, x, sign)), sign.Offset)];
    }

    /// <summary>What a derivative acts on: the factors up to a bar that names the point, or else one pair of brackets or one factor.</summary>
    private (Formula Point, Formula Function) Differentiated(Symbol x, TexNode sign)
    {
        if (Next is TexFence { Open: "[" } fence && Ahead(1) is not (TexScript or TexAtom { Text: "|" }))
        {
            return (x, Binding([x.Name], () => Inner(fence.Items, Take())));
        }

        var factors = Binding([x.Name], Factors);
        return Skip("|") ? (PointAfterBar(x, sign), Fold(factors)) : (x, Sole(factors, x, sign));
    }

    private Formula Sole(List<Factor> factors, Symbol x, TexNode sign) => factors.Skip(1).Any(factor => Vocabulary.Mentions(factor.Value, x.Name))
        ? throw sign.Fault("the derivative may act on the next factor or on all that follow: put what it acts on in square brackets")
        : Fold(factors);

    private Formula PointAfterBar(Symbol x, TexNode sign) =>
        TakeScript(isRaised: false)?.Items.Bare().SplitAt("=") is [var variable, var point] && x.Equals(Inner(variable, sign))
            ? Inner(point, sign)
            : throw sign.Fault($"the bar after a derivative needs its point, as in |_{{{x} = 0}}");
}
