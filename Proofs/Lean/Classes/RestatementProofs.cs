using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes;

/// <summary>Theorems that are applied inside a product of operators on ladders. Between two of them, Lean regroups the factors.</summary>
internal sealed class RestatementProofs : IProofClass
{
    public string? Script(Derivation proof, ProofContext context)
    {
        var terms = context.Terms;
        if (proof.Step is not Step.Restatement step || terms.RingOf(context.Difference(proof)) != Carrier.Ladders)
        {
            return null;
        }

        var shape = TermWriter.ShapeOf(context.Difference(proof));
        Term Write(Formula formula) => terms.Write(formula, Carrier.Ladders, shape);
        var (product, lines) = (Factors(terms.Elaborate(proof.Statement.Equation.Left)).ToList(), new List<string>());
        foreach (var (i, (citation, at)) in step.Instances.Zip(step.Positions).Index())
        {
            var (name, (from, _, to)) = ($"cited{Term.Of(i + 1)}", citation.Equation.Map(terms.Elaborate));
            var (before, after) = (product.Take(at).ToList(), product.Skip(at + Factors(from).Count()).ToList());
            var inside = TermWriter.ShapeOf(from) is null && shape is not null ? Term.Apply("Matrix.scalar", Term.Of(shape.Value.Rows), new("part")) : new("part");
            var whole = after.Aggregate(before.Select(Write).Append(inside).Aggregate((a, b) => a * b), (rest, factor) => rest * Write(factor));
            lines.Add(context.Cite(name, citation));
            lines.Add($"refine Eq.trans (by regroup) (Eq.trans (congrArg (fun part => {whole}) {name}) ?_)\nclear {name}");
            product = [.. before, .. Factors(to), .. after];
        }

        context.Import("Ladders.Regroup");
        return LadderProofs.Series(context.Difference(proof), context, string.Join('\n', lines.Append("regroup")));
    }

    private static IEnumerable<Formula> Factors(Formula product) => product switch
    {
        Binary(Operation.Multiply, var a, var b) => Factors(a).Concat(Factors(b)),
        Binary(Operation.Divide, var a, var b) => Factors(a).Append(Formula.Of(1) / b),
        _ => IntegerFormulas.Constant(product) == 1 ? [] : [product],
    };
}
