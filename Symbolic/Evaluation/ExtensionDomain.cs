using System.Diagnostics.CodeAnalysis;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Ladders.Traces;

namespace AsepProofs.Symbolic.Evaluation;

/// <summary>A ring built over a domain of constants, as series and operators are. That domain serves whatever is constant.</summary>
internal abstract class ExtensionDomain<T, TConstant>(T one, Domain<TConstant> constants) : Domain<T>(one)
    where T : IRing<T>
    where TConstant : IRing<TConstant>
{
    public Domain<TConstant> Constants { get; } = constants;

    public override bool IsAnalytic => Constants.IsAnalytic;

    public override DeclaredLadders? Ladders => Constants.Ladders;

    public override WorkBudget? Work => Constants.Work;

    public override T ImaginaryUnit => Lift(Constants.ImaginaryUnit);

    public override T Pi => Lift(Constants.Pi);

    public abstract T Lift(TConstant constant);

    /// <summary>The same point in this ring.</summary>
    public Dictionary<string, Value<T>> Lift(IEnumerable<KeyValuePair<string, Value<TConstant>>> point) =>
        point.ToDictionary(variable => variable.Key, variable => LiftValue(variable.Value));

    public override bool IsReal(T element) => IsConstant(element, out var constant) && Constants.IsReal(constant);

    public override bool IsNegative(T element) => IsConstant(element, out var constant) && Constants.IsNegative(constant);

    public override bool IsInsideUnitCircle(T element) => IsConstant(element, out var constant) && Constants.IsInsideUnitCircle(constant);

    public override bool IsNumber(T element) => IsConstant(element, out var constant) && Constants.IsNumber(constant);

    public override T Rising(T a, int n) => AreConstant([a], out var c) ? Lift(Constants.Rising(c[0], n)) : base.Rising(a, n);

    public override T Power(T x, T exponent) =>
        AreConstant([x, exponent], out var c) ? Lift(Constants.Power(c[0], c[1])) : base.Power(x, exponent);

    public override T Elementary(string name, T x) =>
        AreConstant([x], out var c) ? Lift(Constants.Elementary(name, c[0])) : base.Elementary(name, x);

    public override T Pochhammer(T a, int n, T q) =>
        AreConstant([a, q], out var c) ? Lift(Constants.Pochhammer(c[0], n, c[1])) : base.Pochhammer(a, n, q);

    public override T Pochhammer(T a, T n, T q) =>
        AreConstant([a, n, q], out var c) ? Lift(Constants.Pochhammer(c[0], c[1], c[2])) : base.Pochhammer(a, n, q);

    public override T InfiniteProduct(T a, T q) =>
        AreConstant([a, q], out var c) ? Lift(Constants.InfiniteProduct(c[0], c[1])) : base.InfiniteProduct(a, q);

    public override int? TerminationIndex(T a, T q) => AreConstant([a, q], out var c) ? Constants.TerminationIndex(c[0], c[1]) : null;

    public override T Hypergeometric(IReadOnlyList<T> upper, IReadOnlyList<T> lower, T z, T q) =>
        AreConstant([z, q], out var c) && AreConstant([.. upper], out var top) && AreConstant([.. lower], out var bottom)
            ? Lift(Constants.Hypergeometric(top, bottom, c[0], c[1]))
            : VaryingHypergeometric(upper, lower, z, q);

    public override T Appell(T a, T b1, T b2, T c, T z1, T z2, T q) => AreConstant([a, b1, b2, c, z1, z2, q], out var x)
        ? Lift(Constants.Appell(x[0], x[1], x[2], x[3], x[4], x[5], x[6]))
        : VaryingAppell([a, b1, b2, c, z1, z2, q]);

    public override Value<T>? Hypergeometric(IReadOnlyList<T> upper, IReadOnlyList<T> lower, T z) =>
        AreConstant([z], out var c) && AreConstant([.. upper], out var top) && AreConstant([.. lower], out var bottom)
        && Constants.Hypergeometric(top, bottom, c[0]) is { } value ? LiftValue(value) : null;

    public override Value<T> InfiniteRange(Binder binder, Evaluator<T> evaluator) =>
        InConstants(binder, evaluator) is { } constants ? Lift(constants.Scalar(binder)) : VaryingRange(binder, evaluator);

    public override T Integral(Binder binder, Evaluator<T> evaluator) =>
        InConstants(binder, evaluator) is { } constants ? Lift(constants.Scalar(binder))
        : IsAnalytic ? throw new NotEvaluableException($"{binder.Abridged()} cannot be expanded in a variable: put the sum or the limit outside it")
        : base.Integral(binder, evaluator);

    public override T Free(string name, IReadOnlyList<T> arguments) =>
        AreConstant([.. arguments], out var c) ? Lift(Constants.Free(name, c)) : base.Free(name, arguments);

    /// <summary>ᵣφₛ where some argument is not constant.</summary>
    protected virtual T VaryingHypergeometric(IReadOnlyList<T> upper, IReadOnlyList<T> lower, T z, T q) => base.Hypergeometric(upper, lower, z, q);

    /// <summary>Φ₁ where one of its seven arguments is not constant.</summary>
    protected virtual T VaryingAppell(T[] x) => base.Appell(x[0], x[1], x[2], x[3], x[4], x[5], x[6]);

    /// <summary>An infinite sum or product that the constants cannot evaluate.</summary>
    protected virtual Value<T> VaryingRange(Binder binder, Evaluator<T> evaluator) => base.InfiniteRange(binder, evaluator);

    protected abstract bool IsConstant(T element, [MaybeNullWhen(false)] out TConstant constant);

    protected bool AreConstant(ReadOnlySpan<T> elements, out TConstant[] constants)
    {
        constants = new TConstant[elements.Length];
        for (var i = 0; i < elements.Length; i++)
        {
            if (!IsConstant(elements[i], out var constant))
            {
                return false;
            }

            constants[i] = constant;
        }

        return true;
    }

    /// <summary>An evaluator of the constants in which the binder has a value, if all its variables are constant.</summary>
    private Evaluator<TConstant>? InConstants(Binder binder, Evaluator<T> evaluator)
    {
        var point = new Dictionary<string, Value<TConstant>>();
        bool Lower(string name) => LowerValue(evaluator.Variables.GetValueOrDefault(name)) is { } value && point.TryAdd(name, value);

        // A built-in outside the q-series may need this ring even where its arguments are constant.
        return IsAnalytic && binder.FreeNames().All(Lower) && !binder.Nodes().Any(node => node.Is(Traits.OnLadders))
            && binder.Nodes().OfType<Call>().All(call => Library.Standard.Signatures.ContainsKey(call.Name))
            ? new(evaluator.Library, Constants, point)
            : null;
    }

    private Value<TConstant>? LowerValue(Value<T>? value) => value switch
    {
        Value<T>.Exact(var number) => new Value<TConstant>.Exact(number),
        Value<T>.Scalar(var element) when IsConstant(element, out var constant) => constant,
        Value<T>.List(var items) when items.All(item => item is Value<T>.Exact) => new Value<TConstant>.List([.. items.Select(item => LowerValue(item)!)]),
        _ => null,
    };

    private Value<T> LiftValue(Value<TConstant> value) => value switch
    {
        Value<TConstant>.Exact(var number) => new Value<T>.Exact(number),
        Value<TConstant>.Grid(var matrix) => matrix.Map(Lift),
        Value<TConstant>.List(var items) => new Value<T>.List([.. items.Select(LiftValue)]),
        Value<TConstant>.Infinity(var sign) => new Value<T>.Infinity(sign),
        _ => Lift(new Arithmetic<TConstant>(Constants).ToScalar(value)),
    };
}
