using System.Collections.Immutable;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Classes;
using AsepProofs.Proofs.Lean.Classes.Sums;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean;

/// <summary>One class of proofs, and the tactics that follow them.</summary>
internal interface IProofClass
{
    /// <summary>A script for the goal that the two sides of a derivation are equal. Null if it is of another class.</summary>
    /// <exception cref="UnsupportedException">It is of this class, and cannot be exported.</exception>
    string? Script(Derivation proof, ProofContext context);
}

/// <summary>
/// The place of a script in a proof. Lean's context has the variables, the conditions on the integers, each divisor and given rule,
/// and whatever a script has assumed of <see cref="Theorem"/>.
/// </summary>
/// <param name="Theorem">The statement that is being proved.</param>
/// <param name="Terms">Writes the formulas of this place.</param>
/// <param name="Imports">The modules of the library that the scripts so far need, without the library's name.</param>
internal sealed record ProofContext(Proposition Theorem, TermWriter Terms, SortedSet<string> Imports)
{
    /// <summary>The first that takes a derivation exports it.</summary>
    private static readonly IProofClass[] Classes =
    [
        new RestatementProofs(),
        new LadderProofs(),
        new IntegerProofs(),
        new InstanceProofs(),
        new SumProofs(),
        new InductionProofs(),
        new CitationProofs(),
        new OperatorProofs(),
        new FractionProofs(),
    ];

    public void Import(params IEnumerable<string> modules) => Imports.UnionWith(modules);

    /// <summary>Adds the hypothesis <c>generic</c>: no monomial in these parameters, or by default in all of them, is 1.</summary>
    public void AssumeGeneric(IEnumerable<string>? parameters = null) =>
        Theorem.Generic = [.. Theorem.Parameters.Intersect((Theorem.Generic ?? []).Concat(parameters ?? Theorem.Parameters))];

    /// <summary>The script of a derivation whose equation is the goal, and whose integers and conditions are in the context.</summary>
    public string Script(Derivation proof)
    {
        var conditions = proof.Statement.Conditions.Select(condition => condition.Map(side => side.Substitute(Terms.Values)));
        var here = this with { Terms = Terms with { Conditions = [.. conditions] } };
        return Classes.Select(kind => kind.Script(proof, here)).FirstOrDefault(script => script is not null)
            ?? throw new UnsupportedException($"its proof has a step by {proof.Step.Rule}, which is not exported");
    }

    /// <summary>The statement of a premise for all its integers, and the line that brings them and its conditions into the context.</summary>
    public (string Text, string Introduction, ProofContext Inner) Quantified(Judgement statement)
    {
        var terms = Terms.WithIntegers(statement.Integers) with { Ladders = statement.Ladders };
        var inner = this with { Terms = terms with { Conditions = [.. statement.Conditions] } };
        var ranges = statement.Conditions.Select(terms.IntegerCondition).OfType<string>().Distinct().ToList();
        var binder = statement.Integers.Count == 0 ? "" : $"∀{Proposition.Binder(statement.Integers, "Int")}, ";
        string[] names = [.. statement.Integers.Select(TermWriter.Name), .. ranges.Select(_ => "_")];
        var text = $"{binder}{string.Concat(ranges.Select(range => $"{range} → "))}{inner.Terms.Equation(statement.Equation)}";
        return (text, names is [] ? "" : $"intro {string.Join(' ', names)}\n", inner);
    }

    /// <summary><c>have name : ∀ integers, conditions → equation := by …</c></summary>
    public string Have(string name, Derivation premise) => Quantified(premise.Statement) is var (text, introduction, inner)
        ? $"have {name} : {text} := by\n{LeanText.Indented(introduction + inner.Script(premise))}"
        : "";

    /// <summary>
    /// <c>have name : equation := by …</c> for a theorem at other values. Its proof is run again at those values, so that it needs no
    /// hypothesis that the citing theorem lacks.
    /// </summary>
    public string Cite(string name, Citation citation)
    {
        if (citation is not { Theorem: { } theorem, Ladder: 0 })
        {
            throw new UnsupportedException("it cites a theorem on its second ladder");
        }

        var ladders = theorem.Statement.Ladders.Zip(Terms.Ladders, (from, to) => new Assignment(from, new Symbol(to)));
        var values = citation.Values.Concat(ladders).DistinctBy(value => value.Name)
            .ToImmutableDictionary(value => value.Name, value => value.Value.Substitute(Terms.Values));
        var inner = this with { Terms = Terms with { Values = Terms.Values.SetItems(values) } };
        return $"have {name} : {inner.Terms.Equation(theorem.Statement.Equation)} := by\n{LeanText.Indented(inner.Script(theorem.Premises[0]))}";
    }

    /// <summary>The left side of a derivation minus the right one, written out.</summary>
    public Formula Difference(Derivation proof) => Terms.Elaborate(proof.Statement.Equation.Left - proof.Statement.Equation.Right);
}
