using System.Collections.Immutable;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>How a formula reads depends on the sign of a form, or with a modulus, on its residue. The reader's caller splits the cases.</summary>
internal sealed class CaseNeededException(LinearForm form, int? modulus = null) : NoProofException("it has too many cases")
{
    public LinearForm Form { get; } = form;

    public int? Modulus { get; } = modulus;
}

/// <summary>The integer points at which a formula is read, and the linear form that each integer name stands for.</summary>
internal sealed record ReadingScope(Polyhedron Region, ImmutableSortedDictionary<string, LinearForm> Integers)
{
    private const int LargestModulus = 12;

    /// <summary>How many sums and products of variable length enclose the formula.</summary>
    private int Depth { get; init; }

    /// <summary>A variable for the index of a sum that starts here.</summary>
    public string NextIndex => $"{LinearForm.Index}{LinearForm.Index}k{(Rational)Depth}";

    /// <summary>Scopes that cover the integers which meet some conditions, and perhaps more.</summary>
    public static IEnumerable<ReadingScope> Of(IReadOnlyList<string> integers, IReadOnlyList<Comparison> conditions) => conditions.Aggregate(
        (IEnumerable<ReadingScope>)[new(Polyhedron.Of(), integers.ToImmutableSortedDictionary(name => name, name => LinearForm.Of(LinearForm.VariableFor(name)), StringComparer.Ordinal))],
        (pieces, condition) => pieces.SelectMany(piece => piece.Where(condition)));

    public ReadingScope Bind(string name, LinearForm value) => this with { Integers = Integers.SetItem(name, value) };

    /// <summary>The scope of a summand, in which <see cref="NextIndex"/> has some bounds.</summary>
    public ReadingScope Inside(IEnumerable<LinearForm> bounds) => this with { Region = Region.With(bounds), Depth = Depth + 1 };

    /// <summary>The formula with the form that each of its integers stands for.</summary>
    public Formula Written(Formula formula) => formula.Substitute(
        formula.FreeNames().Where(Integers.ContainsKey).ToDictionary(name => name, name => TermFormulas.Of(Integers[name], TermFormulas.NoRoots)));

    public bool IsFreeOfIntegers(Formula formula) => !formula.FreeNames().Any(name => Integers.TryGetValue(name, out var value) && !value.IsConstant);

    /// <summary>Whether a form is non-negative, which must be the same at all points.</summary>
    public bool Decide(LinearForm form) => Region.IsCutBy(form) ? throw new CaseNeededException(form) : Region.Implies(form);

    public LinearForm Linear(Formula formula) =>
        (TryPolynomial(formula) is { } polynomial ? LinearForm.From(polynomial) : null) ?? throw new NoProofException("an index is not linear in the integers");

    /// <summary>The formula as a polynomial of low degree in the integer variables, if it is one.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="other">What to make of any other part; by default nothing.</param>
    public Polynomial? TryPolynomial(Formula formula, Func<Formula, Polynomial?>? other = null) => formula switch
    {
        Number number => Polynomial.Of(number.Value),
        Symbol symbol when Integers.TryGetValue(symbol.Name, out var form) => form.ToPolynomial(),
        Negation negation => TryPolynomial(negation.Operand, other) is { } operand ? -operand : null,
        Call("floor", [var x]) when TryPolynomial(x) is { } inner => Floor(inner),
        Binary(var operation, var left, var right) when TryPolynomial(left, other) is { Terms.Count: < 40 } a && TryPolynomial(right, other) is { Terms.Count: < 40 } b => operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide => b.Terms.Count == 1 && b.Leading.Key.Powers.All(power => !LinearForm.IsInteger(power.Variable)) ? a / b : null,
            _ => b.AsConstant is { IsInteger: true, Sign: >= 0, BitLength: <= 2 } n ? a.Pow((int)n.Numerator) : null,
        },
        _ => other?.Invoke(formula),
    };

    /// <summary>A positive multiple of the difference of a condition's sides, if that is linear in the integers.</summary>
    public LinearForm? FormOf(Comparison condition) => condition.Nodes().Any(node => node is Call) || TryPolynomial(condition.Left - condition.Right) is not { } difference ? null
        : LinearForm.From(Polynomial.Of(difference.Terms.Values.Aggregate(BigInteger.One, (product, c) => product * c.Denominator)) * difference);

    /// <summary>The part of the scope where a condition holds, in one or two pieces. A condition that is not linear in the integers is left out.</summary>
    public ReadingScope[] Where(Comparison condition)
    {
        if (FormOf(condition) is not { } form)
        {
            return [this];
        }

        LinearForm[][] pieces = condition.Relation switch
        {
            Relation.Equal => [[form, -form]],
            Relation.NotEqual => [[form - 1], [-form - 1]],
            Relation.Less => [[-form - 1]],
            Relation.LessOrEqual => [[-form]],
            Relation.Greater => [[form - 1]],
            _ => [[form]],
        };
        return [.. pieces.Select(piece => this with { Region = Region.With(piece) })];
    }

    /// <summary>Cases that cover the scope.</summary>
    public IEnumerable<ReadingScope> Split(CaseNeededException need)
    {
        if (need.Modulus is not int modulus)
        {
            return [this with { Region = Region.With(need.Form) }, this with { Region = Region.With(-need.Form - 1) }];
        }

        var n = need.Form.Variables.First(variable => need.Form[variable] % modulus != 0);
        return Enumerable.Range(0, modulus).Select(residue => modulus * LinearForm.Of(n) + residue).Select(value => Substitute(n, value));
    }

    public ReadingScope Substitute(string variable, LinearForm value) => this with
    {
        Region = Region.Substitute(variable, value),
        Integers = Integers.ToImmutableSortedDictionary(name => name.Key, name => name.Value.Substitute(variable, value), StringComparer.Ordinal),
    };

    /// <summary>With whole coefficients only the constant is rounded. Any other needs the residues of its variable.</summary>
    private static Polynomial? Floor(Polynomial x)
    {
        var constant = x.Terms.GetValueOrDefault(Monomial.One);
        var slope = x - Polynomial.Of(constant);
        return QTerm.IsIntegerValued(slope) ? slope + Polynomial.Of(constant.Floor())
            : slope.Terms.Where(term => !term.Value.IsInteger).ToList() is [({ Powers: [var (n, _), ..] }, { Denominator: var modulus }), ..] && modulus <= LargestModulus
                ? throw new CaseNeededException(LinearForm.Of(n), (int)modulus)
            : null;
    }
}
