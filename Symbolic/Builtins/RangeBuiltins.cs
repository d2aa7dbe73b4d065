using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>Sums and products over a range of integers.</summary>
internal sealed class RangeBuiltins : IBuiltins
{
    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("sum(k, lo, hi, term)", "The sum over k from lo to hi; 0 if hi < lo", a => Fold(a, Arithmetic<T>.Zero, a.Arithmetic.Add), binds: true)
        {
            Kind = KindOfRange,
            Indices = ["lo", "hi"],
            Needs = NeedsOfRange,
            Typeset = call => call.Range("∑"),
            Outline = Outline.ReachesRight,
        },
        new("prod(k, lo, hi, term)", "The product over k from lo to hi, from left to right; 1 if hi < lo",
            a => Fold(a, Arithmetic<T>.One, a.Arithmetic.Multiply), binds: true)
        {
            Kind = KindOfRange,
            Indices = ["lo", "hi"],
            Needs = NeedsOfRange,
            Typeset = call => call.Range("∏"),
            Outline = Outline.ReachesRight,
        },
    ];

    private static Value<T> Fold<T>(Arguments<T> arguments, Value<T> neutral, Func<Value<T>, Value<T>, Value<T>> combine) where T : IRing<T>
    {
        if (arguments.Value("lo") is Value<T>.Infinity(1) || arguments.Value("hi") is Value<T>.Infinity(-1))
        {
            throw new InputException("a lower bound cannot be inf, nor an upper bound -inf");
        }

        if (arguments.Value("lo") is Value<T>.Infinity || arguments.Value("hi") is Value<T>.Infinity)
        {
            return arguments.Domain.InfiniteRange((Binder)arguments.Call, arguments.Evaluator);
        }

        var (first, last) = (arguments.Integer("lo"), arguments.Integer("hi"));
        var result = first <= last ? neutral : EmptyRange.Of(arguments);
        for (var k = first; k <= last; k++)
        {
            result = combine(result, arguments.Body(k));
        }

        return result;
    }

    private static IEnumerable<Requirement> NeedsOfRange(ResolvedCall call)
    {
        static bool IsInfinite(Formula bound) => bound is Call("inf", _) || (bound is Negation negation && IsInfinite(negation.Operand));

        string[] finite = [.. ((string[])["lo", "hi"]).Where(name => !IsInfinite(call[name]))];
        return finite.Length == 2 ? call.Integers(finite) : [.. call.Integers(finite), new Requirement.Converges(call.Node)];
    }

    /// <summary>A sum or product has the kind of its terms, also if there are none.</summary>
    private static Kind KindOfRange(KindArguments arguments)
    {
        var (binder, low, high) = ((Binder)arguments.Call, arguments.Bound("lo"), arguments.Bound("hi"));
        var term = arguments.Term(Kind.Integer);
        if (term is not Kind.Grid grid)
        {
            return arguments["lo"] is Kind.Infinity || arguments["hi"] is Kind.Infinity ? term.Widened(Element.Real) : term;
        }

        // The columns of a product are those of its last factor.
        var last = binder.Name == "prod" && !Equals(grid.Rows, grid.Columns) ? high : low;
        return grid with
        {
            Rows = Dimensions.At(grid.Rows, binder.Variable, low),
            Columns = Dimensions.At(grid.Columns, binder.Variable, last),
            Auxiliary = Dimensions.At(grid.Auxiliary, binder.Variable, low),
        };
    }
}
