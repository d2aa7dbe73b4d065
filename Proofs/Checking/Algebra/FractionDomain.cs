using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Algebra;

/// <summary>
/// Rational functions in which whatever is not rational is one more variable, an atom, named by its function and arguments. An identity
/// among these holds whatever the atoms stand for. Integers are held as in <see cref="LinearForm"/>.
/// </summary>
/// <param name="budget">The steps left.</param>
/// <param name="rooted">The parameters that are written as the squares of their principal roots.</param>
internal sealed class FractionDomain(StepBudget budget, IReadOnlySet<string> rooted) : Domain<Fraction>(new(Factored.One, budget))
{
    private const int LongestProduct = 64;

    private readonly Dictionary<string, Atom> atoms = [];

    /// <summary>What is known of an atom's values.</summary>
    public enum Freedom
    {
        /// <summary>It may be 0, or depend on the others in any way.</summary>
        Unknown,

        /// <summary>It is not 0 for generic parameters.</summary>
        NotZero,

        /// <summary>It is the value of a free function.</summary>
        Free,
    }

    /// <summary>An atom, with the way to make it again from other arguments if there is one.</summary>
    public sealed record Atom(Freedom Freedom, IReadOnlyList<Fraction> Arguments, Func<IReadOnlyList<Fraction>, Fraction>? Make, Func<IReadOnlyList<Formula>, Formula> Write);

    public StepBudget Budget => budget;

    public IReadOnlyDictionary<string, Atom> Atoms => atoms;

    public override Fraction ImaginaryUnit => Variable(AddendReader.ImaginaryUnit);

    public Fraction Variable(string name) => One.With(Factored.Of(1, Monomial.Of(name)));

    public Fraction Parameter(string name) => rooted.Contains(name) ? Variable(RootOf(name)).Pow(2) : Variable(name);

    public Fraction Integer(LinearForm form) => One.With(Factored.Of(form.ToPlain()));

    public override Rational? AsRational(Fraction element) => element.AsRational;

    public Fraction MakeAtom(string name, Atom atom)
    {
        atoms.TryAdd($"({name})", atom);
        return Variable($"({name})");
    }

    /// <summary>The value of a function that can be applied to other arguments in the same way.</summary>
    public Fraction Apply(string name, Freedom freedom, Func<IReadOnlyList<Formula>, Formula> write, params IReadOnlyList<Fraction> arguments) =>
        MakeAtom($"{name}({string.Join(", ", arguments)})", new(freedom, arguments, others => Apply(name, freedom, write, others), write));

    /// <summary>A claim may give a free function the name of a built-in, so in the name of an atom it has a mark that no built-in has.</summary>
    public static string NameOfFree(string name) => $"{name}°";

    public override Fraction Free(string name, IReadOnlyList<Fraction> arguments) => Apply(NameOfFree(name), Freedom.Free, written => new FreeCall(name, written), arguments);

    /// <summary>exp(2h − 3ab) = exp(h)²/exp(ab)³, and exp(n·h) = exp(h)ⁿ.</summary>
    public override Fraction Elementary(string name, Fraction x) => (name, x.AsPolynomial) switch
    {
        ("sqrt", { Terms.Count: 1, Leading: ({ Powers: [(var root, 2)] }, var c) }) when c == Rational.One && rooted.Any(parameter => RootOf(parameter) == root) => Variable(root),
        ("exp", { } exponent) => Powers(exponent, monomial => Apply("exp", Freedom.NotZero, written => new Call("exp", written), One.With(Factored.Of(1, monomial))), x, name),
        ("sin" or "cos", _) => base.Elementary(name, x),
        _ => Apply(name, Freedom.Unknown, written => new Call(name, written), x),
    };

    public override Fraction Power(Fraction x, Fraction exponent)
    {
        if ((exponent + exponent).AsRational is { IsInteger: true, BitLength: < 16 } halves)
        {
            return Elementary("sqrt", x).Pow((int)halves.Numerator);
        }

        Fraction Principal(Fraction times) => Apply("^", IsNotZero(x) ? Freedom.NotZero : Freedom.Unknown, written => written[0].Pow(written[1]), x, times);
        return IsNotZero(x) && exponent.AsPolynomial is { } polynomial && IsSplit(polynomial)
            ? Parts(polynomial).Aggregate(One, (product, part) => product * Whole(part.Key.Powers.Count == 0 ? x : Principal(One.With(Factored.Of(1, part.Key))), part.Value))
            : Principal(exponent);
    }

    public override Fraction Pochhammer(Fraction a, int n, Fraction q) =>
        n <= LongestProduct ? base.Pochhammer(a, n, q) : throw new BudgetException("a product is too long to multiply out");

