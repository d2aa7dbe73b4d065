using System.Diagnostics.CodeAnalysis;

namespace AsepProofs.Symbolic;

/// <summary>A ring built over a domain of constants, as series and operators are. That domain serves whatever is constant.</summary>
internal abstract class ExtensionDomain<T, TConstant>(T one, Domain<TConstant> constants) : Domain<T>(one)
    where T : IRing<T>
    where TConstant : IRing<TConstant>
{
    public Domain<TConstant> Constants { get; } = constants;

    public override T ImaginaryUnit => Lift(Constants.ImaginaryUnit);

    public abstract T Lift(TConstant constant);

    /// <summary>The same point in this ring.</summary>
    public Dictionary<string, Value<T>> Lift(IEnumerable<KeyValuePair<string, Value<TConstant>>> point) => point.ToDictionary(
        variable => variable.Key,
        variable => variable.Value is Value<TConstant>.Exact exact ? new Value<T>.Exact(exact.Number) : (Value<T>)Lift(((Value<TConstant>.Scalar)variable.Value).Element));

    public override T Power(T x, T exponent) =>
        AreConstant([x, exponent], out var c) ? Lift(Constants.Power(c[0], c[1])) : base.Power(x, exponent);

    public override T Elementary(string name, T x) =>
        AreConstant([x], out var c) ? Lift(Constants.Elementary(name, c[0])) : base.Elementary(name, x);

    public override T Pochhammer(T a, int n, T q) =>
        AreConstant([a, q], out var c) ? Lift(Constants.Pochhammer(c[0], n, c[1])) : base.Pochhammer(a, n, q);

    public override T InfiniteProduct(T a, T q) =>
        AreConstant([a, q], out var c) ? Lift(Constants.InfiniteProduct(c[0], c[1])) : base.InfiniteProduct(a, q);

    public override int? TerminationIndex(T a, T q) => AreConstant([a, q], out var c) ? Constants.TerminationIndex(c[0], c[1]) : null;

    public override T Free(string name, IReadOnlyList<T> arguments) =>
        AreConstant([.. arguments], out var c) ? Lift(Constants.Free(name, c)) : base.Free(name, arguments);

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
}
