using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>Integrals over an interval and round a circle.</summary>
internal sealed class IntegralBuiltins : IBuiltins
{
    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("integral(t, lo, hi, f)", "The integral of f over a real interval; the bounds may be -inf and inf", Integrate, binds: true)
        {
            Kind = a => KindOfIntegral(a, Kind.Real, "lo", "hi"),
            Needs = call => [.. RealArguments(call.Node).Select(bound => new Requirement.Real(bound)), new Requirement.Converges(call.Node)],
            Traits = Traits.Integrates | Traits.OnlyTested,
            Typeset = call => Box.Row(Box.Limits("∫", call.Compact("lo"), call.Compact("hi")), call.ClosedOperand("f"), Box.Space, Differential(call, "t")),
            Outline = Outline.ReachesRight,
        },
        new("contour(z, centre, radius, f)", "The integral of f dz/(2πi), once anticlockwise round the circle", Integrate, binds: true)
        {
            Kind = a => KindOfIntegral(a, Kind.Complex, "centre", "radius"),
            Needs = call => [new Requirement.Real(call["radius"]), new Requirement.Holds(Requirement.Exceeds(call["radius"], 0)), new Requirement.Converges(call.Node)],
            Traits = Traits.Integrates | Traits.OnlyTested,
            Typeset = TypesetContour,
            Outline = Outline.ReachesRight,
        },
    ];

    /// <summary>The finite bounds of an integral, or the radius of a contour; nothing for any other node.</summary>
    public static IEnumerable<Formula> RealArguments(Formula node) => node switch
    {
        Binder { Name: "integral" } integral => integral.Arguments.Where(bound => bound is not (Call("inf", _) or Negation { Operand: Call("inf", _) })),
        Binder { Name: "contour", Arguments: [_, var radius] } => [radius],
        _ => [],
    };

    private static Value<T> Integrate<T>(Arguments<T> arguments) where T : IRing<T> => arguments.Domain.Integral((Binder)arguments.Call, arguments.Evaluator);

    private static Kind KindOfIntegral(KindArguments arguments, Kind variable, params string[] path)
    {
        var name = ((Binder)arguments.Call).Name;
        var elements = path.Where(part => name == "contour" || arguments[part] is not Kind.Infinity).Select(arguments.Scalar);
        return elements.Contains(Element.Operator) || arguments.Term(variable) is not Kind.Scalar { Element: < Element.Operator }
            ? throw arguments.Refusal($"{name} takes numbers, not matrices or operators")
            : Kind.Complex;
    }

    private static Box Differential(WrittenCall call, string variable) => Box.Row(Box.Word("d"), call.Full(variable));

    private static Box TypesetContour(WrittenCall call)
    {
        var offset = call["centre"] is Number { Value.IsZero: true } ? call["z"] : call["z"] - call["centre"];
        var circle = Box.Row(call.Set.Compact.Of(offset).Within("||"), Box.Infix("="), call.Compact("radius"));
        var measure = Box.Fraction(Differential(call, "z"), Box.Row(Box.Digits("2"), Box.Letter("π"), Box.Word("i")));
        return Box.Row(Box.Limits("∮", circle, Box.Empty), measure, Box.Space, call.Operand("f"));
    }
}
