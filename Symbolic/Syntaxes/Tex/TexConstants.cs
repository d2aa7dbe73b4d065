using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>Settles whether the letters e and i are variables or the constants. Upright, they are always the constants.</summary>
internal sealed class TexConstants
{
    /// <summary>Stand for \mathrm{e} and \mathrm{i} while a formula is read. No other name has a space.</summary>
    public static readonly Formula Euler = new Symbol("upright e");

    public static readonly Formula Imaginary = new Symbol("upright i");

    private readonly TexContext context;
    private readonly bool isEulerVariable;
    private readonly bool isImaginary;

    private TexConstants(IReadOnlyList<Formula> sides, TexContext context)
    {
        this.context = context;
        var vocabulary = context.Vocabulary;
        var nodes = sides.SelectMany(side => side.Nodes()).ToList();
        var counting = nodes.Where(node => node is not Call("integral" or "qintegral" or "contour" or "deriv" or "limit" or "coeff", _));
        var indices = Indices.Of(sides, vocabulary).Concat(counting.SelectMany(vocabulary.AllBoundBy)).Concat(vocabulary.Integers).ToHashSet();

        // A parameter e stands alone somewhere, or has only integer powers.
        var exponents = nodes.Select(ExponentOfE).OfType<Formula>().ToList();
        isEulerVariable = vocabulary.IsValue("e") || nodes.Contains(Euler) || nodes.Count(node => node is Symbol { Name: "e" }) > exponents.Count
            || exponents.TrueForAll(exponent => exponent.FreeNames().All(indices.Contains));

        var free = vocabulary.IsValue("i") || nodes.Contains(Imaginary) || Indices.Of(sides, vocabulary).Contains("i") ? null
            : sides.SelectMany(vocabulary.FreeSymbols).FirstOrDefault(symbol => symbol.Name == "i");
        var phases = exponents.Concat(nodes.OfType<Call>().Where(call => call.Name == "exp"));
        isImaginary = free is not null && (phases.Any(phase => vocabulary.Mentions(phase, "i")) || nodes.Exists(IsTimesPi));
        if (free is not null && !isImaginary && !nodes.Exists(node => node is Binary(Operation.Power, _, var exponent) && vocabulary.Mentions(exponent, "i")))
        {
            throw new FormulaException(@"i may be the imaginary unit or a variable: write \mathrm{i} for the unit, or give the variable a range or another name", free.Offset);
        }

        if (isImaginary)
        {
            context.Assume("i is the imaginary unit");
        }
    }

    public static IReadOnlyList<Formula> Settle(IReadOnlyList<Formula> sides, TexContext context)
    {
        var constants = new TexConstants(sides, context);
        return [.. sides.Select(side => constants.Settle(constants.isImaginary ? context.Vocabulary.Substitute(side, "i", Imaginary) : side))];
    }

    private static Formula? ExponentOfE(Formula node) => node is Binary(Operation.Power, Symbol { Name: "e" }, var exponent) ? exponent : null;

    private static bool IsTimesPi(Formula node) =>
        node is Binary(Operation.Multiply, var a, Symbol { Name: "i" or "pi" } last) && Tidy.Factors(a)[^1].Value is Symbol { Name: "i" or "pi" } first && first.Name != last.Name;

    private Formula Settle(Formula formula)
    {
        if (ExponentOfE(formula) is { } exponent && (!isEulerVariable || exponent.FreeNames().Contains($"{Imaginary}")))
        {
            context.Assume("e to a power is the exponential");
            return Calls.Of("exp", Settle(exponent));
        }

        var children = formula.Children.Select(Settle).ToList();
        return formula.Equals(Euler) ? Calls.Of("exp", Tidy.One)
            : formula.Equals(Imaginary) ? Calls.ImaginaryUnit
            : children.SequenceEqual(formula.Children, ReferenceEqualityComparer.Instance) ? formula
            : formula.With(children);
    }
}
