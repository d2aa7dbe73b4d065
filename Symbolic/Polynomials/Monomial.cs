namespace AsepProofs.Symbolic;

/// <summary>A product of named variables to integer powers, which may be negative. Ordered lexicographically.</summary>
internal sealed class Monomial : IEquatable<Monomial>, IComparable<Monomial>
{
    private readonly (string Variable, int Exponent)[] powers;
    private readonly int hash;

    private Monomial((string Variable, int Exponent)[] powers)
    {
        this.powers = powers;
        foreach (var (variable, exponent) in powers)
        {
            hash = HashCode.Combine(hash, variable.Length, variable[0], variable[^1], exponent);
        }
    }

    public static Monomial One { get; } = new([]);

    /// <summary>The variables with a non-zero exponent, in ordinal order.</summary>
    public IReadOnlyList<(string Variable, int Exponent)> Powers => powers;

    public static Monomial operator *(Monomial a, Monomial b) =>
        a.powers.Length == 0 ? b : b.powers.Length == 0 ? a : Merge(a, b, (x, y) => checked(x + y));

    public static Monomial operator /(Monomial a, Monomial b) => Merge(a, b, (x, y) => checked(x - y));

    public static Monomial Of(string variable, int exponent = 1) => exponent == 0 ? One : new([(variable, exponent)]);

    /// <summary>The lower exponent of each variable.</summary>
    public static Monomial Min(Monomial a, Monomial b) => Merge(a, b, Math.Min);

    public Monomial Pow(int exponent) => Merge(this, One, (x, _) => checked(x * exponent));

    public int ExponentOf(string variable) => Array.Find(powers, power => power.Variable == variable).Exponent;

    public int CompareTo(Monomial? other) => (this / other!).powers is [var first, ..] ? Math.Sign(first.Exponent) : 0;

    public bool Equals(Monomial? other) => other is not null && hash == other.hash && powers.AsSpan().SequenceEqual(other.powers);

    public override bool Equals(object? obj) => Equals(obj as Monomial);

    public override int GetHashCode() => hash;

    public override string ToString() => powers.Length == 0 ? "1" : string.Join("*", powers.Select(power => power.Exponent switch
    {
        1 => power.Variable,
        > 0 => $"{power.Variable}^{power.Exponent}",
        _ => $"{power.Variable}^(-{-power.Exponent})",
    }));

    private static Monomial Merge(Monomial a, Monomial b, Func<int, int, int> combine)
    {
        var merged = new (string, int)[a.powers.Length + b.powers.Length];
        var count = 0;
        for (int i = 0, j = 0; i < a.powers.Length || j < b.powers.Length;)
        {
            var order = i == a.powers.Length ? 1 : j == b.powers.Length ? -1 : string.CompareOrdinal(a.powers[i].Variable, b.powers[j].Variable);
            var variable = order <= 0 ? a.powers[i].Variable : b.powers[j].Variable;
            var exponent = combine(order <= 0 ? a.powers[i++].Exponent : 0, order >= 0 ? b.powers[j++].Exponent : 0);
            if (exponent != 0)
            {
                merged[count++] = (variable, exponent);
            }
        }

        return new(count == merged.Length ? merged : merged[..count]);
    }
}
