using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>
/// Gives a run of nodes its meaning. This part reads sums and products of factors; the others read names, brackets, series and
/// the signs that bind a variable.
/// </summary>
internal sealed partial class TexParser
{
    private readonly TexContext context;
    private readonly List<TexNode> nodes;
    private readonly bool isEnclosed;
    private readonly int start;
    private int at;

    /// <summary>The indices of the sums in the term that is being read.</summary>
    private List<string> termIndices = [];

    private TexParser(IReadOnlyList<TexNode> nodes, TexContext context, int start, bool isEnclosed) =>
        (this.nodes, this.context, this.start, this.isEnclosed) = (nodes.Bare(), context, start, isEnclosed);

    private TexNode? Next => Ahead(0);

    private Vocabulary Vocabulary => context.Vocabulary;

    /// <summary>Where the next node is, or else where the last one is.</summary>
    private int Offset => (Next ?? nodes.LastOrDefault())?.Offset ?? start;

    public static Formula ReadFormula(IReadOnlyList<TexNode> nodes, TexContext context, int start) => new TexParser(nodes, context, start, isEnclosed: false).Whole();

    /// <summary>A chain of sides. It has no relation if there is only one.</summary>
    public static Statement ReadChain(IReadOnlyList<TexNode> nodes, TexContext context, int start)
    {
        var parser = new TexParser(nodes, context, start, isEnclosed: false);
        var (sides, relations) = (new List<Formula> { parser.Sum() }, new List<Relation>());
        while (parser.Next is TexAtom { Relation: { } relation })
        {
            parser.at++;
            relations.Add(relation);
            sides.Add(parser.Sum());
        }

        return parser.Next is { } rest ? throw Unexpected(rest) : new(sides, relations);
    }

    private static FormulaException Unexpected(TexNode node) => node.Fault(node switch
    {
        TexAtom { Text: @"\dots" } => "an ellipsis is not read: write the sum or product with its bounds",
        TexAtom { Text: @"\pm" or @"\mp" } => $"{node.Shown} makes two formulas: state each on its own",
        TexAtom { Text: ":" } => "this is a definition, which asserts nothing",
        TexAtom { Text: @"\stackrel" } => "the mark above this sign may be a remark, or make it another relation such as equality in law: leave a remark out",
        TexWord { Text: "or" } => "'or' may offer another form of a statement, or say that only one of two holds: state each on its own",
        TexAtom { Text: @"\equiv" } => @"\equiv may be an identity, a definition or a congruence: write = for an identity",
        TexAtom { Text: @"\approx" or @"\sim" or @"\simeq" or @"\to" or @"\propto" or @"\in" } => $"{node.Shown} is not read here: a statement is an equation or an inequality",
        TexAtom { Text: @"\langle" or @"\rangle" or @"\|" } => "bras, kets and averages are not read: write them as operators, in the plain syntax",
        TexAtom { Text: "|" } => "'|' has no bar to match",
        TexAtom { Text: ['\\', _, ..], Letter: null, Relation: null } and not TexAtom { Text: @"\cdot" or @"\otimes" } => $"unknown macro {node.Shown}",
        TexScript script => $"this {(script.IsRaised ? "superscript" : "subscript")} has no meaning that is read",
        TexWord word => $"the text '{word.Text}' is not read",
        TexStack => "rows stand here without brackets",
        _ => $"unexpected '{node.Shown}'",
    });

    private static FormulaException TwoReadings(int offset, Formula first, Formula second) =>
        new($"this may be {first.Abridged()} or {second.Abridged()}: add brackets to say which", offset);

    private static Formula Fold(IEnumerable<Factor> factors) => factors.Aggregate((Formula?)null, (product, factor) =>
        factor.Divides ? (product ?? Tidy.One) / factor.Value : product is null ? factor.Value : product * factor.Value) ?? Tidy.One;

