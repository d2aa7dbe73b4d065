using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Symbolic.Calculus;

/// <summary>
/// Expands the body of a limit, deriv or coeff so that a sum such as exp(x) − exp(a) starts at order 1 about x = a. Rounding
/// would leave a constant term that cannot be told from 0, and no difference quotient would have a limit.
/// </summary>
internal sealed class VanishingSums<T>(Arguments<T> arguments) where T : IRing<T>
{
    private const int LargestSum = 100;
    private const int MostTerms = 50;

    private readonly Binder binder = (Binder)arguments.Call;

    /// <param name="domain">The ring of series.</param>
    /// <param name="variables">The point in that ring, with the binder's variable. The sums are added to it under names of their own.</param>
    public Value<Series<T>> Expand(SeriesDomain<T> domain, Dictionary<string, Value<Series<T>>> variables)
    {
        Evaluator<Series<T>> Evaluator() => new(arguments.Evaluator.Library, domain, variables);

        Formula Settle(Formula part)
        {
            if (part is Binder || (part.NameMask & Symbol.MaskOf(binder.Variable)) == 0)
            {
                return part;
            }

            var settled = part.With([.. part.Children.Select(Settle)]);
            if (!Vanishes(part) || Evaluator().Scalar(settled) is not { Valuation: 0, Coefficients: [_, .. var rest] } sum)
            {
                return settled;
            }

            var name = $"{binder.Variable}#{variables.Count}";
            variables[name] = new Series<T>(rest.ToArray(), 1, sum.Precision, sum.Terms, arguments.Domain.One.RingZero);
            return new Symbol(name);
        }

        var hasRounding = binder.Body.Nodes().Any(node => node is Call call ? IsRounded(call) : node is Binary(Operation.Power, _, not Number));
        var body = hasRounding && arguments.Domain.IsAnalytic ? Settle(binder.Body) : binder.Body;
        return Evaluator().Evaluate(body);
    }

    private static bool IsRounded(Call call) => call.IsIrrational() || call.Name is "qp" or "inf";

    /// <summary>The formula as a rational function of its variables and of the functions in it, each of which counts as one more variable.</summary>
    private static RationalFunction Form(Formula formula)
    {
        var form = formula switch
        {
            Number number => RationalFunction.One.Constant(number.Value),
            Symbol symbol => RationalFunction.Variable(symbol.Name),
            Negation negation => -Form(negation.Operand),
            Binary(Operation.Add, var a, var b) => Form(a) + Form(b),
            Binary(Operation.Subtract, var a, var b) => Form(a) - Form(b),
            Binary(Operation.Multiply, var a, var b) => Form(a) * Form(b),
            Binary(Operation.Divide, var a, var b) => Form(a) / Form(b),
            _ => RationalFunction.Variable($"{(formula as Call)?.Name ?? "^"}({string.Join(", ", formula.Children.Select(Form))})"),
        };
        return form.Numerator.Terms.Count <= MostTerms ? form : throw new NotEvaluableException("a sum is too long to multiply out");
    }

    /// <summary>Whether a sum has a value at the point, and its terms cancel there whatever the functions in it are.</summary>
    private bool Vanishes(Formula part)
    {
        if (part is not Binary { Operation: Operation.Add or Operation.Subtract, Size: <= LargestSum } || part.Nodes().All(node => node is not (Call or Binary { Operation: Operation.Power })))
        {
            return false;
        }

        try
        {
            var atPoint = part.Replace(binder.Variable, arguments.Formula("point"));
            return atPoint.Nodes().All(IsNumber) && Form(atPoint).IsZero && arguments.Evaluator.Scalar(atPoint).PivotWeight == 0;
        }
        catch (Exception failure) when (failure is InputException or NotEvaluableException and not BudgetException)
        {
            return false;
        }
    }

    private bool IsNumber(Formula node) => node switch
    {
        Symbol symbol => arguments.Evaluator.Variables[symbol.Name] is var value
            && (value is Value<T>.Exact || (value is Value<T>.Scalar(var x) && arguments.Domain.IsNumber(x))),
        Call call => IsRounded(call),
        _ => node is Number or Negation or Binary,
    };
}
