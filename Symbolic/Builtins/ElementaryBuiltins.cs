using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>Constants and elementary functions.</summary>
internal sealed class ElementaryBuiltins : IBuiltins
{
    private static readonly Formula I = new Call("I", []);
    private static readonly Formula Two = Formula.Of(2);

    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("I", "The imaginary unit", a => a.Domain.ImaginaryUnit) { Kind = _ => Kind.Complex, Traits = Traits.Elementary },
        new("pi", "The constant π, unless the claim declares the name", a => a.Domain.Pi) { Kind = _ => Kind.Real, Traits = Traits.Elementary },
        new("inf", "Infinity, as a bound or as the index of qp", _ => new Value<T>.Infinity(1))
        {
            Kind = _ => new Kind.Infinity(),
            Traits = Traits.Infinite | Traits.Transcendental,
        },
        new("abs(z)", "The absolute value", Modulus)
        {
            Kind = a => a.Scalar("z") switch { Element.Operator => Kind.Operator, Element.Integer => Kind.Integer, _ => Kind.Real },
            Traits = Traits.Elementary | Traits.Piecewise,
            Typeset = call => call.Compact("z").Within("||"),
            Mathematica = "Abs",
        },
        new("sqrt(z)", "The principal square root", a => a.Domain.Elementary("sqrt", a["z"]))
        {
            Kind = a => a.OfScalars(),
            Needs = call => [new Requirement.OffCut(call["z"])],
            Traits = Traits.Elementary | Traits.Transcendental | Traits.Piecewise,
            Typeset = call => new(BoxKind.Root, "", [call.Compact("z")]),
            Outline = Outline.Open,
            Mathematica = "Sqrt",
        },
        new("exp(z)", "The exponential; exp(k*log(z)) is z^k in every ring", a => a.Arithmetic.Exp(a.Value("z")))
        {
            Kind = KindOfExponential,
            Traits = Traits.Elementary | Traits.Transcendental,
            Typeset = call => Box.Word("e").Sup(call.Compact("z")),
            Outline = Outline.Open,
            Mathematica = "Exp",
        },
        new("log(z)", "The principal logarithm", a => new Value<T>.Logarithm([(Arithmetic<T>.One, a.Value("z"))]))
        {
            Kind = KindOfLogarithm,
            Needs = call => [new Requirement.Invertible(call["z"]), new Requirement.OffCut(call["z"])],
            Traits = Traits.Elementary | Traits.Transcendental | Traits.Piecewise,
            Typeset = call => call.Upright(),
            Mathematica = "Log",
        },
        new("sin(z)", "The sine", a => Circular(a, "sin", atZero: Arithmetic<T>.Zero))
        {
            Kind = KindOfCircular,
            Traits = Traits.Elementary | Traits.Transcendental,
            Definition = call => (Exp(I * call["z"]) - Exp(-I * call["z"])) / (Two * I),
            Typeset = call => call.Upright(),
            Mathematica = "Sin",
        },
        new("cos(z)", "The cosine", a => Circular(a, "cos", atZero: Arithmetic<T>.One))
        {
            Kind = KindOfCircular,
            Traits = Traits.Elementary | Traits.Transcendental,
            Definition = call => (Exp(I * call["z"]) + Exp(-I * call["z"])) / Two,
            Typeset = call => call.Upright(),
            Mathematica = "Cos",
        },
        new("conj(z)", "The complex conjugate; of a matrix, entry by entry", Conjugate)
        {
            Kind = a => a.Operand("z").Element == Element.Operator ? throw a.Refusal("conj takes numbers, not operators") : a["z"],
            Traits = Traits.Elementary | Traits.Piecewise,
            Typeset = call => new(BoxKind.Accent, "overline", [call.Compact("z")]),
            Mathematica = "Conjugate",
        },
    ];

    private static Call Exp(Formula z) => new("exp", [z]);

    private static Value<T> Modulus<T>(Arguments<T> arguments) where T : IRing<T> =>
        arguments.Value("z") is Value<T>.Exact z ? new Value<T>.Exact(z.Number.Abs()) : arguments.Domain.Elementary("abs", arguments["z"]);

    private static Value<T> Circular<T>(Arguments<T> arguments, string name, Value<T> atZero) where T : IRing<T> =>
        arguments.Value("z") is Value<T>.Exact { Number.IsZero: true } ? atZero : arguments.Domain.Elementary(name, arguments["z"]);

    private static Value<T> Conjugate<T>(Arguments<T> arguments) where T : IRing<T> => arguments.Value("z") switch
    {
        Value<T>.Exact real => real,
        Value<T>.Grid grid => grid.Matrix.Map(entry => entry.IsZero ? entry : arguments.Domain.Elementary("conj", entry)),
        _ => arguments.Domain.Elementary("conj", arguments["z"]),
    };

    private static Kind.Scalar KindOfCircular(KindArguments arguments) => new(Kind.Widest(arguments.Scalar("z"), Element.Real));

    private static Kind KindOfLogarithm(KindArguments arguments)
    {
        var kind = OperationKinds.Square(arguments.Call, arguments.Operand("z"), "logarithm").Widened(Element.Complex);
        return kind with { Logarithms = kind is Kind.Grid || kind.IsOperator ? [arguments.Formula("z")] : [] };
    }

    /// <summary>exp(log a + log b) is a·b only if a and b commute.</summary>
    private static Kind.Scalar KindOfExponential(KindArguments arguments)
    {
        var element = arguments.Scalar("z");
        arguments.RequireCommuting(arguments["z"].Logarithms, "their logarithms cannot be combined under exp");
        return new(Kind.Widest(element, Element.Real));
    }
}