    /// <summary>A quotient such as (n − 1)/2, of which a bound or square brackets mean the integer part.</summary>
    private static bool IsHalved(Formula formula) => formula is Binary(Operation.Divide, var above, Number) && above.NameMask != 0
        && above.Nodes().All(node => node is Symbol or Number or Binary { Operation: Operation.Add or Operation.Subtract } or Binary(Operation.Multiply, Number, _));

    private static bool EndsTerm(TexNode? node) => node is null or TexAtom { Relation: not null } or TexAtom { Text: "+" or "-" or "," or ";" or "|" or @"\otimes" };

    /// <summary>Whether a name is an integer: by its range, or with nothing declared, by its letter.</summary>
    private bool IsIntegerName(string name) => context.Facts.IsInteger(new Symbol(name)) || IntegerFacts.IsIndexLetter(name) || context.Indices.Contains(name);

    private TexNode? Ahead(int count) => at + count < nodes.Count ? nodes[at + count] : null;

    private TexNode Take() => at < nodes.Count ? nodes[at++] : throw new FormulaException(nodes.Count == 0 ? "a formula is missing here" : "the formula ends too early", Offset);

    private bool Skip(string text)
    {
        var isNext = Next?.Is(text) ?? false;
        at += isNext ? 1 : 0;
        return isNext;
    }

    private TexScript? TakeScript(bool isRaised) => Next is TexScript script && script.IsRaised == isRaised ? (TexScript)Take() : null;

    /// <summary>The subscript, whether it is typed before the superscript or after it. The superscript stays to be read.</summary>
    private TexScript? TakeSubscript()
    {
        if (Next is TexScript { IsRaised: true } && Ahead(1) is TexScript { IsRaised: false } && !StartsSeries(1))
        {
            (nodes[at], nodes[at + 1]) = (nodes[at + 1], nodes[at]);
        }

        return TakeScript(isRaised: false);
    }

    private Formula Inner(IReadOnlyList<TexNode> items, TexNode owner) => context.Nested(owner.Offset, new TexParser(items, context, owner.Offset, isEnclosed: true).Whole);

    private Formula Inner(TexScript script) => Inner(script.Items, script);

    private List<Formula> InnerList(IReadOnlyList<TexNode> items, TexNode owner) => items.Bare().SplitAt(",", ";").ConvertAll(item => Inner(item, owner));

    private Call IntegerPart(Formula quotient)
    {
        context.Assume($"{quotient} stands for its integer part");
        return Calls.Of("floor", quotient);
    }

    private Formula Whole()
    {
        var formula = Sum();
        return Next is { } rest ? throw Unexpected(rest) : formula;
    }

    private Formula Sum()
    {
        var sum = Term();
        var open = termIndices;
        while (Next is TexAtom { Text: "+" or "-" } sign)
        {
            at++;
            var term = Term();
            if (open.Find(index => Vocabulary.Mentions(term, index)) is { } index)
            {
                throw sign.Fault($"the term {term.Abridged()} may be inside the sum or product over {index}, or after it with another {index}: add brackets to say which");
            }

            open = [.. open, .. termIndices];
            sum = sign.Text == "+" ? sum + term : sum - term;
        }

        return sum;
    }

    private Formula Term()
    {
        termIndices = [];
        var isNegative = TakeSigns();
        var product = Fold(Factors());
        while (Skip(@"\otimes"))
        {
            product = Calls.Of("kron", product, Fold(Factors()));
        }

        return isNegative ? Tidy.Signed(product) : product;
    }

    private bool TakeSigns()
    {
        var isNegative = false;
        while (Next is TexAtom { Text: "+" or "-" })
        {
            isNegative ^= Take().Is("-");
        }

        return isNegative;
    }

    /// <summary>The factors up to the end of the term. There is at least one.</summary>
    private List<Factor> Factors()
    {
        var factors = new List<Factor>();
        do
        {
            var offset = Offset;
            var divides = factors.Count > 0 && Skip("/");
            var hasSign = divides || Skip(@"\cdot") || (factors.Count > 0 && Skip("*"));
            var isNegative = hasSign && TakeSigns();
            var read = Operator() ?? [new(Postfixed(), offset)];
            factors.Add(read[0] with { Value = isNegative ? -read[0].Value : read[0].Value, Offset = offset, Divides = divides, HasSign = hasSign });
            factors.AddRange(read.Skip(1));
        }
        while (!EndsTerm(Next));

        return WithDenominators(factors);
    }

