using AsepProofs.Symbolic;

namespace AsepProofs.Proofs.Lean.Terms;

/// <summary>How tightly a term of Lean holds together.</summary>
internal enum Binding
{
    /// <summary>It reaches as far right as it can, as <c>fun</c> and <c>if</c> do.</summary>
    Open,
    Sum,
    Product,
    Power,
    Application,
    Atom,
}

/// <summary>A term of Lean, with no more brackets than it needs.</summary>
internal readonly record struct Term(string Text, Binding Binding = Binding.Atom)
{
    public static Term operator +(Term a, Term b) => new($"{a.At(Binding.Sum)} + {b.At(Binding.Product)}", Binding.Sum);

    public static Term operator -(Term a, Term b) => new($"{a.At(Binding.Sum)} - {b.At(Binding.Product)}", Binding.Sum);

    public static Term operator *(Term a, Term b) => new($"{a.At(Binding.Product)} * {b.At(Binding.Power)}", Binding.Product);

    public static Term operator /(Term a, Term b) => new($"{a.At(Binding.Product)} / {b.At(Binding.Power)}", Binding.Product);

    public static Term operator -(Term a) => new($"-{a.At(Binding.Power)}", Binding.Sum);

    public static Term Of(BigInteger n) => n.Sign < 0 ? -Of(-n) : new($"{(Rational)n}");

    public static Term Of(Rational x) => x.IsInteger ? Of(x.Numerator) : Of(x.Numerator) / Of(x.Denominator);

    public static Term Apply(string function, params IEnumerable<Term> arguments) =>
        new(string.Join(' ', arguments.Select(argument => argument.At(Binding.Atom)).Prepend(function)), Binding.Application);

    public static Term List(IEnumerable<Term> items) => new($"[{string.Join(", ", items)}]");

    public static Term Function(string variable, Term body) => new($"fun {variable} => {body}", Binding.Open);

    public Term Pow(Term exponent) => new($"{At(Binding.Application)} ^ {exponent.At(Binding.Application)}", Binding.Power);

    public Term As(string type) => new($"({Text} : {type})");

    /// <summary>The text, in brackets unless it holds together at least so tightly.</summary>
    public string At(Binding least) => Binding >= least ? Text : $"({Text})";

    public override string ToString() => Text;
}
