using System.Globalization;

namespace AsepProofs.Numeric;

/// <summary>An element of a prime field.</summary>
/// <param name="Word">The element in Montgomery form.</param>
/// <param name="Field">Its field.</param>
internal readonly record struct Modular(ulong Word, PrimeField Field) : IRing<Modular>
{
    public bool IsZero => Word == 0;

    public double PivotWeight => IsZero ? 0 : 1;

    /// <summary>The representative in [0, p).</summary>
    public ulong Residue => Field.Decode(Word);

    public static Modular operator +(Modular a, Modular b) => new(a.Field.Add(a.Word, b.Word), a.Field);

    public static Modular operator -(Modular a, Modular b) => new(a.Field.Subtract(a.Word, b.Word), a.Field);

    public static Modular operator -(Modular a) => new(a.Field.Subtract(0, a.Word), a.Field);

    public static Modular operator *(Modular a, Modular b) => new(a.Field.Multiply(a.Word, b.Word), a.Field);

    public Modular Constant(Rational value) => Field.From(value);

    public Modular Inverse() => new(Field.Invert(Word), Field);

    public override string ToString() => Residue.ToString(CultureInfo.InvariantCulture);
}