    /// <summary>
    /// What stands side by side after a slash may all divide, or only the first of it. The literature of q-series writes c/ab for
    /// c/(ab) in an argument, and that alone is taken as settled: y/xqᵏ is met with both meanings.
    /// </summary>
    private List<Factor> WithDenominators(List<Factor> factors)
    {
        var settled = new List<Factor>();
        for (var i = 0; i < factors.Count; i++)
        {
            var first = factors[i];
            var beside = first.Divides ? factors.Skip(i + 1).TakeWhile(factor => !factor.HasSign).Select(factor => factor.Value).ToList() : [];
            if (beside.Count == 0)
            {
                settled.Add(first);
                continue;
            }

            var (above, below) = (Fold(settled), Tidy.Product([first.Value, .. beside]));
            if (!isEnclosed || !context.IsAboutQ || !IsMonomial(first.Value, mayHaveIndex: true) || !beside.TrueForAll(factor => IsMonomial(factor, mayHaveIndex: false)))
            {
                throw TwoReadings(first.Offset, above / below, Tidy.Product([above / first.Value, .. beside]));
            }

            context.Assume($"the letters after a slash all divide, as in {(above / below).Abridged()}");
            settled.Add(first with { Value = below });
            i += beside.Count;
        }

        return settled;
    }

    private static bool IsMonomial(Formula factor, bool mayHaveIndex) =>
        factor is Symbol or Call("sqrt", [Symbol]) || (factor is Binary(Operation.Power, Symbol, var exponent) && (mayHaveIndex || exponent.NameMask == 0));

    private Formula Postfixed()
    {
        var value = Primary();
        for (var isRaised = false; ;)
        {
            if (Next is TexAtom { Text: "!" } sign)
            {
                at++;
                value = Next?.Is("!") ?? false ? throw sign.Fault("a double factorial is not read: write it as a product")
                    : TakeScript(isRaised: false) is { } q ? QFactorial(value, Inner(q))
                    : Calls.Factorial(value);
                isRaised = false;
            }
            else if (TakeScript(isRaised: true) is { } script)
            {
                value = isRaised ? throw script.Fault("two superscripts in a row need braces") : Raised(value, script);
                isRaised = true;
            }
            else
            {
                return value;
            }
        }
    }

    private Formula Raised(Formula value, TexScript script)
    {
        if (SignAsPower(value, script) is { } sign)
        {
            return sign;
        }

        switch (script.Items.Bare())
        {
            case [TexWord { Text: "T" } or TexAtom { Text: @"\top" or @"\intercal" }]:
                return Calls.Of("transpose", value);
            case [TexWord { Text: "t" }]:
                return Calls.Of("dual", value);
            case [TexAccent { Name: @"\overline" } index]:
                return Calls.Rising([value], Inner(index.Items, index));
            case [TexAtom { Text: "*" or @"\dagger" }]:
                throw script.Fault(@"this may be the complex conjugate or the adjoint: write \overline{z} for the conjugate");
            case [TexFence { Open: "(" or "[", Items: [TexAtom] }] when value is Symbol { Name: not "q" }:
                throw script.Fault("a superscript in brackets may be a power or a label: leave the brackets out of a power");
        }

        context.Exponents++;
        var exponent = Inner(script);
        context.Exponents--;
        return value.Equals(TexConstants.Euler) ? Calls.Of("exp", exponent) : value.Pow(exponent);
    }

