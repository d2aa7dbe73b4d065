using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Lean.Terms;

/// <summary>Formulas in integers alone: indices, bounds and exponents.</summary>
internal static class IntegerFormulas
{
    private const int HighestPower = 64;
    private const int MostResidues = 100_000;

    /// <summary>The value of a formula of arithmetic, if the point gives it one.</summary>
    public static Rational? Value(Formula formula, IReadOnlyDictionary<string, Rational>? point = null)
    {
        Rational? At(Formula part) => Value(part, point);
        return formula switch
        {
            Number number => number.Value,
            Symbol symbol => point?.TryGetValue(symbol.Name, out var value) == true ? value : (Rational?)null,
            Negation negation => -At(negation.Operand),
            Binary(Operation.Add, var a, var b) => At(a) + At(b),
            Binary(Operation.Subtract, var a, var b) => At(a) - At(b),
            Binary(Operation.Multiply, var a, var b) => At(a) * At(b),
            Binary(Operation.Divide, var a, var b) => At(b) is { IsZero: false } divisor ? At(a) / divisor : null,
            Binary(Operation.Power, var a, var b) =>
                Small(At(b)) is >= 0 and <= HighestPower and int n && At(a) is { BitLength: < 1_000 } x ? x.Pow(n) : (Rational?)null,
            Call("floor", [var x]) => At(x) is { } x0 ? x0.Floor() : (Rational?)null,
            Call("kdelta", [var m, var n]) => At(m - n) is { } difference ? (difference.IsZero ? 1 : 0) : (Rational?)null,
            _ => null,
        };
    }

    /// <summary>The value of a formula that is a small integer whatever the variables are.</summary>
    public static int? Constant(Formula formula) => Small(Value(formula));

    /// <summary>The formula as a polynomial, if it is linear as written.</summary>
    public static Polynomial? Linear(Formula formula) => Value(formula) is { } value ? Polynomial.Of(value) : formula switch
    {
        Symbol symbol => Polynomial.Variable(symbol.Name),
        Negation negation when Linear(negation.Operand) is { } a => -a,
        Binary(var operation, var left, var right) when (Linear(left), Linear(right)) is ({ } a, { } b) => operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply when a.AsConstant is not null || b.AsConstant is not null => a * b,
            Operation.Divide when b.AsConstant is { IsZero: false } => a * b.Inverse(),
            _ => null,
        },
        _ => null,
    };

    /// <summary>The formula with the value of each part that has no variable.</summary>
    public static Formula Folded(Formula formula) => formula.Rewrite(node => node is not Number && Value(node) is { } value ? Formula.Of(value) : node);

    /// <summary>A polynomial in the integers, as one with no division over a positive number. Null for any other formula.</summary>
    public static (Formula Top, BigInteger Bottom)? Cleared(Formula formula, Func<string, bool> isInteger)
    {
        static Formula Times(Formula top, BigInteger factor) => factor.IsOne ? top : Formula.Of(factor) * top;
        if (Value(formula) is { } value)
        {
            return (Formula.Of(value.Numerator), value.Denominator);
        }

        var parts = formula is Negation or Binary or Call("floor" or "kdelta", _) ? formula.Children.Select(part => Cleared(part, isInteger)).ToList() : [];
        return (formula, parts) switch
        {
            (Symbol symbol, _) when isInteger(symbol.Name) => (formula, 1),
            (Call("floor", _), [not null]) or (Call("kdelta", _), [not null, not null]) => (formula, 1),
            (Negation, [var (a, c)]) => (-a, c),
            (Binary { Operation: Operation.Add or Operation.Subtract }, [var (a, c), var (b, d)]) when c / BigInteger.GreatestCommonDivisor(c, d) * d is var e =>
                (formula.With([Times(a, e / c), Times(b, e / d)]), e),
            (Binary { Operation: Operation.Multiply }, [var (a, c), var (b, d)]) => (a * b, c * d),
            (Binary(Operation.Divide, _, var by), [var (a, c), _]) when Value(by) is { IsZero: false } divisor =>
                (Times(a, divisor.Sign * divisor.Denominator), c * BigInteger.Abs(divisor.Numerator)),
            (Binary(Operation.Power, _, var exponent), [var (a, c), _]) when Constant(exponent) is >= 0 and <= HighestPower and int n =>
                (a.Pow(Formula.Of(n)), BigInteger.Pow(c, n)),
            _ => null,
        };
    }

    /// <summary>Whether a formula is an integer at all integers, as k(k − 1)/2 is. Its fractional part repeats with its denominator.</summary>
    public static bool IsWhole(Formula formula, Func<string, bool> isInteger)
    {
        if (Cleared(formula, isInteger) is not var (_, bottom))
        {
            return false;
        }

        var names = formula.FreeNames();
        return bottom.IsOne || (!formula.Nodes().Any(node => node is Call) && BigInteger.Pow(bottom, names.Count) <= MostResidues
            && Points(names, [.. Enumerable.Range(0, (int)bottom)]).All(point => Value(formula, point) is { IsInteger: true }));
    }

    /// <summary>Every way to give the names some of the values.</summary>
    public static IEnumerable<Dictionary<string, Rational>> Points(IEnumerable<string> names, IReadOnlyList<int> values) => names.Aggregate(
        (IEnumerable<Dictionary<string, Rational>>)[[]],
        (points, name) => points.SelectMany(point => values.Select(value => new Dictionary<string, Rational>(point) { [name] = value })));

    private static int? Small(Rational? value) => value is { IsInteger: true, BitLength: < 24 } small ? (int)small.Numerator : null;
}