    /// <summary>(a·qᶜ;q)∞ is written through (a;q)∞, where a holds a parameter.</summary>
    public override Fraction InfiniteProduct(Fraction a, Fraction q)
    {
        var isGeneric = a.Value.IsUnit && q.Equals(Variable(LinearForm.Q)) && a.Value.Variables.Any(IsParameter) && !a.Value.Variables.Any(atoms.ContainsKey);
        var shift = isGeneric ? a.Value.Monomial.ExponentOf(LinearForm.Q) : 0;
        var start = a * q.Pow(-shift);
        var product = a.IsZero ? One : MakeAtom($"qp({start}, inf, {q})", new(
            isGeneric ? Freedom.NotZero : Freedom.Unknown, [start, q], others => InfiniteProduct(others[0], others[1]), written => new Call("qp", [written[0], new Call("inf", []), written[1]])));
        return shift >= 0 ? product / Pochhammer(start, shift, q) : product * Pochhammer(a, -shift, q);
    }

    /// <summary>Whether a variable is a parameter of the claim, or its root.</summary>
    public bool IsParameter(string variable) => LinearForm.IsParameter(variable) && variable != AddendReader.ImaginaryUnit && !atoms.ContainsKey(variable);

    /// <summary>Whether a function holds a variable, perhaps inside an atom.</summary>
    public bool Has(Fraction x, string variable) => x.Value.Variables.Any(name => Has(name, variable));

    public bool Has(string name, string variable) => LinearForm.Underlying(name) == variable || (atoms.TryGetValue(name, out var atom) && atom.Arguments.Any(argument => Has(argument, variable)));

    /// <summary>Whether a function holds any integer variable, perhaps inside an atom.</summary>
    public bool HasInteger(Fraction x) =>
        x.Value.Variables.Any(name => LinearForm.IsInteger(LinearForm.Underlying(name)) || (atoms.TryGetValue(name, out var atom) && atom.Arguments.Any(HasInteger)));

    /// <summary>A function at another value of an integer variable.</summary>
    public Fraction Substitute(Fraction x, string variable, LinearForm value) => !Has(x, variable) ? x : x.Evaluate(
        name => !Has(name, variable) ? Variable(name)
            : name == variable ? One.With(Factored.Of(1, value.Power))
            : LinearForm.IsPlain(name) ? Integer(value)
            : (atoms[name].Make ?? throw new NoProofException("a sum depends on the site"))([.. atoms[name].Arguments.Select(argument => Substitute(argument, variable, value))]),
        One);

    /// <summary>Whether a function is known to be finite and not 0 at every integer point of a region, for generic parameters.</summary>
    public bool IsUnitOn(Fraction x, Polyhedron region) => !x.IsZero && x.Value.Monomial.Powers.All(power => IsNotZero(power.Variable)) && x.Value.Factors.Keys.All(factor => AvoidsZero(factor, region));

    /// <summary>Requires that the first coefficient of a divisor in a limit is not 0 by a relation among its atoms, as √2² − 2 is.</summary>
    public void RequireLeading(Fraction x) =>
        Unless(x.Value.Variables.Where(atoms.ContainsKey).All(IsIndependent) || IsNotZero(x), "a divisor in a limit is not known to be generic");

    public bool AvoidsZero(Polynomial polynomial, Polyhedron region)
    {
        // The coefficient of a monomial in the parameters that no atom holds must vanish on its own.
        var inAtoms = polynomial.Highest.Powers.Select(power => power.Variable).Where(atoms.ContainsKey).ToList();
        if (inAtoms.TrueForAll(name => atoms[name].Freedom == Freedom.Free))
        {
            // The free functions may be constants, or if their arguments are plainly different, take any values.
            var areApart = inAtoms.Index().All(a => inAtoms.Skip(a.Index + 1).All(b => AreApart(atoms[a.Item], atoms[b], region)));
            var special = areApart ? polynomial : inAtoms.Aggregate(polynomial, (rest, name) => rest.Substitute(name, Monomial.Of(name[..name.IndexOf('(', 1)])));
            return !special.IsZero && !special.Has(AddendReader.ImaginaryUnit) ? region.AvoidsZerosOf(special) : !special.IsZero && !special.Highest.Powers.Any(power => LinearForm.IsInteger(LinearForm.Underlying(power.Variable)));
        }

        return polynomial.Terms.GroupBy(term => term.Key.Where(name => IsParameter(name) && !inAtoms.Exists(atom => Has(atom, name))))
            .Any(terms => terms.Count() == 1 && terms.First().Key.Powers.All(power => IsNotZero(power.Variable) && !LinearForm.IsPlain(power.Variable)));
    }

