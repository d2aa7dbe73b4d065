using AsepProofs.Numeric.Balls;
using AsepProofs.Numeric.QSeries;

namespace AsepProofs.Numeric.Integrals;

/// <summary>An integrand as a list of steps, each after its operands and none twice. It gives values at points and bounds on discs.</summary>
internal sealed class Tape
{
    private readonly List<Step> steps = [];
    private readonly Dictionary<Ball, EulerSeries> products = [];
    private readonly WorkingPrecision precision;
    private readonly Ball[] values;
    private readonly Enclosure[] enclosures;

    public Tape(Node root, WorkingPrecision precision)
    {
        this.precision = precision;
        root.Fold<Step>((node, left, right) =>
        {
            steps.Add(new(steps.Count, node, left?.Index ?? 0, right?.Index ?? left?.Index ?? 0));
            return steps[^1];
        });
        precision.Spend(4L * steps.Count);
        values = [.. steps.Select(step => step.Node.Value!)];
        enclosures = [.. steps.Select(step => step.Node.Value is { } value ? Enclosure.Of(value) : default)];
        HasForeignParts = steps.Exists(step => step.Node.Foreign is not null);
    }

    public IReadOnlyList<Step> Steps => steps;

    /// <summary>Whether a bound costs about as much as a value. Otherwise it costs far less.</summary>
    public bool HasForeignParts { get; }

    /// <param name="x">The variable.</param>
    /// <param name="known">A node whose value the caller has at less cost.</param>
    public Ball At(Ball x, (Node Node, Ball Value)? known = null)
    {
        foreach (var (index, node, left, right) in steps)
        {
            values[index] = node.Op switch
            {
                Op.Constant => values[index],
                Op.Variable => x,
                _ when node.Equals(known?.Node) => known.Value.Value,
                Op.Foreign => node.Foreign!.At(values[left]),
                Op.Pochhammer => BallDomain.Remember(products, values[right], q => new(q)).At(values[left]),
                _ => node.Op.At(values[left], values[right]),
            };
        }

        return values[^1];
    }

    public Enclosure On(Complex centre, double radius) => AllOn(centre, radius)[^1];

    /// <summary>The enclosure of every step. The next call overwrites them.</summary>
    public Enclosure[] AllOn(Complex centre, double radius)
    {
        precision.Spend(1 + steps.Count / 4);
        foreach (var (index, node, left, right) in steps)
        {
            if (node.Op != Op.Constant)
            {
                enclosures[index] = node.Op == Op.Variable ? new(centre, radius) : Enclose(node, enclosures[left], enclosures[right]);
            }
        }

        return enclosures;
    }

    /// <summary>One step, on enclosures of its operands.</summary>
    public Enclosure Enclose(Node node, Enclosure a, Enclosure b)
    {
        var factors = 0;
        var result = node.Op switch
        {
            Op.Add => a + b,
            Op.Subtract => a - b,
            Op.Multiply => a * b,
            Op.Inverse => a.Inverse(),
            Op.IntegerPower => Ring.Power(a, (long)node.Right!.Value!.Exact!.Re),
            Op.Power => (b * a.Log()).Exp(),
            Op.Exp => a.Exp(),
            Op.Log => a.Log(),
            Op.Sin => a.Sin(),
            Op.Cos => a.Cos(),
            Op.Abs => a.Abs(),
            Op.Real => a,
            Op.ExpQuotient => a.ExpQuotient(),
            Op.LogQuotient => a.LogQuotient(),
            Op.SinQuotient => a.SinQuotient(),
            Op.ReciprocalGamma => a.ReciprocalGamma(out factors),
            Op.Pochhammer => a.Pochhammer(b, out factors),
            _ => node.Foreign!.On(a),
        };
        precision.Spend(factors);
        return result;
    }

    /// <summary>A node, with its own place and those of its operands.</summary>
    internal sealed record Step(int Index, Node Node, int Left, int Right);
}
