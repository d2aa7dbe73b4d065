using System.Collections.Immutable;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>
/// Makes square roots monomials. A variable under a root becomes the square of a new one, of the same name, that stands for its
/// principal root. The root of a product is the product of the roots only up to a sign, so each choice of signs is a case.
/// </summary>
/// <param name="Variables">The variables that stand for their own roots.</param>
/// <param name="Signs">The sign for each radicand that is more than a variable.</param>
internal sealed record SquareRoots(IReadOnlySet<string> Variables, IReadOnlyDictionary<Formula, int> Signs)
{
    private const int MostSigns = 3;

    public static SquareRoots None { get; } = new(new HashSet<string>(), new Dictionary<Formula, int>());

    public static IEnumerable<SquareRoots> Choices(Formula formula)
    {
        var radicands = formula.Nodes().Select(Radicand).OfType<Formula>().Distinct().ToList();
        var variables = radicands.SelectMany(radicand => radicand.FreeNames()).ToHashSet();
        var products = radicands.FindAll(radicand => radicand is not Symbol);
        NoProofException.Unless(products.Count <= MostSigns, "it has too many square roots");
        return Enumerable.Range(0, 1 << products.Count).Select(bits =>
            new SquareRoots(variables, products.Index().ToDictionary(product => product.Item, product => 1 - 2 * (bits >> product.Index & 1))));
    }

    public Factored Variable(string name) => Factored.Of(1, Monomial.Of(name, Variables.Contains(name) ? 2 : 1));

    /// <summary>The principal root of a radicand, given its value.</summary>
    public Factored Root(Formula radicand, Factored value) =>
        (radicand is Symbol || Signs.ContainsKey(radicand)) && value.Factors.Count == 0 && value.Coefficient == 1
        && value.Monomial.Powers.All(power => Variables.Contains(power.Variable) && power.Exponent % 2 == 0)
            ? Factored.Of(Signs.GetValueOrDefault(radicand, 1), value.Monomial.MapExponents(exponent => exponent / 2))
            : throw new NoProofException("a square root is not a monomial");

    public static Formula? Radicand(Formula formula) => formula switch
    {
        Call("sqrt", [var radicand]) => radicand,
        Binary(Operation.Power, var radicand, not (Number { Value.IsInteger: true } or Symbol) and var exponent) when IsFractional(exponent) => radicand,
        _ => null,
    };

    private static bool IsFractional(Formula exponent)
    {
        var names = exponent.FreeNames().ToImmutableSortedDictionary(name => name, name => LinearForm.Of(LinearForm.VariableFor(name)), StringComparer.Ordinal);
        return !exponent.Nodes().Any(node => node is Call) && new ReadingScope(Polyhedron.Of(), names).TryPolynomial(exponent) is { } polynomial && !QTerm.IsIntegerValued(polynomial);
    }
}
