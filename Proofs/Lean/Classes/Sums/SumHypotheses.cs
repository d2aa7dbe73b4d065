using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes.Sums;

/// <summary>
/// Adds to a statement what the tactic <c>sums</c> needs to see that its divisors are not 0. A parameter that is added to integers, as a is
/// in rising(a, n), gives sums that must not be integers. The other parameters are generic.
/// </summary>
internal static class SumHypotheses
{
    /// <summary>For a formula that is written out, and that the tactic will meet.</summary>
    public static void Assume(Formula formula, ProofContext context)
    {
        var theorem = context.Theorem;
        bool IsParameter(string name) => theorem.Parameters.Contains(name);
        var arguments = formula.Nodes().OfType<Call>().Where(call => call.Name is "rising" or "binom").Select(call => call.Children[0]);
        var divisors = formula.Nodes().OfType<Binary>().Where(node => node.Operation == Operation.Divide).SelectMany(node => Factors(node.Right));
        var shifted = divisors.Where(factor => factor.FreeNames().Any(name => !IsParameter(name) || theorem.Fractional.Contains(name)));
        foreach (var form in arguments.Concat(shifted).Where(form => form.FreeNames().Any(IsParameter) && LinearFormulas.IsLinear(form)))
        {
            var fraction = FractionalPart(form, IsParameter);
            theorem.Fractional.UnionWith(fraction.FreeNames());
            var text = Term.Apply("NonInteger", context.Terms.WriteNumber(fraction).As(TermWriter.Field));
            theorem.Assume(new("_", text.Text, "intros\nexact Sums.nonInteger_of_den _ (by decide +kernel)"));
        }

        // Genericity speaks only of binomials.
        bool IsPolynomial(Formula factor) => factor.FreeNames().All(IsParameter) && !factor.Nodes().Any(node => node is Call or FreeCall or Binder);
        divisors.Where(factor => IsPolynomial(factor) && !IsBinomial(factor)).ToList().ForEach(theorem.AssumeNotZero);

        var others = formula.FreeNames().Where(IsParameter).Except(theorem.Fractional).ToList();
        if (others.Count > 0)
        {
            context.AssumeGeneric(others);
        }
    }

    private static IEnumerable<Formula> Factors(Formula product) => product switch
    {
        Binary(Operation.Multiply, var a, var b) => Factors(a).Concat(Factors(b)),
        Negation or Binary(Operation.Divide or Operation.Power, _, _) => Factors(product.Children[0]),
        _ => [product],
    };

    private static bool IsBinomial(Formula factor)
    {
        var terms = factor is Binary(Operation.Add or Operation.Subtract, var a, var b) ? [a, b] : (Formula[])[factor];
        return terms.All(term => term.Nodes().All(node => node is not Binary { Operation: Operation.Add or Operation.Subtract })
            && Factors(term).All(part => part is Symbol || IntegerFormulas.Constant(part) == 1));
    }

    /// <summary>The least multiple of a form in which the integers have whole coefficients, up to its sign and to what is an integer.</summary>
    private static Formula FractionalPart(Formula form, Func<string, bool> isParameter)
    {
        var slopes = form.FreeNames().Order(StringComparer.Ordinal).Select(name => (Name: name, Slope: LinearFormulas.Slope(form, name)!.Value)).ToList();
        var parameters = slopes.FindAll(one => isParameter(one.Name) && !one.Slope.IsZero);
        Rational scale = slopes.Where(one => !isParameter(one.Name)).Select(one => one.Slope.Denominator).Append(1).Max();
        scale *= parameters is [{ Slope.Sign: < 0 }, ..] ? -1 : 1;
        var constant = scale * LinearFormulas.Constant(form)!.Value;
        Formula Multiple(Rational c, string name) => c == 1 ? new Symbol(name) : Formula.Of(c) * new Symbol(name);
        var sum = parameters.Select(one => (one.Name, Slope: scale * one.Slope)).Aggregate((Formula?)null, (sum, one) =>
            sum is null ? Multiple(one.Slope, one.Name) : one.Slope.Sign < 0 ? sum - Multiple(-one.Slope, one.Name) : sum + Multiple(one.Slope, one.Name));
        var rest = constant - constant.Floor();
        return sum is null ? Formula.Of(new Rational(1, 2)) : rest.IsZero ? sum : sum + Formula.Of(rest);
    }
}
