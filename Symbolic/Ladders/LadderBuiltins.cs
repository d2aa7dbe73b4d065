using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Ladders.Traces;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Ladders;

/// <summary>Built-ins for claims that declare <c>ladders</c>.</summary>
internal sealed class LadderBuiltins : IBuiltins
{
    public static ILadders<T> LaddersOf<T>(Arguments<T> arguments) where T : IRing<T> =>
        arguments.Domain as ILadders<T> ?? throw new InputException($"{arguments.Call} needs the field 'ladders'");

    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("vacuum", "The projector on the lowest state: f*vacuum is a ket and vacuum*f a bra", a => LaddersOf(a).Vacuum)
        {
            Kind = _ => Kind.Operator,
            Traits = Traits.OnLadders,
        },
        new("band(n, shift, c)", "The operator that takes state n of the first ladder to c times state n + shift", a => Band(a, 0), binds: true)
        {
            Kind = KindOfBand,
            Needs = call => call.Integers("shift"),
            Traits = Traits.OnLadders,
        },
        new("band2(n, shift, c)", "The same on the second ladder", a => Band(a, 1), binds: true)
        {
            Kind = KindOfBand,
            Needs = call => call.Integers("shift"),
            Traits = Traits.OnLadders,
        },
        new("element(op, row, column)", "The matrix element of an operator between two states, each a list such as [n1, n2]", MatrixElement)
        {
            Kind = a => a.Operand("op") with { Element = Element.Complex },
            Needs = call => [.. NeedsOfState(call["row"]), .. NeedsOfState(call["column"])],
            Traits = Traits.OnLadders,
            Typeset = call => Box.Row(call.Items("row").Within("⟪‖"), call.Operand("op"), call.Items("column").Within("‖⟫")),
            Outline = Outline.Open,
        },
        new("laddertrace(m)", "The trace over the ladders, entry by entry", LadderTrace.Of)
        {
            Kind = a => a.Operand("m") with { Element = Element.Complex },
            Needs = call => [new Requirement.Converges(call.Node)],
            Traits = Traits.OnLadders,
            Typeset = call => Box.Row(Box.Word("Tr").Sub(Box.Word("ladders")), call.Full("m").Within("[]")),
        },
        new("dual(op)", "The operator transposed on the ladders", a => EachEntry(a, LaddersOf(a).Transpose))
        {
            Kind = a => a.Operand("op"),
            Typeset = call => call.Base("op").Sup(Box.Word("t")),
        },
    ];

    /// <summary><c>band(n, 1, 1)</c> is the raising operator itself, and so has the lowering one as its inverse.</summary>
    private static T Band<T>(Arguments<T> arguments, int ladder) where T : IRing<T>
    {
        var (ladders, shift) = (LaddersOf(arguments), arguments.Integer("shift", -1_000, 1_000));
        var band = ladders.Band(ladder, shift, arguments);
        return shift == 1 && arguments.Formula("c").Equals(Formula.Of(1)) ? ladders.Raising(ladder) : band;
    }

    /// <summary>Between a bra and a ket lie infinitely many states. The sum over them can still be a series in a twist.</summary>
    private static Value<T> MatrixElement<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (ladders, row, column) = (LaddersOf(arguments), State(arguments, "row"), State(arguments, "column"));
        try
        {
            return EachEntry(arguments, entry => ladders.Element(entry, row, column));
        }
        catch (TruncationException) when (ladders is ITwistedTraces<T> twisted)
        {
            if (twisted.Element(arguments.Formula("op"), row, column, arguments.Evaluator) is { } series)
            {
                return series;
            }

            throw;
        }
    }

    private static Value<T> EachEntry<T>(Arguments<T> arguments, Func<T, T> map) where T : IRing<T> =>
        arguments.Value("op") is Value<T>.Grid grid ? grid.Matrix.Map(map) : map(arguments["op"]);

    private static int[] State<T>(Arguments<T> arguments, string name) where T : IRing<T> =>
        [.. arguments.List(name).Select(n => arguments.Arithmetic.AsInteger(n) ?? throw new InputException("a state is a list of integers"))];

    private static IEnumerable<Requirement> NeedsOfState(Formula state) =>
        WrittenCall.Entries(state).SelectMany(n => (Requirement[])[new Requirement.Integer(n), Requirement.AtLeast(n, 0)]);

    private static Kind KindOfBand(KindArguments arguments)
    {
        arguments.Index("shift");
        OperationKinds.Scalar(arguments.Call.Children[^1], arguments.Body(Kind.Integer));
        return Kind.Operator;
    }
}
