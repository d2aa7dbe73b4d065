using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;
using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Wolfram;

namespace AsepProofs.Identities.Pasting;

/// <summary>A claim's statements as Mathematica's input. Its definitions are written out where they can be, so that each line stands alone.</summary>
internal static class MathematicaText
{
    public static IEnumerable<string> Of(Claim claim) => claim.Holds.Where(assertion => assertion.Statement is not null).Select(assertion => Of(assertion, claim));

    /// <summary>Whether a definition sets an argument that a built-in takes from the claim's variables, and that no call can show.</summary>
    public static bool KeepsDefinitions(Claim claim) => claim.Holds.SelectMany(assertion => assertion.Problems).SelectMany(problem => problem.Comparison.Nodes()).OfType<Call>().Any(call =>
        Problem.Library.Signatures[call.Name] is var signature && call.Children.Zip(signature.Parameters).Skip(signature.MostArguments)
            .Any(argument => !argument.First.Equals(signature.Fallbacks.GetValueOrDefault(argument.Second) ?? new Symbol(argument.Second))));

    private static string Of(Assertion assertion, Claim claim)
    {
        var (declared, statement, links) = (claim.Declared!, assertion.Statement!, assertion.Problems.Select(problem => problem.Comparison).ToList());
        List<Formula> sides = [links[0].Left, .. links.Select(link => link.Right)];
        var (vocabulary, facts) = (declared.Vocabulary, IntegerFacts.Of(declared.Vocabulary));
        if (!KeepsDefinitions(claim))
        {
            return new WolframWriter(Problem.Library, new Numbers(sides, declared).KindOf, facts).Of(statement with { Sides = sides });
        }

        // What a name stands for does not show then, so each part has the kind of what was written in its place.
        var resolver = new Resolver(Problem.Library, [], declared.Variables.Concat(vocabulary.Abbreviations), vocabulary.Functions.Keys);
        var (kept, kinds) = (statement.Sides.Select(resolver.Resolve).ToList(), new WrittenKinds(vocabulary));
        Kind? KindOf(Formula part) => resolver.OriginOf(part, part) is { } origin ? kinds.Of(origin.Written) : Kind.Complex;
        return new WolframWriter(Problem.Library, KindOf, facts).Of(statement with { Sides = kept });
    }
}
