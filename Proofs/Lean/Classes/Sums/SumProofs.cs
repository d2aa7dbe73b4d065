using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes.Sums;

/// <summary>Products and finite sums. The equation is read case by case, and <see cref="SumSteps"/> follows the steps of each case.</summary>
internal sealed class SumProofs : IProofClass
{
    public string? Script(Derivation proof, ProofContext context)
    {
        if (proof.Step is not Step.Reading reading)
        {
            return null;
        }

        context.Import("Sums.Tactic");
        SumHypotheses.Assume(context.Difference(proof), context);

        // A statement has the product of the roots for the root of a product, so the other signs do not arise.
        var cases = reading.Parts.Zip(proof.Premises).Where(one => one.First.Signs.All(sign => sign.Right is not Negation)).ToList();
        if (cases.TrueForAll(one => SumSteps.NeedsNoData(one.Second) && one.First.Integers.Count == 0))
        {
            cases.ForEach(one => WithParameters(one.First, context));
            return "sums";
        }

        var steps = SumSteps.Start(proof, context);
        return cases is [({ Integers: [] } only, var premise)] ? (steps with { Context = WithParameters(only, context) }).Follow(premise)
            : string.Join('\n', cases.Select(one => Case(one.First, one.Second, steps)).Append("omega"));
    }

    /// <summary>The context in which the names of a case have their values. The base of a power that has a name of its own is not 0.</summary>
    private static ProofContext WithParameters(ReadingCase one, ProofContext context)
    {
        var terms = context.Terms;
        var roots = one.Roots.Select(name => new Assignment(name, new Call("sqrt", [new Symbol(name)])));
        foreach (var standIn in one.StandIns.Select(standIn => terms.Elaborate(standIn.Value)))
        {
            if (!standIn.FreeNames().Except(context.Theorem.Parameters).Any())
            {
                context.Theorem.AssumeNotZero(standIn);
            }
        }

        var values = roots.Concat(one.StandIns).Select(value => KeyValuePair.Create(value.Name, value.Value.Substitute(terms.Values)));
        return context with { Terms = terms with { Values = terms.Values.SetItems(values) } };
    }

    /// <summary>One case, which leaves the goal open for the next. Its integers are the quotients of the claim's by some moduli.</summary>
    private static string Case(ReadingCase one, Derivation premise, SumSteps steps)
    {
        var (conditions, lines) = (new List<Comparison>(), new List<string>());
        var inner = steps with { Context = WithParameters(one, steps.Context) };
        var quotients = new Dictionary<string, Formula>();
        foreach (var (name, value) in one.Integers)
        {
            var (n, modulus) = (new Symbol(name), LinearFormulas.Slope(value, name));
            if (modulus is not { Sign: > 0 } || value.FreeNames().Count > 1)
            {
                throw new UnsupportedException($"a case has {value.Abridged()} for {name}");
            }

            var residue = value.Replace(name, Formula.Of(0));
            quotients[name] = new Call("floor", [(n - residue) / Formula.Of(modulus.Value)]);
            conditions.Add(new(n, Relation.Equal, value.Replace(name, quotients[name])));
            (var line, inner) = inner.Obtain(name, [value], quotients[name]);
            lines.Add(line);
        }

        conditions.AddRange(premise.Statement.Conditions.Select(condition => condition.Map(side => side.Substitute(quotients))));
        return steps.Case(conditions, string.Join('\n', lines.Append(inner.Follow(premise))));
    }
}
