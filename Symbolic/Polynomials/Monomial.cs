using System.Runtime.CompilerServices;

namespace AsepProofs.Symbolic.Polynomials;

/// <summary>A product of named variables to integer powers, which may be negative. Ordered lexicographically.</summary>
internal sealed class Monomial : IEquatable<Monomial>, IComparable<Monomial>
{
    private const int MostOnStack = 24;

    private readonly (string Variable, int Exponent)[] powers;
    private readonly int hash;

    private Monomial((string Variable, int Exponent)[] powers)
    {
        this.powers = powers;
        foreach (var (variable, exponent) in powers)
        {
            hash = (hash + (variable[0] << 16) + (variable[^1] << 8) + exponent) * -1_640_531_535;
            hash ^= hash >>> 15;
        }
    }

    /// <summary>How two exponents of one variable combine. As a type argument it costs no call.</summary>
    private interface IRule
    {
        static abstract int Combine(int x, int y);
    }

    public static Monomial One { get; } = new([]);

    /// <summary>The variables with a non-zero exponent, in ordinal order.</summary>
    public IReadOnlyList<(string Variable, int Exponent)> Powers => powers;

    /// <summary>The same, for inner loops.</summary>
    public ReadOnlySpan<(string Variable, int Exponent)> Span => powers;

    public bool IsOne => powers.Length == 0;

    public static Monomial operator *(Monomial a, Monomial b) => a.IsOne ? b : b.IsOne ? a : Merge<Sum>(a, b);

    public static Monomial operator /(Monomial a, Monomial b) => b.IsOne ? a : Merge<Difference>(a, b);

    public static Monomial Of(string variable, int exponent = 1) => exponent == 0 ? One : new([(variable, exponent)]);

    /// <summary>The lower exponent of each variable.</summary>
    public static Monomial Min(Monomial a, Monomial b) => a.IsAtMost(b) ? a : Merge<Lower>(a, b);

    /// <summary>The higher exponent of each variable.</summary>
    public static Monomial Max(Monomial a, Monomial b) => b.IsAtMost(a) ? a : Merge<Higher>(a, b);

    public Monomial Pow(int exponent)
    {
        if (exponent == 0 || exponent == 1 || IsOne)
        {
            return exponent == 0 ? One : this;
        }

        var raised = new (string, int)[powers.Length];
        for (var i = 0; i < raised.Length; i++)
        {
            raised[i] = (powers[i].Variable, checked(powers[i].Exponent * exponent));
        }

        return new(raised);
    }

    public Monomial MapExponents(Func<int, int> map)
    {
        var mapped = new (string, int)[powers.Length];
        var count = 0;
        foreach (var (variable, exponent) in powers)
        {
            if (map(exponent) is not 0 and var image)
            {
                mapped[count++] = (variable, image);
            }
        }

        return new(count == mapped.Length ? mapped : mapped[..count]);
    }

    /// <summary>The part in the variables that <paramref name="keep"/> accepts.</summary>
    public Monomial Where(Func<string, bool> keep)
    {
        var places = powers.Length <= MostOnStack ? stackalloc int[MostOnStack] : new int[powers.Length];
        var count = 0;
        for (var i = 0; i < powers.Length; i++)
        {
            if (keep(powers[i].Variable))
            {
                places[count++] = i;
            }
        }

        if (count == 0 || count == powers.Length)
        {
            return count == 0 ? One : this;
        }

        var kept = new (string, int)[count];
        for (var i = 0; i < count; i++)
        {
            kept[i] = powers[places[i]];
        }

        return new(kept);
    }

    public Monomial Substitute(string variable, Monomial value) =>
        ExponentOf(variable) is not 0 and var exponent ? this * (value / Of(variable)).Pow(exponent) : this;

    public int ExponentOf(string variable)
    {
        foreach (var power in powers)
        {
            if (Order(power.Variable, variable) is >= 0 and var order)
            {
                return order == 0 ? power.Exponent : 0;
            }
        }

        return 0;
    }

    /// <summary>Whether no variable has a higher exponent here than in the other.</summary>
    public bool IsAtMost(Monomial other)
    {
        var (a, b) = (powers, other.powers);
        for (int i = 0, j = 0; i < a.Length || j < b.Length;)
        {
            var order = i == a.Length ? 1 : j == b.Length ? -1 : Order(a[i].Variable, b[j].Variable);
            var mine = order <= 0 ? a[i++].Exponent : 0;
            var theirs = order >= 0 ? b[j++].Exponent : 0;
            if (mine > theirs)
            {
                return false;
            }
        }

        return true;
    }

