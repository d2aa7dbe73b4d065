using System.Collections.Immutable;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes;

/// <summary>c + Σ aᵢxᵢ with rational coefficients, none of which is 0.</summary>
internal sealed record IndexForm(Rational Constant, ImmutableSortedDictionary<string, Rational> Slopes)
{
    private static readonly IndexForm Zero = new(0, ImmutableSortedDictionary.Create<string, Rational>(StringComparer.Ordinal));

    /// <summary>The formula as a linear form, or null if it is not one.</summary>
    public static IndexForm? Of(Formula formula) => formula switch
    {
        Number number => Zero with { Constant = number.Value },
        Symbol { Name: not "inf" } symbol => new(0, Zero.Slopes.Add(symbol.Name, 1)),
        Negation negation => Zero.Plus(Of(negation.Operand), -1),
        Binary(Operation.Add, var a, var b) => Of(a)?.Plus(Of(b), 1),
        Binary(Operation.Subtract, var a, var b) => Of(a)?.Plus(Of(b), -1),
        Binary(Operation.Multiply, var a, var b) => (Of(a), Of(b)) switch
        {
            ({ Slopes.IsEmpty: true } factor, var form) => Zero.Plus(form, factor.Constant),
            (var form, { Slopes.IsEmpty: true } factor) => Zero.Plus(form, factor.Constant),
            _ => null,
        },
        Binary(Operation.Divide, var a, var b) when Of(b) is { Slopes.IsEmpty: true, Constant.IsZero: false } divisor =>
            Zero.Plus(Of(a), divisor.Constant.Inverse()),
        _ => null,
    };

    public Rational SlopeOf(string name) => Slopes.TryGetValue(name, out var slope) ? slope : 0;

    /// <summary>This form plus a multiple of another.</summary>
    public IndexForm? Plus(IndexForm? other, Rational times)
    {
        if (other is null)
        {
            return null;
        }

        var slopes = Slopes;
        foreach (var (name, slope) in other.Slopes)
        {
            var total = SlopeOf(name) + times * slope;
            slopes = total.IsZero ? slopes.Remove(name) : slopes.SetItem(name, total);
        }

        return new(Constant + times * other.Constant, slopes);
    }
}
