using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Ladders.Traces;

/// <summary>A ring of ladder operators in which a trace is a power series.</summary>
internal interface ITwistedTraces<T> where T : IRing<T>
{
    Value<T> Trace(Formula operand, Evaluator<T> evaluator);

    /// <summary>A matrix element of a product, summed over the states at its twist; null if it has none.</summary>
    Value<T>? Element(Formula operand, int[] row, int[] column, Evaluator<T> evaluator);
}

/// <summary>
/// Ladder operators whose entries are series in t. A trace is the sum over the levels that are known, with an error term for
/// the others. That needs a twist: bands among the factors whose coefficients are O(tⁿ), and no other operator that depends on t.
/// </summary>
internal sealed class TwistedLadderDomain<T>(SeriesDomain<T> series, LadderBasis basis)
    : LadderDomain<Series<T>>(series, basis), ITwistedTraces<LadderOperator<Series<T>>>
    where T : IRing<T>
{
    public Value<LadderOperator<Series<T>>> Trace(Formula operand, Evaluator<LadderOperator<Series<T>>> evaluator)
    {
        var offset = Offset(operand, evaluator);
        LadderOperator<Series<T>> TraceOf(LadderOperator<Series<T>> entry) => entry.IsZero ? entry : Lift(entry.UpTo(entry.Known).Trace().Truncate(entry.Known + 1 + offset));

        var value = evaluator.Evaluate(operand);
        return value is Value<LadderOperator<Series<T>>>.Grid grid ? grid.Matrix.Map(TraceOf) : TraceOf(evaluator.Arithmetic.ToScalar(value));
    }

    public Value<LadderOperator<Series<T>>>? Element(Formula operand, int[] row, int[] column, Evaluator<LadderOperator<Series<T>>> evaluator)
    {
        var factors = Factors(operand).ToList();
        if (TryFindTwist(factors, evaluator) is not { } twist)
        {
            return null;
        }

        Value<LadderOperator<Series<T>>> Product(IEnumerable<Formula> part) =>
            part.Select(evaluator.Evaluate).Aggregate(Arithmetic<LadderOperator<Series<T>>>.One, evaluator.Arithmetic.Multiply);
        int Known(Value<LadderOperator<Series<T>>> part) => evaluator.Arithmetic.ToMatrix(part).Entries.Min(entry => entry.Known);
        Value<LadderOperator<Series<T>>> Between(Value<LadderOperator<Series<T>>> part, int[] from, int[] to) =>
            part is Value<LadderOperator<Series<T>>>.Grid grid ? grid.Matrix.Map(entry => Element(entry, from, to)) : Element(evaluator.Arithmetic.ToScalar(part), from, to);

        var (left, right) = (Product(factors.Take(twist.End)), Product(factors.Skip(twist.End)));
        var top = Math.Min(Known(left), Known(right));
        var sum = Enumerable.Range(0, Basis.CountUpTo(top))
            .Select(state => evaluator.Arithmetic.Multiply(Between(left, row, Basis[state]), Between(right, Basis[state], column)))
            .Aggregate(evaluator.Arithmetic.Add);
        LadderOperator<Series<T>> WithError(LadderOperator<Series<T>> entry) => Lift(entry.Scalar.Truncate(top + 1 + twist.Offset));
        return sum is Value<LadderOperator<Series<T>>>.Grid entries ? entries.Matrix.Map(WithError) : WithError(evaluator.Arithmetic.ToScalar(sum));
    }

    public override (int Terms, LadderOperator<Series<T>> Remainder) Cutoff(LadderOperator<Series<T>> z, IEnumerable<LadderOperator<Series<T>>> constants) =>
        AreConstant([z, .. constants], out var numbers) && series.Cutoff(numbers[0], numbers.Skip(1)) is var (terms, remainder)
            ? (terms, Lift(remainder))
            : base.Cutoff(z, constants);

    private static NotEvaluableException NoTwist() => new(
        "a laddertrace is not known to be a power series: its twist must be a factor such as band(n, 0, z^n), and no other operator in it may depend on z");

    private static IEnumerable<Formula> Factors(Formula formula) => formula switch
    {
        Binary(Operation.Multiply, var a, var b) => Factors(a).Concat(Factors(b)),
        Binary(Operation.Divide, var a, var b) => Factors(a).Append(Formula.Of(1) / b),
        Negation negation => Factors(negation.Operand).Prepend(Formula.Of(-1)),
        _ => [formula],
    };

    private static bool IsFreeOfSeries(Formula formula, Evaluator<LadderOperator<Series<T>>> evaluator) =>
        formula.FreeNames().All(name => evaluator.Variables[name] is not Value<LadderOperator<Series<T>>>.Scalar { Element: { IsScalar: true, Scalar.IsConstant: false } });

    /// <summary>A number c such that the diagonal at each level n is O(tⁿ⁺ᶜ).</summary>
    private int Offset(Formula operand, Evaluator<LadderOperator<Series<T>>> evaluator)
    {
        if (operand is Binary(Operation.Add or Operation.Subtract, var a, var b))
        {
            return Math.Min(Offset(a, evaluator), Offset(b, evaluator));
        }

        // The state at the twist is at most `Raised` levels below the one that the trace starts from.
        return FindTwist([.. Factors(operand)], evaluator) is { Raised: <= Limits.MatrixSide } twist ? twist.Offset - twist.Raised : throw NoTwist();
    }

    private Twist? TryFindTwist(List<Formula> factors, Evaluator<LadderOperator<Series<T>>> evaluator)
    {
        try
        {
            return FindTwist(factors, evaluator);
        }
        catch (NotEvaluableException failure) when (failure is not BudgetException)
        {
            return null;
        }
    }

    /// <summary>The first place in a product where the twists of all ladders meet one state.</summary>
    private Twist? FindTwist(List<Formula> factors, Evaluator<LadderOperator<Series<T>>> evaluator)
    {
        var (offset, raised, twisted, found) = (0, 0, new HashSet<string>(), (Twist?)null);
        foreach (var (position, factor) in factors.Index())
        {
            var entries = evaluator.Arithmetic.ToMatrix(evaluator.Evaluate(factor)).Entries;
            var band = factor is Binder { Name: "band" or "band2" } binder ? binder : null;
            if (entries.All(entry => entry.IsScalar))
            {
                offset += entries.Where(entry => !entry.IsZero).Select(entry => entry.Scalar.Valuation).DefaultIfEmpty().Min();
                continue;
            }

            if (band is null || entries[0].Highest != 0)
            {
                raised = Math.Min(Limits.Index, raised + entries.Max(entry => entry.Highest));
                twisted.Clear();
            }

            if (!IsFreeOfSeries(factor, evaluator))
            {
                var (isTwist, least) = Growth(band ?? throw NoTwist(), evaluator);
                offset += least;
                if (isTwist && twisted.Add(band.Name) && twisted.Count == Basis.Ladders)
                {
                    found ??= new(position + 1, raised);
                }
            }
        }

        return found is null ? null : found with { Offset = offset };
    }

    /// <summary>A c such that the coefficient at n is O(tⁿ⁺ᶜ), if it is a twist, or else O(tᶜ).</summary>
    private (bool IsTwist, int Least) Growth(Binder band, Evaluator<LadderOperator<Series<T>>> evaluator)
    {
        var point = band.FreeNames().ToDictionary(name => name, Value<Series<T>> (name) => evaluator.Variables[name] is Value<LadderOperator<Series<T>>>.Exact index
            ? new Value<Series<T>>.Exact(index.Number)
            : evaluator.Scalar(new Symbol(name)) is { IsScalar: true } number ? number.Scalar : throw NoTwist());
        var levels = IndexRegion.Empty.Ray(band.Variable, IndexRegion.Zero, 1);
        var order = series.Ranges.BoundsAt(new(evaluator.Library, series, point)).Of(band.Body, levels).Low;
        return levels.Least(order - levels.Counter) is { } least ? (true, (int)least.Floor()) : (false, (int)(levels.Least(order) ?? throw NoTwist()).Floor());
    }

    /// <param name="End">The number of factors up to and including it.</param>
    /// <param name="Raised">How far those factors can raise the level.</param>
    /// <param name="Offset">A c such that all terms of the product that pass it at level n are O(tⁿ⁺ᶜ).</param>
    private sealed record Twist(int End, int Raised, int Offset = 0);
}