    /// <summary>The function in the claim language.</summary>
    public Formula Write(Fraction x) => TermFormulas.Of(x.Value, new HashSet<string>()).Rewrite(node =>
        node is Symbol symbol && atoms.TryGetValue(symbol.Name, out var atom) ? atom.Write([.. atom.Arguments.Select(Write)])
        : node is Symbol { Name: AddendReader.ImaginaryUnit } ? new Call("I", [])
        : node is Symbol root && rooted.FirstOrDefault(name => RootOf(name) == root.Name) is { } square ? new Call("sqrt", [new Symbol(square)])
        : node);

    private static string RootOf(string name) => $"(sqrt({name}))";

    private static Dictionary<Monomial, Polynomial> Parts(Polynomial exponent) => exponent.Terms.GroupBy(term => term.Key.Where(name => !LinearForm.IsPlain(name))).ToDictionary(
        terms => terms.Key,
        terms => Polynomial.Of(terms.Select(term => (term.Key.Where(LinearForm.IsPlain).Powers.Aggregate(Monomial.One, (m, n) => m * Monomial.Of(LinearForm.Underlying(n.Variable), n.Exponent)), term.Value))));

    private static bool IsSplit(Polynomial exponent) => Parts(exponent).Values.All(part => QTerm.IsIntegerValued(part) && part.Terms.Values.All(c => c.BitLength < 16));

    private bool AreApart(Atom a, Atom b, Polyhedron region) => a.Arguments.Count != b.Arguments.Count
        || a.Arguments.Zip(b.Arguments).Any(pair => IsUnitOn(pair.First - pair.Second, region));

    /// <summary>Exponentials of different monomials in the parameters, and logarithms of different parameters, obey no polynomial relation.</summary>
    private bool IsIndependent(string atom) => atoms[atom].Arguments is [{ Value: { IsUnit: true } value }] && value.Coefficient == Rational.One
        && value.Variables.Where(name => name != AddendReader.ImaginaryUnit).ToList() is [_, ..] names && names.TrueForAll(name => name == LinearForm.Q || IsParameter(name))
        && (atom.StartsWith("(exp(", StringComparison.Ordinal) || (atom.StartsWith("(log(", StringComparison.Ordinal) && value.Monomial.Powers is [(_, 1)]));

    private bool IsNotZero(string variable) => atoms.GetValueOrDefault(variable)?.Freedom != Freedom.Unknown;

    private bool IsNotZero(Fraction x) => IsUnitOn(x, Polyhedron.Of());

    private Fraction Powers(Polynomial exponent, Func<Monomial, Fraction> unit, Fraction whole, string name) => IsSplit(exponent)
        ? Parts(exponent).Aggregate(One, (product, part) => product * Whole(unit(part.Key), part.Value))
        : Apply(name, Freedom.NotZero, written => new Call(name, written), whole);

    /// <summary>To a whole exponent, each factor is raised on its own. The exponent is a whole combination of 1, n, n·m and n(n − 1)/2.</summary>
    private Fraction Whole(Fraction x, Polynomial exponent)
    {
        if (exponent.AsConstant is { } constant)
        {
            return x.Pow((int)constant.Numerator);
        }

        var value = x.Value;
        var ofQ = LinearForm.ExponentIn(value.Monomial).ToPolynomial() * exponent;
        Unless(QTerm.IsIntegerValued(ofQ), "an exponent has too high a degree");
        var bases = QTerm.PrimePowers(value.Coefficient).Select(power => (One.Constant(Rational.Parse(power.Item1)), power.Item2))
            .Concat(value.Monomial.Where(LinearForm.IsParameter).Powers.Select(power => (Variable(power.Variable), power.Exponent)))
            .Concat(value.Factors.Select(factor => (One.With(Factored.Of(factor.Key)), factor.Value)));
        return bases.Aggregate(Raise(Variable(LinearForm.Q), ofQ), (product, power) => product * Raise(power.Item1, exponent).Pow(power.Item2));
    }

    private Fraction Raise(Fraction x, Polynomial exponent)
    {
        var product = One;
        while (!exponent.IsZero)
        {
            var (monomial, c) = exponent.Terms.OrderByDescending(term => term.Key.Powers is [(_, 2)]).First();
            var (part, times) = monomial.Powers is [(var n, 2)] ? (QTerm.Pairs(LinearForm.Of(n)), 2 * c) : (Polynomial.Of(1, monomial), c);
            var plain = part.Evaluate(name => Integer(LinearForm.Of(name)), One);
            var unit = monomial.Powers.Count == 0 ? x
                : monomial.Powers is [(var index, 1)] && x.Equals(Variable(LinearForm.Q)) ? Variable(index)
                : MakeAtom($"({x})^({plain})", new(Freedom.NotZero, [x, plain], others => others[1].AsRational is { IsInteger: true } k ? others[0].Pow((int)k.Numerator) : Power(others[0], others[1]), written => written[0].Pow(written[1])));
            (product, exponent) = (product * unit.Pow((int)times.Numerator), exponent - Polynomial.Of(times) * part);
        }

        return product;
    }
}
