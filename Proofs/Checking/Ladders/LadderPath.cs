using System.Collections.Immutable;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Ladders;

/// <summary>One way that an operator can take a state: a sum over some indices, under some conditions, of a coefficient times a state.</summary>
internal sealed record LadderPath(ImmutableList<Formula> State)
{
    private static readonly Formula One = Formula.Of(1);

    /// <summary>From the outermost sum inwards. The bounds of an index may hold those before it.</summary>
    public ImmutableList<(string Name, Formula Low, Formula High)> Indices { get; init; } = [];

    public ImmutableList<Formula> NotNegative { get; init; } = [];

    public Formula Coefficient { get; init; } = One;

    private ImmutableList<Formula> Vanishing { get; init; } = [];

    /// <summary>A factor that is 0 outside some integers becomes a condition.</summary>
    public LadderPath Times(Formula factor) => factor switch
    {
        Call("kdelta", [var m, var n]) => this with { Vanishing = Vanishing.Add(m - n) },
        Call(AddendReader.Where, var parts) => (this with { NotNegative = NotNegative.AddRange(parts.SkipLast(1)) }).Times(parts[^1]),
        _ => this with { Coefficient = Coefficient.Equals(One) ? factor : Coefficient * factor },
    };

    /// <summary>Below the lowest state there is nothing.</summary>
    public LadderPath Shift(int ladder, Formula by) => this with { State = State.SetItem(ladder, State[ladder] + by), NotNegative = NotNegative.Add(State[ladder] + by) };

    public LadderPath At(IEnumerable<Formula> state) => this with { Vanishing = Vanishing.AddRange(State.Zip(state, (a, b) => a - b)) };

    /// <summary>The sum of the coefficient, over the indices that no equation fixes.</summary>
    public Formula Total()
    {
        var solved = Vanishing.SelectMany(_ => Indices.Reverse(), (zero, index) => Without(index.Name, zero)).FirstOrDefault(path => path is not null);
        var term = new Call(AddendReader.Where, [.. NotNegative, .. Vanishing, .. Vanishing.Select(zero => -zero), Coefficient]);
        return solved?.Total() ?? Indices.Reverse().Aggregate((Formula)term, (body, index) => new Binder("sum", index.Name, [index.Low, index.High], body));
    }

    /// <summary>c, if a formula is c·name plus something free of the name, with whole coefficients throughout.</summary>
    private static int? Slope(Formula formula, string name) => formula switch
    {
        Symbol symbol => symbol.Name == name ? 1 : 0,
        Number number => number.Value.IsInteger ? 0 : null,
        Negation negation => -Slope(negation.Operand, name),
        Binary(Operation.Add, var a, var b) => Slope(a, name) + Slope(b, name),
        Binary(Operation.Subtract, var a, var b) => Slope(a, name) - Slope(b, name),
        Binary(Operation.Multiply, Number { Value: { IsInteger: true, BitLength: < 8 } c }, var b) => checked((int)c.Numerator * Slope(b, name)),
        Binary(Operation.Multiply, Negation negation, var b) => -Slope(negation.Operand * b, name),
        _ => null,
    };

    /// <summary>
    /// An equation ±k + rest = 0 leaves one term of the sum over k, if that is between its bounds. They become conditions, which is right in
    /// any order of the sums provided that no other bound holds k.
    /// </summary>
    private LadderPath? Without(string name, Formula zero)
    {
        if (Slope(zero, name) is not ((1 or -1) and var slope) || Indices.Exists(index => index.Low.FreeNames().Concat(index.High.FreeNames()).Contains(name)))
        {
            return null;
        }

        var rest = zero.Replace(name, Formula.Of(0));
        var (value, (_, low, high)) = (slope == 1 ? -rest : rest, Indices.Find(index => index.Name == name));
        Unless(low is not Negation { Operand: Call("inf", _) }, "a sum of operators has no first term");
        Formula[] bounds = high is Call("inf", _) ? [value - low] : [value - low, high - value];
        return this with
        {
            Indices = Indices.RemoveAll(index => index.Name == name),
            NotNegative = [.. NotNegative.Select(form => form.Replace(name, value)), .. bounds],
            Vanishing = Vanishing.Remove(zero).ConvertAll(form => form.Replace(name, value)),
            Coefficient = Coefficient.Replace(name, value),
        };
    }
}
