using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Numeric.Integrals;

/// <summary>
/// A part of an integrand that is left to the evaluator, such as a series, a determinant or an inner integral.
/// It is bounded by evaluating it on a wide ball, in a domain that refuses whatever may not be analytic there.
/// </summary>
internal sealed class ForeignFunction(Formula formula, string variable, Evaluator<Ball> evaluator, bool isMirrored = false)
{
    private const int RoughBits = 64;

    private Evaluator<Ball> Rough => field ??= RoughEvaluator();

    private WorkingPrecision Precision => evaluator.Domain.One.Precision;

    /// <summary>A part of the formula that is not analytic in one of these names, or in the variable of an inner integral.</summary>
    public static Formula? NotAnalytic(Formula formula, IReadOnlyList<string> names) => formula switch
    {
        _ when !formula.FreeNames().Any(names.Contains) => null,
        FreeCall or Symbolic.Formulas.Call("abs" or "conj" or "floor" or "kdelta", _) => formula,
        _ => formula.Children
            .Select(child => NotAnalytic(child, formula is Binder { Name: not ("sum" or "prod") } inner ? [.. names, inner.Variable] : names))
            .FirstOrDefault(part => part is not null),
    };

    /// <summary>The conjugate of the function at the conjugate point.</summary>
    public ForeignFunction Mirrored() => new(formula, variable, evaluator, !isMirrored);

    public Ball At(Ball x) => Apply(evaluator, x);

    public Enclosure On(Enclosure x)
    {
        if (!x.HasDisc)
        {
            return x.IsBounded ? Enclosure.Failure(Obstacle.NoBound) : x;
        }

        var rough = Rough.Domain.One.Precision;
        var before = rough.Spent;
        try
        {
            return Enclosure.Of(Apply(Rough, x.ToBall(rough)));
        }
        catch (Exception failure) when (failure is UndefinedException or LimitException or UnboundedException)
        {
            rough.Spend(WorkingPrecision.StepsForFailure);
            return Enclosure.Failure(failure is PoleException ? Obstacle.Pole : Obstacle.NoBound);
        }
        finally
        {
            Precision.Spend(rough.Spent - before);
        }
    }

    private Ball Apply(Evaluator<Ball> at, Ball x)
    {
        at.Domain.One.Precision.Spend(1 + formula.Size / 2);
        var value = at.Arithmetic.ToScalar(at.Evaluate(formula, variable, isMirrored ? x.Conjugate() : x));
        return isMirrored ? value.Conjugate() : value;
    }

    private Evaluator<Ball> RoughEvaluator()
    {
        var (precision, own) = (new WorkingPrecision(RoughBits, budget: Precision.Remaining), (BallDomain)evaluator.Domain);
        var point = evaluator.Variables.ToDictionary(v => v.Key, v => v.Value is Value<Ball>.Scalar(var x) ? x.At(precision) : v.Value);
        return new(evaluator.Library, new BallDomain(precision, own.Work) { FreeFunctions = own.FreeFunctions, OnlyEncloses = true }, point);
    }
}
