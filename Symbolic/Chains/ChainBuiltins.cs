using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Chains;

/// <summary>Operators on a chain of L sites, and on one auxiliary space beside it.</summary>
internal sealed class ChainBuiltins : IBuiltins
{
    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("on(m, spaces…; L, states = 2)", "m on those spaces, the first as its outer index: the sites 1 to L, or the auxiliary space 0", On)
        {
            Kind = KindOfOn,
            Needs = NeedsOfOn,
            Typeset = TypesetOn,
            Outline = Outline.Open,
        },
        new("ptrace(m)", "The trace over the auxiliary space 0", a => AuxiliarySpace.Trace(a.Matrix("m")))
        {
            Kind = KindOfPartialTrace,
            Typeset = call => Box.Row(Box.Word("Tr").Sub(Box.Digits("0")), call.Full("m").Within("[]")),
        },
        new("tensor(i, lo, hi, m)", "The Kronecker product over i from lo to hi; m may be a row or a column", Tensor, binds: true)
        {
            Kind = KindOfTensor,
            Indices = ["lo", "hi"],
            Typeset = call => call.Range("⨂"),
            Outline = Outline.ReachesRight,
        },
    ];

    private static Value<T> On<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var chain = new Chain(arguments.Integer("L"), arguments.Integer("states"));
        var spaces = arguments.List("spaces").Select(space => SpaceNumber(arguments, space)).ToList();
        var local = arguments.Value("m") as Value<T>.Grid;
        if (chain.Misfit(spaces, local?.Matrix.Rows, local?.Matrix.Columns) is { } misfit)
        {
            throw new InputException($"in {AsWritten(arguments)}: {misfit}");
        }

        return local is null ? Matrix.Scalar(chain.Side(auxiliary: 1), arguments["m"]) : chain.Embed(local.Matrix, spaces);
    }

    private static int SpaceNumber<T>(Arguments<T> arguments, Value<T> space) where T : IRing<T> =>
        arguments.Arithmetic.AsInteger(space) ?? throw (space is Value<T>.Scalar
            ? new NotEvaluableException($"in {AsWritten(arguments)}, a site is not known to be an integer: declare it in 'where', as i in 1..L")
            : new InputException($"in {AsWritten(arguments)}: each site must be a whole number"));

    private static string AsWritten<T>(Arguments<T> arguments) where T : IRing<T> =>
        $"on({arguments.Formula("m").Abridged()}, {string.Join(", ", arguments.Formula("spaces").Children)})";

    private static Value<T> Tensor<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (product, arithmetic) = (Arithmetic<T>.One, arguments.Arithmetic);
        for (int i = arguments.Integer("lo"), last = arguments.Integer("hi"); i <= last; i++)
        {
            var factor = arguments.Body(i);
            product = product is Value<T>.Grid left && factor is Value<T>.Grid right ? Kronecker(left.Matrix, right.Matrix) : arithmetic.Multiply(product, factor);
        }

        return product;
    }

    private static Matrix<T> Kronecker<T>(Matrix<T> left, Matrix<T> right) where T : IRing<T> =>
        Math.Max((long)left.Rows * right.Rows, (long)left.Columns * right.Columns) <= Limits.MatrixSide ? left.Kronecker(right) : throw Chain.TooLong();

    /// <summary>Whether a matrix fits its spaces depends on the length, and shows when it is evaluated.</summary>
    private static Kind.Grid KindOfOn(KindArguments arguments)
    {
        var (local, states, spaces) = (arguments.AsMatrix("m"), arguments.Index("states"), arguments.Formula("spaces").Children);
        var numbers = spaces.Select(Dimensions.AsNumber).ToList();
        var sites = states.Pow(arguments.Index("L"));
        if (arguments["m"] is Kind.Scalar || !numbers.Contains(Rational.Zero))
        {
            return new Kind.Grid(sites, sites, local.Element) { MayHaveAuxiliary = numbers.Contains(null) };
        }

        var auxiliary = Dimensions.Over(local.Rows, states.Pow(Formula.Of(spaces.Count - 1)));
        var side = Dimensions.Times(auxiliary, sites);
        return new Kind.Grid(side, side, local.Element) { MayHaveAuxiliary = true, Auxiliary = auxiliary };
    }

    private static Kind.Grid KindOfPartialTrace(KindArguments arguments)
    {
        var matrix = arguments.Matrix("m");
        return new Kind.Grid(Dimensions.Over(matrix.Rows, matrix.Auxiliary), Dimensions.Over(matrix.Columns, matrix.Auxiliary), matrix.Element);
    }

    /// <summary>A product of no factors is the number 1, so the kind is that of a product of some.</summary>
    private static Kind KindOfTensor(KindArguments arguments)
    {
        var (index, low, high) = (((Binder)arguments.Call).Variable, arguments.Index("lo"), arguments.Index("hi"));
        var count = high - low + Dimensions.One;
        Formula? Power(Formula? size) => size is null || size.FreeNames().Contains(index) ? null : size.Pow(count);

        return arguments.Term(Kind.Integer) switch
        {
            Kind.Grid when Dimensions.AsNumber(count) is { Sign: <= 0 } => Kind.Integer,
            Kind.Grid factor => new Kind.Grid(Power(factor.Rows), Power(factor.Columns), factor.Element),
            var scalar => scalar,
        };
    }

    /// <summary>The spaces are different, and each is a site or the auxiliary space.</summary>
    private static IEnumerable<Requirement> NeedsOfOn(ResolvedCall call)
    {
        var spaces = call["spaces"].Children;
        var exist = spaces.SelectMany(i => (Requirement[])[new Requirement.Integer(i), Requirement.AtLeast(i, 0), Requirement.AtMost(i, call["L"])]);
        var differ = spaces.SelectMany((i, position) => spaces.Take(position).Select(j => new Requirement.Holds(new(j, Relation.NotEqual, i))));
        return [.. call.Counts("L", 1), .. call.Counts("states", 1), .. exist, .. differ];
    }

    /// <summary>R₀,ᵢ(x) for a plain name with its arguments. Anything else takes brackets, lest the spaces be read as its own indices.</summary>
    private static Box TypesetOn(WrittenCall call)
    {
        static bool HasNoIndex(Box name) =>
            name.Kind is BoxKind.Letter or BoxKind.Word or BoxKind.Accent || name is { Kind: BoxKind.Scripts, Parts: [_, { IsEmpty: true }, _] };

        var spaces = call.Set.Arguments(call.Arguments.Skip(1));
        return (call["m"], call.Full("m")) switch
        {
            (Symbol, var name) when HasNoIndex(name) => name.Sub(spaces),
            (Call, { Kind: BoxKind.Row, Parts: [var name, { Kind: BoxKind.Fence, Text: "()" } arguments] })
                when HasNoIndex(name) && name.Kind != BoxKind.Word => Box.Row(name.Sub(spaces), arguments),
            (ListOf, var matrix) => matrix.Sub(spaces),
            (_, var other) => other.Within().Sub(spaces),
        };
    }
}
