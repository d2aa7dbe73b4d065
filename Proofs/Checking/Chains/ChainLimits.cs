using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>Reads <c>limit</c>, <c>deriv</c> and <c>coeff</c> of a matrix product, through its <see cref="Expansion"/>.</summary>
internal sealed class ChainLimits(ChainReader reader, AlgebraReader local, Setting setting)
{
    /// <summary>For log m it is m⁻¹·dm/dx, which is regular only where m is regular and has an inverse.</summary>
    public ChainValue Limit(Binder limit, ReadingScope scope)
    {
        var order = limit.Name == "coeff" ? scope.Linear(limit.Arguments[1]) : limit.Name == "deriv" ? 1 : 0;
        Unless(order.Variables.All(name => name == Positions.Length), "a limit depends on an integer");
        var isLogarithm = limit.Name == "deriv" && limit.Body is Call("log", _);
        var (body, expansion) = Expand(isLogarithm ? (Binder)limit.With([.. limit.Arguments, limit.Body.Children[0]]) : limit, scope);
        var coefficient = body.Map(entry => expansion.Coefficient(entry, order.Constant, order[Positions.Length]));
        return isLogarithm ? ChainReader.Over(body.Map(entry => expansion.Coefficient(entry, 0)), coefficient) : coefficient;
    }

    /// <summary>The body of a limit, with the way to expand it.</summary>
    public (ChainValue Body, Expansion Expansion) Expand(Binder limit, ReadingScope scope)
    {
        Unless(!scope.Integers.ContainsKey(limit.Variable) && !setting.IsOperator(limit.Variable) && scope.IsFreeOfIntegers(limit.Arguments[0]), "the variable of a limit has another role");
        var safe = limit.Avoiding(limit.Arguments[0]);
        var expansion = new Expansion(local.Scalars, safe.Variable, local.Number(limit.Arguments[0], scope));

        // A divisor that holds the bound variable says nothing of a parameter of that name.
        var body = local.Alphabet.InRange(() => true, () => reader.Read(safe.Body, scope));
        var integers = scope.Integers.Values.SelectMany(form => form.Variables).Append(Positions.Site).ToList();
        var hasInteger = body.Entries.SelectMany(entry => entry.Weights).SelectMany(weight => weight.Terms.Values).SelectMany(c => c.Value.Denominators)
            .Any(factor => factor.Has(safe.Variable) && factor.Highest.Powers.Any(power => integers.Exists(n => local.Scalars.Has(power.Variable, n))));
        Unless(body.Closed == 0 && !hasInteger, "a limit depends on an integer");
        return (body, expansion);
    }
}
