namespace AsepProofs.Numeric.Integrals;

/// <summary>Cancels the linear factors of a product against each other, which removes a singular point such as that of (1 + 1/z)/(1 + z).</summary>
internal static class CommonFactors
{
    private const int MostFactors = 256;

    /// <summary>The same function, wherever it had a value.</summary>
    /// <param name="product">The integrand.</param>
    /// <param name="z">The node in which, or in whose inverse, a factor may be linear.</param>
    public static Node Cancel(Node product, Node z)
    {
        var factors = Factors(product, 1).Take(MostFactors + 1).ToList();
        var split = factors.SelectMany(factor => Monic(factor.Node, z).Select(part => (part.Node, Power: part.Power * factor.Power))).ToList();
        var powers = split.GroupBy(factor => factor.Node, factor => factor.Power).ToList();
        var cancels = powers.Exists(like => like.Key.Value is null && !like.Key.Equals(z) && like.Min() < 0 && like.Max() > 0);
        return factors.Count > MostFactors || !cancels ? product
            : powers.Select(like => like.Key.Pow(z.Number(like.Sum()))).Aggregate((a, b) => a * b);
    }

    private static IEnumerable<(Node Node, long Power)> Factors(Node node, long power) => node switch
    {
        { Op: Op.Multiply } => Factors(node.Left!, power).Concat(Factors(node.Right!, power)),
        { Op: Op.Inverse } => Factors(node.Left!, -power),
        { Op: Op.IntegerPower, Right.Value.Exact.Re: var n } when n * Math.Abs(power) < int.MaxValue => Factors(node.Left!, power * (long)n),
        _ => [(node, power)],
    };

    /// <summary>a + bz = b·(z + a/b), and a + b/z = a·(z + b/a)/z.</summary>
    private static (Node Node, long Power)[] Monic(Node factor, Node z) =>
        factor.LinearIn(z) is ({ Value.Exact: not null } a, { Value.Exact: { IsZero: false } } b) ? [(b, 1), (z + a / b, 1)]
        : factor.Value is null && factor.LinearIn(Node.Of(Op.Inverse, z)) is ({ Value.Exact.IsZero: false } c, { Value.Exact: not null } d)
            ? [(c, 1), (z + d / c, 1), (z, -1)]
        : [(factor, 1)];
}
