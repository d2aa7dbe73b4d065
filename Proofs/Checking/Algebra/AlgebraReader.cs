using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Algebra;

/// <summary>
/// Reads formulas as matrices of <see cref="Words"/>. The evaluator does the arithmetic. Each part that it cannot evaluate for symbolic
/// integers becomes an atom if it is a number, and otherwise a letter, named by its function and the values of its arguments.
/// </summary>
internal sealed class AlgebraReader
{
    private readonly Setting setting;
    private readonly WordDomain domain;
    private readonly Accumulations accumulations;
    private readonly StepBudget budget;

    /// <param name="setting">The setting.</param>
    /// <param name="formulas">All the formulas that will be read, for their square roots.</param>
    /// <param name="budget">The steps left.</param>
    /// <param name="whole">See <see cref="Whole"/>.</param>
    /// <param name="cores">See <see cref="Accumulations"/>.</param>
    public AlgebraReader(Setting setting, IEnumerable<Formula> formulas, StepBudget budget, bool whole = false, Dictionary<string, (int Low, int High)>? cores = null)
    {
        var given = setting.Operators?.Relations.SelectMany(relation => relation.Nodes()) ?? [];
        var rooted = formulas.SelectMany(formula => formula.Nodes()).Concat(given).Select(NormalForm.UnderRoot).OfType<string>().Where(name => !setting.Integers.Contains(name) && !setting.IsOperator(name));
        (this.setting, this.budget, Whole, LadderCount) = (setting, budget, whole, setting.Ladders.Count);
        Alphabet = new(new FractionDomain(budget, rooted.ToHashSet())) { InvertsAll = whole && setting.Operators is null && setting.Ladders.Count == 0 };
        (domain, Ladders, accumulations) = (new(Alphabet), new(Alphabet), new(this, cores ?? []));
        if (setting.Operators?.Generators is { } generators)
        {
            Unless(generators.Spaces.Count < 16, "it has too many spaces of operators");
            var declared = generators.Spaces.SelectMany((space, i) => space.Select(name => Alphabet.Letter(new(name, new Symbol(name), 1 << i)))).ToList();
            generators.Letters.Where(letter => generators.InverseOf(letter) > letter).ToList().ForEach(letter => Alphabet.MakeInverses(declared[letter], declared[generators.InverseOf(letter)!.Value]));
        }
    }

    public Alphabet Alphabet { get; }

    public LadderLetters Ladders { get; }

    public FractionDomain Scalars => Alphabet.Scalars;

    /// <summary>Whether every matrix is one letter, as it must be if its size varies. Otherwise letters are the entries of matrices.</summary>
    public bool Whole { get; }

    /// <summary>The ladder that <c>band</c> acts on. <c>band2</c> acts on the next.</summary>
    public int FirstLadder { get; set; }

    /// <summary>The number of ladders that <c>vacuum</c> acts on.</summary>
    public int LadderCount { get; set; }

    /// <summary>The entries of the difference of each given relation.</summary>
    public IEnumerable<Words> Given => (setting.Operators?.Relations ?? []).SelectMany(relation => Difference(relation, setting.Scope));

    public Arithmetic<Words> Arithmetic => field ??= new(domain);

    public IReadOnlyList<Words> Difference(Comparison equation, ReadingScope scope) =>
        Arithmetic.Align(Read(equation.Left, scope), Read(equation.Right, scope)) is var (left, right) ? (left - right).Entries : [];

    public Words Element(Formula formula, ReadingScope scope) => Arithmetic.ToScalar(Read(formula, scope));

    public Fraction Number(Formula formula, ReadingScope scope) => Element(formula, scope).AsNumber ?? throw new NoProofException("an operator stands where a number is needed");

    public Value<Words> Read(Formula formula, ReadingScope scope)
    {
        budget.Spend(formula.Size);
        Unless(!formula.Nodes().Any(node => node is Call(AddendReader.Where, _)), "it holds only on part of its range");
        var values = new Dictionary<string, Value<Words>>();
        return Evaluate(Abstract(formula, scope, values), scope, values);
    }

    public bool IsNumber(Formula formula) => Kinds.IsNumber(formula, setting);

    /// <summary>Whether it holds no matrix, and no operator but by name.</summary>
    public bool IsOneOperator(Formula formula) => IsNumber(formula.Rewrite(node => node is Symbol symbol && setting.IsOperator(symbol.Name) ? Formula.Of(1) : node));

    /// <summary>A text that tells the value of a formula from every other, whatever it is made of. It does not say that the formula has a value.</summary>
    public string Text(Formula formula, ReadingScope scope) => formula switch
    {
        Call("inf", _) => "inf",
        Call("log", [var x]) => $"log({Text(x, scope)})",
        Binder binder => TextOfBinder(binder, scope),
        Symbolic.Formulas.Number or Symbol or Negation or Binary when formula.Nodes().All(node => node is Symbolic.Formulas.Number or Symbol or Negation or Binary) && IsNumber(formula) =>
            $"{Alphabet.InRange(() => false, () => Number(formula, scope))}",
        Symbol symbol => symbol.Name,
        _ => $"{Head(formula)}({string.Join(", ", formula.Children.Select(child => Text(child, scope)))})",
    };

