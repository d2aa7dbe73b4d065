using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Evaluation;

/// <summary>The arguments of one call of a built-in, evaluated on demand and named as in its usage line.</summary>
internal readonly struct Arguments<T>(Evaluator<T> evaluator, Signature signature, Formula call) where T : IRing<T>
{
    public Evaluator<T> Evaluator => evaluator;

    public Domain<T> Domain => evaluator.Domain;

    public Arithmetic<T> Arithmetic => evaluator.Arithmetic;

    public Formula Call => call;

    /// <summary>The argument as an element of the ring.</summary>
    public T this[string name] => Arithmetic.ToScalar(Value(name));

    public Formula Formula(string name) => signature.Argument(call, name);

    public Value<T> Value(string name) => evaluator.Evaluate(Formula(name));

    /// <summary>A binder's last argument, with its variable set.</summary>
    public Value<T> Body(Value<T> value) => evaluator.Evaluate(call.Children[^1], ((Binder)call).Variable, value);

    public Value<T> Body(int index) => Body(new Value<T>.Exact(index));

    public Matrix<T> Matrix(string name) => Arithmetic.ToMatrix(Value(name));

    /// <summary>e to the minus the argument: z for μ.</summary>
    public T Fugacity(string name) => Fugacity(Value(name));

    public T Fugacity(Value<T> mu) => Arithmetic.ToScalar(Arithmetic.Exp(Arithmetic.Negate(mu)));

    public IReadOnlyList<Value<T>> List(string name) =>
        (Value(name) as Value<T>.List)?.Items ?? throw new InputException($"in {signature.Usage}, {name} must be a list such as [a, b]");

    public T[] Scalars(string name) => [.. List(name).Select(Arithmetic.ToScalar)];

    /// <exception cref="NotEvaluableException">It is not known to be an integer, as a symbolic n is not.</exception>
    /// <exception cref="InputException">It is out of range.</exception>
    public int Integer(string name, int least = -Limits.Index, int most = Limits.Index)
    {
        var value = Arithmetic.AsInteger(Value(name)) ?? throw new NotEvaluableException(
            $"in {signature.Usage}, {name} must be an integer, which {Formula(name)} is not known to be: declare integers in 'where', as n in 0..inf");
        return value >= least && value <= most
            ? value
            : throw new ArgumentLimitException($"in {signature.Usage}, {name} must be from {least} to {most}, not {value}", Formula(name));
    }
}
