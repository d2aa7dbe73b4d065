using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Tex;
using Nodes = System.Collections.Generic.IReadOnlyList<AsepProofs.Symbolic.Syntaxes.Tex.TexNode>;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>A difference operator in its usual meaning. That a document means it so is a guess, until a display that has it holds.</summary>
/// <param name="Name">What it is called among the shapes.</param>
/// <param name="Meaning">Its formula, for the reader.</param>
internal sealed record DifferenceOperator(string Name, string Meaning)
{
    public static readonly DifferenceOperator Forward = new("forward", "Delta f(x) is f(x + 1) - f(x)");
    public static readonly DifferenceOperator Backward = new("backward", "nabla f(x) is f(x) - f(x - 1)");
    public static readonly DifferenceOperator Jackson = new("jackson", "D_q f(x) is (f(x) - f(q*x))/((1 - q)*x)");
    public static readonly DifferenceOperator InverseJackson = new("inversejackson", "D_(1/q) f(x) is (f(x) - f(x/q))/((1 - 1/q)*x)");
    public static readonly DifferenceOperator Central = new("central", "delta_q f(z) is f(q^(1/2)*z) - f(q^(-1/2)*z), where x = (z + 1/z)/2");
    public static readonly DifferenceOperator AskeyWilson = new("askeywilson", "D_q f is delta_q f/delta_q x, the operator of Askey and Wilson");

    private static readonly DifferenceOperator[] All = [Forward, Backward, Jackson, InverseJackson, Central];

    /// <summary>Its arguments are its order and its operand.</summary>
    public Shape Shape => new(Name, Signs: "[,");

    public static DifferenceOperator? Of(Shape shape) => Array.Find(All, known => known.Shape == shape);

    /// <summary>The operator that stands at a position before an operand, with the number of its nodes and its power.</summary>
    public static (DifferenceOperator Sign, int Length, Nodes? Order)? At(List<TexNode> nodes, int at)
    {
        var inBrackets = nodes[at] is TexFence { Open: "(" } fence && fence.Items.Bare() is [_, ..] items && Symbol(items, 0) is { } inner && inner.Length == items.Count;
        if ((inBrackets ? (Symbol(((TexFence)nodes[at]).Items.Bare(), 0)!.Value.Sign, 1) : Symbol(nodes, at)) is not var (sign, length))
        {
            return null;
        }

        var order = nodes.ElementAtOrDefault(at + length) as TexScript;
        length += order is null ? 0 : 1;
        var hasOperand = order is not { IsRaised: false } && nodes.ElementAtOrDefault(at + length) switch
        {
            TexFence operand => operand.Open == "[",
            TexAtom { Letter: "x" } when sign == Central => true,
            TexAtom { Letter: "q" } => nodes.ElementAtOrDefault(at + length + 1) is TexScript,
            { } node when TexName.Of(node) is not null => Mention.At(nodes, at + length) is { Brackets: not null } || At(nodes, at + length) is not null,
            _ => false,
        };
        return hasOperand ? (sign, length, order?.Items) : null;
    }

    /// <summary>Its value on a formula in x, in which <paramref name="at"/> puts another point for x.</summary>
    public Formula Apply(Formula order, Symbol x, Formula operand, Func<Formula, Formula> at)
    {
        var q = this == InverseJackson ? Tidy.One / Calls.Q : Calls.Q;
        var k = Rewriting.Unused("k", order, operand);
        return (Name, order.Equals(Tidy.One)) switch
        {
            ("forward", true) => at(x + Tidy.One) - operand,
            ("backward", true) => operand - at(x - Tidy.One),
            ("forward", _) => Calls.Of("sum", k, Tidy.Zero, order, (-Tidy.One).Pow(order - k) * Calls.Of("binom", order, k) * at(x + k)),
            ("backward", _) => Calls.Of("sum", k, Tidy.Zero, order, (-Tidy.One).Pow(k) * Calls.Of("binom", order, k) * at(x - k)),
            ("central", _) => throw new InputException("delta_q is read only on functions of x = cos(theta)"),
            (_, true) => (operand - at(q * x)) / ((Tidy.One - q) * x),
            _ => Calls.Of("qderiv", x, x, order, q, operand) / (Tidy.One - q).Pow(order),
        };
    }

    /// <summary>Its value on a formula in x = cos(angle), in which <paramref name="turned"/> adds to the angle.</summary>
    public Formula ApplyOnCircle(Formula order, Formula angle, Func<Formula, Formula> turned)
    {
        if (!order.Equals(Tidy.One))
        {
            throw new InputException("a power of the operator of Askey and Wilson is not read");
        }

        var step = Calls.ImaginaryUnit * Calls.Of("log", Calls.Q) / Formula.Of(2);
        var difference = turned(-step) - turned(step);
        return this == Central ? difference : difference / (Calls.Of("cos", angle - step) - Calls.Of("cos", angle + step));
    }

    private static (DifferenceOperator Sign, int Length)? Symbol(List<TexNode> nodes, int at)
    {
        var subscript = (nodes.ElementAtOrDefault(at + 1) as TexScript) is { IsRaised: false } script ? script.Items.Bare() : null;
        var isD = TexName.Of(nodes[at]) is { Stem: "D", Accent: "" or "cal" };
        return (nodes[at], subscript) switch
        {
            (TexAtom { Text: @"\Delta" }, null) => (Forward, 1),
            (TexAtom { Text: @"\nabla" }, null) => (Backward, 1),
            (TexAtom { Text: @"\delta" }, [TexAtom { Text: "q" }]) => (Central, 2),
            (_, [TexAtom { Text: "q" }]) when isD => (Jackson, 2),
            (_, [TexAtom { Text: "q" }, TexScript { Items: [TexAtom { Text: "-" }, TexAtom { Text: "1" }] }]) when isD => (InverseJackson, 2),
            _ => null,
        };
    }
}