    /// <summary>A part of which nothing is known.</summary>
    public Words Opaque(Formula formula, ReadingScope scope)
    {
        var name = Text(formula, scope);
        var numbers = formula.FreeNames().Where(free => !setting.IsOperator(free)).Select(free => Number(new Symbol(free), scope)).ToList();
        if (IsNumber(formula))
        {
            return domain.Lift(Scalars.MakeAtom(name, new(FractionDomain.Freedom.Unknown, numbers, null, _ => scope.Written(formula))));
        }

        Unless(Whole || (setting.Operators is not null && IsOneOperator(formula)), $"{formula.Abridged()} is not a polynomial in the operators");
        return Alphabet.Letter(new(name, scope.Written(formula), -1));
    }

    private Value<Words> Evaluate(Formula plain, ReadingScope scope, Dictionary<string, Value<Words>> values)
    {
        foreach (var name in plain.FreeNames().Where(name => !values.ContainsKey(name)).ToList())
        {
            values[name] = Variable(name, scope);
        }

        return new Evaluator<Words>(Library.Standard, domain, values).Evaluate(setting.InGeneralBuiltins(plain));
    }

    /// <summary>The expansion divides by the first coefficient of each divisor.</summary>
    private Value<Words> Limit(Binder limit, ReadingScope scope)
    {
        var earlier = Alphabet.Divisors.Count;
        var value = Evaluate(limit, scope, []);
        Alphabet.Divisors[earlier..].ForEach(Scalars.RequireLeading);
        return value;
    }

    /// <summary>The bound variable gets a name that no operator has. It is an integer only in a range: (−1)²ˣ is not 1 in a limit.</summary>
    private string TextOfBinder(Binder binder, ReadingScope scope)
    {
        var (k, inner) = (scope.NextIndex, scope.Inside([]));
        var name = $"{Accumulations.BoundMark}{k}";
        var isIndex = binder.Name is "sum" or "prod" or "list" or "tensor" or "sectors" or "band" or "band2";
        var body = Text(binder.Body.Replace(binder.Variable, new Symbol(name)), isIndex ? inner.Bind(name, LinearForm.Of(k)) : inner);
        return Accumulations.Closed($"{binder.Name}({string.Join(", ", binder.Arguments.Select(argument => Text(argument, scope)))}; {body})", k);
    }

    private Value<Words> Variable(string name, ReadingScope scope) =>
        scope.Integers.TryGetValue(name, out var form) ? (form.IsConstant ? new Value<Words>.Exact(form.Constant) : (Value<Words>)domain.Lift(Scalars.Integer(form)))
        : setting.Ladders.Contains(name) ? Ladders.Shift(FirstLadder + setting.Ladders.ToList().IndexOf(name), 1)
        : setting.IsOperator(name) ? Alphabet.Letter(new(name, new Symbol(name), 0))
        : domain.Lift(Scalars.Parameter(name));

    /// <summary>The formula with a new variable for each part that the evaluator cannot take.</summary>
    private Formula Abstract(Formula node, ReadingScope scope, Dictionary<string, Value<Words>> values)
    {
        Symbol Named(Value<Words> value)
        {
            var name = $"part#{(Rational)values.Count}";
            values[name] = value;
            return new(name);
        }

        if (Special(node, scope) is { } read)
        {
            return Named(read());
        }

        if (node is not Binder binder)
        {
            return node.Children.Count == 0 ? node : node.With([.. node.Children.Select(child => Abstract(child, scope, values))]);
        }

        // What is special may depend on the index, so such a range is written out.
        if (binder is { Name: "sum" or "prod" or "list", Arguments: [var low, var high] } && binder.Body.Nodes().Any(MayBeSpecial))
        {
            var (first, length) = (scope.Linear(low), scope.Linear(high - low) + 1);
            Unless(length is { IsConstant: true, Constant: <= Accumulations.LongestWrittenOut }, "a range is too long to write out");
            var items = Enumerable.Range(0, Math.Max(0, length.Constant)).Select(i => Abstract(binder.Body.Replace(binder.Variable, low + Formula.Of(i)), scope, values)).ToList();
            Unless(items.Count > 0 || IsOneOperator(binder.Body), "an empty range has no shape");
            return binder.Name == "list" ? new ListOf(items) : items.Count == 0 ? Formula.Of(binder.Name == "sum" ? 0 : 1) : items.Aggregate((a, b) => binder.Name == "sum" ? a + b : a * b);
        }

        var isContinuous = !Assumption.IsLimit(binder) || scope.IsFreeOfIntegers(binder);
        Unless(isContinuous && !binder.Nodes().Skip(1).Any(part => MayBeSpecial(part) && part is not Binary && !IsPlainRange(part)), $"{binder.Abridged()} cannot be evaluated with symbols");
        return Assumption.IsLimit(binder) ? Named(Limit(binder, scope)) : binder;
    }

