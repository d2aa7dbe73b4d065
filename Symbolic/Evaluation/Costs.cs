using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Symbolic.Evaluation;

/// <summary>The steps of a <see cref="WorkBudget"/> for the work that no ring counts by itself.</summary>
internal static class Costs
{
    /// <summary>Evaluating one node of a formula.</summary>
    public const int Node = 30;

    /// <summary>Making one entry of a matrix, even one that is 0.</summary>
    public const int Entry = 8;

    /// <summary>Placing one word while operators are brought to normal order.</summary>
    public const int Word = 500;

    /// <summary>Keeping one term of a polynomial.</summary>
    public const long Term = 300;

    /// <summary>Carrying one factor of a denominator through a sum or product.</summary>
    public const long Factor = 30;

    public static long OfSum(Polynomial a, Polynomial b) => 200 + (30 + OfFractions(Longest(a), Longest(b))) * (a.Terms.Count + b.Terms.Count);

    public static long OfProduct(Polynomial a, Polynomial b) =>
        200 + (100 + 2 * OfFractions(Longest(a), Longest(b))) * a.Terms.Count * b.Terms.Count;

    /// <summary>A sum or product of two fractions. A greatest common divisor takes time in the product of their lengths.</summary>
    public static long OfFractions(Rational a, Rational b)
    {
        var (first, second) = (a.BitLength, b.BitLength);
        return a.IsInteger && b.IsInteger ? 5 + (first + second) / 32 + first * second / 20_000 : 60 + (first + second) / 4 + first * second / 1_000;
    }

    /// <summary>A power of a fraction. One past <see cref="Limits.PowerBits"/> is refused before it costs anything.</summary>
    public static long OfPower(Rational x, int exponent)
    {
        var bits = (x.BitLength - 1) * Math.Abs((long)exponent);
        return bits > Limits.PowerBits ? 0 : bits * bits / 40_000;
    }

    /// <summary>Pays for a sum or a product before it is formed.</summary>
    public static void Pay<T>(Domain<T> domain, Value<T> a, Value<T> b, bool isProduct) where T : IRing<T>
    {
        if (domain.Work is not { } work)
        {
            return;
        }

        if (a is Value<T>.Exact m && b is Value<T>.Exact n)
        {
            work.Spend(OfFractions(m.Number, n.Number));
        }
        else if (a is Value<T>.Scalar x && b is Value<T>.Scalar y)
        {
            work.Spend(domain.UncountedSteps(x.Element, y.Element, isProduct));
        }
        else if (isProduct && a is Value<T>.Grid(var left) && b is Value<T>.Grid(var right) && left.Columns == right.Rows)
        {
            var products = CountProducts(left, right);
            work.Foresee(products);
            work.Spend(products * domain.UncountedSteps(domain.One, domain.One, isProduct));
        }
    }

    private static Rational Longest(Polynomial polynomial)
    {
        var (longest, bits) = (Rational.One, 0L);
        foreach (var (_, coefficient) in polynomial)
        {
            (longest, bits) = coefficient.BitLength is var length && length > bits ? (coefficient, length) : (longest, bits);
        }

        return longest;
    }

    /// <summary>The products of entries that are not 0.</summary>
    private static long CountProducts<T>(Matrix<T> left, Matrix<T> right) where T : IRing<T>
    {
        var inRow = new long[right.Rows];
        for (var k = 0; k < right.Rows; k++)
        {
            for (var j = 0; j < right.Columns; j++)
            {
                inRow[k] += right[k, j].IsZero ? 0 : 1;
            }
        }

        var products = 0L;
        for (var i = 0; i < left.Rows; i++)
        {
            for (var k = 0; k < left.Columns; k++)
            {
                products += left[i, k].IsZero ? 0 : inRow[k];
            }
        }

        return products;
    }
}
