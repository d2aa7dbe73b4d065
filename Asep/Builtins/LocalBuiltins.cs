using AsepProofs.Asep.Operators;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Ladders;

namespace AsepProofs.Asep.Builtins;

/// <summary>The objects on one or two sites, and the operators on the auxiliary spaces.</summary>
internal sealed class LocalBuiltins : IBuiltins
{
    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("bond(mu; q)", "The 4×4 jump matrix of one bond", a => MarkovMatrix.Bond(a["q"], a.Fugacity("mu")))
        {
            Kind = a => AsepKinds.Square(Formula.Of(4), a.ScalarsExcept()),
        },
        new("X(x, y, S = S, A = A)", "The Lax matrix X, with e = S(1 - xyA) and d = S⁻¹(1 - A)",
            a => LaxOperator.X(a["x"], a["y"]).In(a["S"], a["A"]))
        {
            Kind = AsepKinds.OnSite,
        },
        new("Xhat(x, y, S = S, A = A; q)", "X̂, which the commutator with a bond produces",
            a => LaxOperator.Hat(a["x"], a["y"], a["q"]).In(a["S"], a["A"]))
        {
            Kind = AsepKinds.OnSite,
        },
        new("Xbar(x, y, S = S, A = A; q)", "X̄, the contragredient form (29)", a => LaxOperator.Bar(a["x"], a["y"], a["q"]).In(a["S"], a["A"]))
        {
            Kind = AsepKinds.OnSite,
        },
        new("Xcut(k, x, y; q)", "X on the first k auxiliary states: 2k×2k, with the site as the outer index",
            a => LaxOperator.X(a["x"], a["y"]).Truncated(a.Integer("k", 1, ChainArguments.LargestDimension), a["q"]))
        {
            Kind = AsepKinds.CutLax,
            Needs = call => call.Counts("k", 1),
        },
        new("Xbarcut(k, x, y; q)", "X̄ on the first k auxiliary states",
            a => LaxOperator.Bar(a["x"], a["y"], a["q"]).Truncated(a.Integer("k", 1, ChainArguments.LargestDimension), a["q"]))
        {
            Kind = AsepKinds.CutLax,
            Needs = call => call.Counts("k", 1),
        },
        new("Lax(a, b, c, d, S = S, A = A)", "L, the first factor of X",
            a => LaxOperator.Factor(a["a"], a["b"], a["c"], a["d"]).In(a["S"], a["A"]))
        {
            Kind = AsepKinds.OnSite,
        },
        new("Laxtilde(a, b, c, d, S = S, A = A)", "L̃, the second factor of X",
            a => LaxOperator.TildeFactor(a["a"], a["b"], a["c"], a["d"]).In(a["S"], a["A"]))
        {
            Kind = AsepKinds.OnSite,
        },
        new("gauge(ladder, xy; q)", "f of (30) on ladder 1 or 2, normalised to (xy)ₙ/(q)ₙ",
            a => Exchange(a).F(a.Integer("ladder", 1, 2) - 1, a["xy"]))
        {
            Kind = AsepKinds.Operator,
        },
        new("gminus(y, y'; q)", "g⁻ of (31), on two ladders", a => Exchange(a).GMinus(a["y"], a["y'"]))
        {
            Kind = AsepKinds.Operator,
        },
        new("gplus(x, x'; q)", "g⁺ of (32), on two ladders", a => Exchange(a).GPlus(a["x"], a["x'"]))
        {
            Kind = AsepKinds.Operator,
        },
        new("Ry(x, y, x', y'; q)", "The operator (35) that exchanges y and y′, normalised on the lowest state",
            a => Exchange(a).Ry(a["y"], a["x'"], a["y'"]))
        {
            Kind = AsepKinds.Operator,
        },
        new("Rx(x, y, x', y'; q)", "The operator (36) that exchanges x and x′, normalised likewise", a => Exchange(a).Rx(a["x"], a["y"], a["x'"]))
        {
            Kind = AsepKinds.Operator,
        },
        new("R(x, y, x', y'; q)", "The R matrix (38), normalised likewise", a => Exchange(a).R(a["x"], a["y"], a["x'"], a["y'"]))
        {
            Kind = AsepKinds.Operator,
        },
    ];

    private static ExchangeOperator<T> Exchange<T>(Arguments<T> arguments) where T : IRing<T> =>
        new(arguments.Domain, LadderBuiltins.LaddersOf(arguments), arguments["q"]);
}