    private static string Head(Formula formula) => formula switch
    {
        Call call => call.Name,
        FreeCall call => FractionDomain.NameOfFree(call.Name),
        Binary binary => $"{binary.Operation}",
        _ => formula.GetType().Name,
    };

    private static bool IsPlainRange(Formula node) => node is Binder { Name: "sum" or "prod" or "list" } or Call("qp" or "qbinom" or "kdelta" or "factorial" or "binom" or "rising", _) && !Summands.MayBeInfinite(node);

    private bool MayBeSpecial(Formula node) => node is Binder or Call("qp" or "qbinom" or "binom" or "factorial" or "rising" or "kdelta" or "phi" or "appell" or "vacuum" or "floor", _)
        || (node is Binary(Operation.Power, var x, not Symbolic.Formulas.Number) && !IsNumber(x)) || (node is Call call && IsClosed(call));

    /// <summary>A built-in that stays closed. The others that have a definition are small matrices, which are written out.</summary>
    private bool IsClosed(Call call) => Whole ? call.Name != "comm" && !IsNumber(call) || setting.Definition(call) is not null : setting.Definition(call) is not null && IsNumber(call);

    private Func<Value<Words>>? Special(Formula node, ReadingScope scope)
    {
        bool IsConstant(Formula n) => scope.TryPolynomial(n)?.AsConstant is not null;
        return node switch
        {
            Call call when IsClosed(call) => () => Opaque(call, scope),
            Call call when setting.Definition(call) is { } body => () => Read(body, scope),
            ListOf or Binder { Name: not ("sum" or "prod") } when Whole && !IsNumber(node) => () => Opaque(node, scope),
            Binder { Name: "sum" or "prod", Arguments: [var low, var high] } range when !IsConstant(high - low) || !IsConstant(low) => () => accumulations.Read(range, scope),
            Binary(Operation.Power, var x, var n) when !IsConstant(n) && !IsNumber(x) => () => accumulations.Power(x, n, scope),
            Call("qp", [var a, Call("inf", _), var p]) when !IsNumber(a) => () => Function("qp", Element(a, scope), Number(p, scope)),
            Call("qp", [_, var n and not Call("inf", _), _]) call when !IsConstant(n) => () => accumulations.Symbol(call, n, scope),
            Call("factorial" or "rising", [.., var n]) call when !IsConstant(n) => () => accumulations.Symbol(call, n, scope),
            Call("kdelta", [var m, var n]) when !IsConstant(m - n) => () => Delta(m, n, scope),
            Call("qbinom" or "binom" or "floor", var arguments) when !arguments.Take(2).All(IsConstant) => () => Opaque(node, scope),
            Call("phi" or "appell", _) => () => Opaque(node, scope),
            Call("vacuum", _) => () => Enumerable.Range(FirstLadder, LadderCount).Select(Ladders.Vacuum).Aggregate((a, b) => a * b),
            Binder { Name: "band" or "band2" } band => () => Band(band, scope),
            _ => null,
        };
    }

    private Words Delta(Formula m, Formula n, ReadingScope scope) => scope.Region.On(scope.Linear(m - n)).IsEmpty ? domain.One.RingZero
        : domain.Lift(Scalars.Apply("kdelta", FractionDomain.Freedom.Unknown, written => new Call("kdelta", written), Number(m, scope), Number(n, scope)));

    /// <summary>A power series in an operator on ladders.</summary>
    private Words Function(string name, Words x, Fraction parameter)
    {
        var reach = LadderReach.OfFunction(x + 1) ?? throw new NoProofException("a function of an operator is not triangular");
        var spaces = Alphabet.SpacesOf(x);
        var written = new Call(name, [Alphabet.Write(x), new Call("inf", []), Scalars.Write(parameter)]);
        return Alphabet.Letter(new($"{name}({x}; {parameter})", written, spaces) { Reach = reach with { Numbers = [.. reach.Numbers, parameter] } }, LadderLetters.BlockOf(spaces));
    }

    private Words Band(Binder band, ReadingScope scope)
    {
        var (ladder, shift, n) = (FirstLadder + (band.Name == "band" ? 0 : 1), scope.Linear(band.Arguments[0]), scope.NextIndex);
        var value = Number(band.Body, scope.Inside([LinearForm.Of(n), LinearForm.Of(n) + shift]).Bind(band.Variable, LinearForm.Of(n)));
        var diagonal = Ladders.Diagonal(ladder, value, n);
        return shift.IsConstant ? Ladders.Shift(ladder, shift.Constant) * diagonal
            : accumulations.Power(new Binder(band.Name, band.Variable, [Formula.Of(1)], Formula.Of(1)), band.Arguments[0], scope) * diagonal;
    }

    private sealed class WordDomain(Alphabet alphabet) : ExtensionDomain<Words, Fraction>(alphabet.Word(""), alphabet.Scalars)
    {
        public override Words Lift(Fraction constant) => alphabet.Word("", constant);

        public override Rational? AsRational(Words element) => element.AsNumber?.AsRational;

        protected override bool IsConstant(Words element, [System.Diagnostics.CodeAnalysis.MaybeNullWhen(false)] out Fraction constant) => (constant = element.AsNumber!) is not null;
    }
}
