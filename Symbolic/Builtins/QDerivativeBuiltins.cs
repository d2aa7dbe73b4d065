using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>The q-derivative D f(x) = (f(x) − f(qx))/x, without Jackson's factor 1/(1 − q).</summary>
internal sealed class QDerivativeBuiltins : IBuiltins
{
    private const int HighestOrder = 200;

    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("qderiv(x, point, n, base, f)", "Dⁿf at a point other than 0, where D f(x) = (f(x) - f(base*x))/x", Differentiate, binds: true)
        {
            Kind = a => a.Expanded(a.Indexed("n").Element),
            Indices = ["n"],
            Needs = NeedsOf,
            Traits = Traits.AtPoint,
            Typeset = TypesetOf,
            Outline = Outline.Open,
        },
    ];

    private static Value<T> Differentiate<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (n, x, q, arithmetic) = (arguments.Integer("n", 0, HighestOrder), arguments["point"], arguments["base"], arguments.Arithmetic);
        var values = q.Powers(n + 1).Select(power => arguments.Body(power * x)).ToArray();
        if (n == 0)
        {
            return values[0];
        }

        // After j steps, values[r] is xʲ·(Dʲf)(qʳx).
        var inversePowers = (n > 1 ? q.Inverse() : q).Powers(n);
        for (var step = 1; step <= n; step++)
        {
            for (var r = 0; r <= n - step; r++)
            {
                values[r] = arithmetic.Multiply(inversePowers[r], arithmetic.Add(values[r], arithmetic.Negate(values[r + 1])));
            }
        }

        return arithmetic.Multiply(arguments.Domain.Power(x, -n), values[0]);
    }

    private static IEnumerable<Requirement> NeedsOf(ResolvedCall call) =>
    [
        .. call.Counts("n", 0),
        new Requirement.NotZero(call["point"]) { When = Requirement.Exceeds(call["n"], 0) },
        new Requirement.NotZero(call["base"]) { When = Requirement.Exceeds(call["n"], 1) },
    ];

    private static Box TypesetOf(WrittenCall call)
    {
        var variables = call["base"] is Symbol { Name: "q" } ? call.Listed("x") : call.Listed("x", "base");
        return call.Derivative(Box.Letter("D").Sub(variables).Sup(call.Compact("n")));
    }
}
