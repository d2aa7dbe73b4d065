using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Classes;

/// <summary>
/// Operators with given rules. Each entry of the difference of the sides is Σ u·(left − right)·v over relations that are given, cited, or
/// derived in the same way, and Lean multiplies that out.
/// </summary>
internal sealed class OperatorProofs : IProofClass
{
    public string? Script(Derivation proof, ProofContext context)
    {
        if (proof.Step is not (Step.NormalForm or Step.Combination) || context.Terms.RingOf(context.Difference(proof)) != Carrier.Algebra)
        {
            return null;
        }

        if (context.Difference(proof).Nodes().Any(node =>
            node is Binary(Operation.Power, var x, var e) && e.FreeNames().Any() && context.Terms.Scope.HoldsOperator(x)))
        {
            throw new UnsupportedException("a combination of relations with a symbolic power of an operator is not exported");
        }

        context.Import("Algebra.Entries", "Algebra.Words");
        return new Combination(proof, context).Write();
    }

    private sealed class Combination(Derivation proof, ProofContext context)
    {
        private readonly FreeAlgebra free = new(context);
        private readonly List<string> lines = [];
        private readonly List<(string Name, Comparison Equation)> known = [.. context.Theorem.Rules.Select((rule, i) => (Proposition.RuleName(i), rule))];
        private readonly Dictionary<int, string> relations = [];

        private TermWriter Terms => context.Terms;

        public string Write()
        {
            var equation = proof.Statement.Equation;
            var cofactors = proof.Step switch
            {
                Step.Combination { Solved: [], Rewriting: var rewriting } => rewriting,
                Step.Combination => throw new UnsupportedException("a combination that solves an equation between numbers is not exported"),
                _ => free.NormalOrder(equation, proof.Statement.Operators!),
            };
            foreach (var citation in proof.Step.Citations)
            {
                known.Add(($"cited{(Symbolic.Rational)known.Count}", citation.Equation));
                lines.Add(context.Cite(known[^1].Name, citation));
            }

            var goals = cofactors.Goals.Select(goal => (Value: free.Expand(goal.Value), goal.Terms)).ToList();
            var scripts = free.Difference(equation).Entries.Select(entry => Expansion(
                entry.IsZero ? [] : goals.Find(goal => (goal.Value - entry).IsZero).Terms
                    ?? throw new UnsupportedException("its cofactors are not those of the entries"),
                cofactors)).ToList();
            lines.AddRange(TermWriter.ShapeOf(context.Difference(proof)) is null ? scripts : scripts.Select(LeanText.Bullet).Prepend("entries"));
            return string.Join('\n', lines);
        }

        private string Expansion(IReadOnlyList<Cofactor> cofactors, Cofactors all)
        {
            var multiples = cofactors.Select(term =>
                $"\n  |>.and {Operator(term.Coefficient * term.Left)} {Relation(term.Relation, all)} {Operator(term.Right)}").ToList();
            var coefficients = new ListOf([context.Difference(proof), .. cofactors.Select(term => Terms.Elaborate(term.Coefficient))]);
            coefficients.Children.Skip(1).SelectMany(c => Divisors.Of(c, Terms)).ToList().ForEach(divisor => context.Theorem.AssumeNotZero(divisor.Factor));
            var start = multiples is [] ? "" : $"apply of_cofactors (Vanishes.nil (A := {TermWriter.Algebra}){string.Concat(multiples)})\n";
            return $"{start}multiply_out\nall_goals words {Proposition.AlgebraName}\nall_goals {FractionProofs.Numbers(coefficients, context)}";
        }

        private string Operator(Formula formula) => Terms.Write(Terms.Elaborate(formula), Carrier.Algebra).At(Binding.Atom);

        /// <summary>A term that proves the equation whose two sides differ by a relation.</summary>
        private string Relation(int position, Cofactors all)
        {
            if (relations.TryGetValue(position, out var name))
            {
                return name;
            }

            var relation = all.Relations[position];
            if (relation.Terms.Count == 0)
            {
                return relations[position] = Given(relation.Value);
            }

            var script = Expansion(relation.Terms, all);
            name = $"derived{(Symbolic.Rational)position}";
            lines.Add($"have {name} : ({Operator(relation.Value)} : {TermWriter.Algebra}) = 0 := by\n{LeanText.Indented(script)}");
            return relations[position] = name;
        }

        private string Given(Formula value)
        {
            var wanted = free.Expand(value);
            foreach (var (name, equation) in known)
            {
                var entries = free.Difference(equation);
                var isMatrix = TermWriter.ShapeOf(Terms.Elaborate(equation.Left - equation.Right)) is not null;
                foreach (var (i, entry) in entries.Entries.Index())
                {
                    var term = isMatrix ? $"(congrArg (Matrix.entry · {Term.Of(i / entries.Columns)} {Term.Of(i % entries.Columns)}) {name})" : name;
                    if ((entry - wanted).IsZero || (entry + wanted).IsZero)
                    {
                        return (entry - wanted).IsZero ? term : $"{term}.symm";
                    }
                }
            }

            throw new UnsupportedException($"its proof uses {value.Abridged()} = 0, which is no given rule");
        }
    }
}