    public int CompareTo(Monomial? other)
    {
        var (a, b) = (powers, other!.powers);
        for (var i = 0; i < a.Length || i < b.Length; i++)
        {
            var order = i == a.Length ? 1 : i == b.Length ? -1 : Order(a[i].Variable, b[i].Variable);
            var sign = (order <= 0 ? a[i].Exponent : 0).CompareTo(order >= 0 ? b[i].Exponent : 0);
            if (sign != 0)
            {
                return sign;
            }
        }

        return 0;
    }

    public bool Equals(Monomial? other)
    {
        if (other is null || ReferenceEquals(this, other) || hash != other.hash || powers.Length != other.powers.Length)
        {
            return ReferenceEquals(this, other);
        }

        for (var i = 0; i < powers.Length; i++)
        {
            if (powers[i].Exponent != other.powers[i].Exponent || Order(powers[i].Variable, other.powers[i].Variable) != 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether all variables but one have the same exponent in both.</summary>
    public bool EqualsBesides(Monomial other, string variable)
    {
        var (a, b) = (powers, other.powers);
        for (int i = 0, j = 0; ; i++, j++)
        {
            i += i < a.Length && Order(a[i].Variable, variable) == 0 ? 1 : 0;
            j += j < b.Length && Order(b[j].Variable, variable) == 0 ? 1 : 0;
            if (i == a.Length || j == b.Length || a[i].Exponent != b[j].Exponent || Order(a[i].Variable, b[j].Variable) != 0)
            {
                return i == a.Length && j == b.Length;
            }
        }
    }

    public override bool Equals(object? obj) => Equals(obj as Monomial);

    public override int GetHashCode() => hash;

    public override string ToString() => powers.Length == 0 ? "1" : string.Join("*", powers.Select(power => power.Exponent switch
    {
        1 => power.Variable,
        > 0 => $"{power.Variable}^{power.Exponent}",
        _ => $"{power.Variable}^(-{-power.Exponent})",
    }));

    /// <summary>The ordinal order. Names are short and often the same object, so a plain loop beats the library's call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Order(string a, string b)
    {
        if (ReferenceEquals(a, b))
        {
            return 0;
        }

        for (var i = 0; i < a.Length && i < b.Length; i++)
        {
            if (a[i] != b[i])
            {
                return a[i] - b[i];
            }
        }

        return a.Length - b.Length;
    }

    /// <summary>A first pass finds the exponents, so that the result is allocated once. A place below 0 is the complement of one in b.</summary>
    private static Monomial Merge<TRule>(Monomial left, Monomial right) where TRule : struct, IRule
    {
        var (a, b) = (left.powers, right.powers);
        var found = a.Length + b.Length <= MostOnStack ? stackalloc (int Place, int Exponent)[MostOnStack] : new (int Place, int Exponent)[a.Length + b.Length];
        var count = 0;
        for (int i = 0, j = 0; i < a.Length || j < b.Length;)
        {
            var order = i == a.Length ? 1 : j == b.Length ? -1 : Order(a[i].Variable, b[j].Variable);
            var place = order <= 0 ? i : ~j;
            var exponent = TRule.Combine(order <= 0 ? a[i++].Exponent : 0, order >= 0 ? b[j++].Exponent : 0);
            if (exponent != 0)
            {
                found[count++] = (place, exponent);
            }
        }

        if (count == 0)
        {
            return One;
        }

        var merged = new (string, int)[count];
        for (var k = 0; k < count; k++)
        {
            var (place, exponent) = found[k];
            merged[k] = (place >= 0 ? a[place].Variable : b[~place].Variable, exponent);
        }

        return new(merged);
    }

    private readonly struct Sum : IRule
    {
        public static int Combine(int x, int y) => checked(x + y);
    }

    private readonly struct Difference : IRule
    {
        public static int Combine(int x, int y) => checked(x - y);
    }

    private readonly struct Lower : IRule
    {
        public static int Combine(int x, int y) => Math.Min(x, y);
    }

    private readonly struct Higher : IRule
    {
        public static int Combine(int x, int y) => Math.Max(x, y);
    }
}
