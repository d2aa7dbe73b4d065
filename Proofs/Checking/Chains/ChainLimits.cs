using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>Reads <c>limit</c>, <c>deriv</c> and <c>coeff</c> of a matrix product, through its <see cref="Expansion"/>.</summary>
internal sealed class ChainLimits(ChainReader reader, AlgebraReader local, Setting setting)
{
    /// <summary>Whether it is Σₖ coeff(y, 0, k, F)·uᵏ for a chain F.</summary>
    public static bool IsLaurentSum(Binder sum) =>
        sum.Body is Binary(Operation.Multiply, Binder { Name: "coeff", Arguments: [Number { Value.IsZero: true }, Symbol order] } term, Binary(Operation.Power, var u, Symbol exponent))
        && order.Name == sum.Variable && exponent.Name == sum.Variable && term.Variable != sum.Variable
        && !term.Body.FreeNames().Concat(u.FreeNames()).Contains(sum.Variable) && ChainReader.HasChain(term.Body);

    /// <summary>For log m it is m⁻¹·dm/dx, which is regular only where m is regular and has an inverse.</summary>
    public ChainValue Limit(Binder limit, ReadingScope scope)
    {
        var order = limit.Name == "coeff" ? scope.Linear(limit.Arguments[1]) : limit.Name == "deriv" ? 1 : 0;
        Unless(order.Variables.All(name => name == Positions.Length), "a limit depends on an integer");
        var isLogarithm = limit.Name == "deriv" && limit.Body is Call("log", _);
        var (body, expansion, _) = Expand(isLogarithm ? (Binder)limit.With([.. limit.Arguments, limit.Body.Children[0]]) : limit, scope);
        var coefficient = body.Map(entry => expansion.Coefficient(entry, order.Constant, order[Positions.Length]));
        return isLogarithm ? ChainReader.Over(body.Map(entry => expansion.Coefficient(entry, 0)), coefficient) : coefficient;
    }

    /// <summary>If F is a polynomial in y and 1/y, and the sum runs over all the powers that it has, the sum is F at y = u.</summary>
    public ChainValue LaurentSum(Binder sum, ReadingScope scope)
    {
        var (body, expansion, y) = Expand((Binder)sum.Body.Children[0], scope);
        var point = sum.Body.Children[1].Children[0];
        Unless(scope.IsFreeOfIntegers(point) && local.IsNumber(point), "a polynomial is taken at a point that is no parameter");
        var (low, high, u) = (scope.Linear(sum.Arguments[0]), scope.Linear(sum.Arguments[1]), local.Number(point, scope));
        bool IsCovered(Automaton entry) => scope.Region.Implies(expansion.LowestOrder(entry) - low) && scope.Region.Implies(high - expansion.Degree(entry));
        Unless(body.Entries.All(IsCovered), "a polynomial may have a power outside the range of its sum");
        Fraction AtPoint(Fraction c) => c.Evaluate(name => name == y ? u : local.Scalars.Variable(name), u.RingOne);
        return body.Map(entry => entry.Map(weight => weight.Map(AtPoint)));
    }

    /// <summary>The body of a limit, with the way to expand it and the name of its variable.</summary>
    public (ChainValue Body, Expansion Expansion, string Variable) Expand(Binder limit, ReadingScope scope)
    {
        Unless(!scope.Integers.ContainsKey(limit.Variable) && !setting.IsOperator(limit.Variable) && scope.IsFreeOfIntegers(limit.Arguments[0]), "the variable of a limit has another role");
        var safe = limit.Avoiding(limit.Arguments[0]);
        var expansion = new Expansion(local.Scalars, safe.Variable, local.Number(limit.Arguments[0], scope));
        var body = reader.Read(safe.Body, scope);
        var integers = scope.Integers.Values.SelectMany(form => form.Variables).Append(Positions.Site).ToList();
        var hasInteger = body.Entries.SelectMany(entry => entry.Weights).SelectMany(weight => weight.Terms.Values).SelectMany(c => c.Value.Denominators)
            .Any(factor => factor.Has(safe.Variable) && factor.Highest.Powers.Any(power => integers.Exists(n => local.Scalars.Has(power.Variable, n))));
        Unless(body.Closed == 0 && !hasInteger, "a limit depends on an integer");
        return (body, expansion, safe.Variable);
    }
}