    private Formula Primary() => Series() ?? Take() switch
    {
        TexAtom digit when digit.IsDigit || (digit.Is(".") && (Next is TexAtom { IsDigit: true } || Period(Next) is not null)) => Numeral(digit),
        TexAtom { Text: @"\infty" } infinity => new Symbol("inf") { Offset = infinity.Offset },
        TexFraction fraction => Inner(fraction.Above, fraction) / Inner(fraction.Below, fraction),
        TexRoot { Degree: null } root => Calls.Of("sqrt", Inner(root.Items, root)),
        TexRoot root => Inner(root.Items, root).Pow(Tidy.One / Inner(root.Degree, root)),
        TexGroup group => Braced(group),
        TexFence fence => Bracketed(fence),
        TexAccent { Name: @"\overline" } bar when !IsDeclaredWithBar(bar) => Calls.Of("conj", Inner(bar.Items, bar)),
        var node when ElementaryName(node) is { } name => Elementary(name, node),
        var node => OfTuple(node) ?? Named(node),
    };

    private Formula Numeral(TexAtom first)
    {
        var digits = new System.Text.StringBuilder(first.Text);
        while (ContinuesNumeral() || (Next is TexAtom { Text: "." } && (Ahead(1) is TexAtom { IsDigit: true } || Period(Ahead(1)) is not null)))
        {
            digits.Append(((TexAtom)Take()).Text);
        }

        var (text, point) = (digits.ToString(), digits.ToString().IndexOf('.'));
        var number = FormulaReader.NumberAt($"0{text}".TrimEnd('.'), first.Offset);
        if (point >= 0 && Period(Next) is { } period)
        {
            // 0.1(6) = 0.1 + 6/90.
            var nines = new string('9', period.Length) + new string('0', text.Length - point - 1);
            return Formula.Of(number.Value + FormulaReader.NumberAt(period, Take().Offset).Value / FormulaReader.NumberAt(nines, first.Offset).Value);
        }

        if (point >= 0 && Next is TexFence { Open: "(" } aside && IsNumeral(aside.Items))
        {
            throw aside.Fault(@"digits in brackets after a decimal may be its period, its error or a factor: write \overline for a period, or \cdot");
        }

        return Next is TexFraction part && IsNumeral(part.Above) && IsNumeral(part.Below) && Primary() is var fraction
            ? throw TwoReadings(part.Offset, number + fraction, number * fraction)
            : number;
    }

    /// <summary>After a space, only a group of three digits belongs to the same number.</summary>
    private bool ContinuesNumeral() => Next is TexAtom { IsDigit: true } digit
        && (!digit.FollowsSpace || nodes.Skip(at + 1).TakeWhile(node => node is TexAtom { IsDigit: true, FollowsSpace: false }).Count() == 2
            || nodes.Take(at).Reverse().SkipWhile(node => node is TexAtom { IsDigit: true }).FirstOrDefault()?.Is(".") is true);

    private static bool IsNumeral(IReadOnlyList<TexNode> items) => items.Count > 0 && items.All(item => item is TexAtom { IsDigit: true });

    /// <summary>The digits under the bar of a repeating decimal.</summary>
    private static string? Period(TexNode? node) =>
        node is TexAccent { Name: @"\overline" or @"\bar" } bar && IsNumeral(bar.Items) ? string.Concat(bar.Items.Select(digit => digit.Shown)) : null;

    /// <summary>Braces do not show, so the page has a + b² where the source has {a + b}².</summary>
    private Formula Braced(TexGroup group)
    {
        var value = group.Items.Count > 0 ? Inner(group.Items, group) : throw Unexpected(Next ?? group);
        var isCompound = value is Binary { Operation: not Operation.Power } && group.Items is not [TexFraction or TexFence];
        return isCompound && Next is TexScript
            ? throw group.Fault($"the script after {{{value.Abridged()}}} may belong to all of it or to its end: add brackets to say which")
            : value;
    }

    /// <summary>One factor of a term.</summary>
    private sealed record Factor(Formula Value, int Offset)
    {
        public bool Divides { get; init; }

        /// <summary>Whether a slash or a sign of multiplication stands before it.</summary>
        public bool HasSign { get; init; }
    }
}
