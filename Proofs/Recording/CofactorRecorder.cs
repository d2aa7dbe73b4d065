using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;

namespace AsepProofs.Proofs.Recording;

/// <summary>Repeats a completion and the reductions by its rules, and notes which multiple of which relation each rewriting takes away.</summary>
internal sealed class CofactorRecorder
{
    private readonly Alphabet alphabet;
    private readonly Completion<Fraction> completion;
    private readonly RuleDerivation derivation;

    /// <summary>The relation that each rule comes from. The rule is that divided by its pivot.</summary>
    private readonly Dictionary<RewriteRule<Fraction>, Zero> origins = new(ReferenceEqualityComparer.Instance);

    private List<Term> rewritings = [];

    public CofactorRecorder(Combination.Ideal ideal, RuleDerivation derivation)
    {
        (alphabet, this.derivation) = (ideal.Reader.Alphabet, derivation);
        completion = new Quotient(alphabet, ideal.Relations, derivation with { Steps = [] }).Completion;
        completion.Algebra.Trace = (rule, word, at, c) => rewritings.Add(Multiple(c, rule, word, at));
        var rules = new List<RewriteRule<Fraction>?>();
        foreach (var step in derivation.Steps)
        {
            rewritings = [];
            rules.Add(completion.Apply(step) ? completion.Algebra.Rules[^1] : null);
            if (rules[^1] is { } rule)
            {
                origins[rule] = Origin(rule, step!.Value, ideal, rules);
            }
        }
    }

    /// <summary>The cofactors of some sums that the rules reduce to 0, with only the relations that they need.</summary>
    public Cofactors Of(IEnumerable<Words> goals, Names names)
    {
        var (positions, relations) = (new Dictionary<Zero, int>(), new List<ZeroSum>());
        Formula Write(Words x) => names.Of(alphabet.Write(x));
        Cofactor Cofactor(Term term) => new(
            Write(alphabet.Word("", term.Coefficient)), Write(alphabet.Word(term.Left)), Position(term.Relation), Write(alphabet.Word(term.Right)));
        ZeroSum Written(Zero zero) => new(Write(zero.Value), [.. zero.Terms.Select(Cofactor)]) { Instance = zero.Instance };
        int Position(Zero zero)
        {
            if (!positions.TryGetValue(zero, out var position))
            {
                var written = Written(zero);
                positions[zero] = position = relations.Count;
                relations.Add(written);
            }

            return position;
        }

        List<ZeroSum> reduced = [.. goals.Select(goal => Written(Reduce(goal)))];
        return new(derivation.Steps, relations, reduced) { Weights = [.. derivation.Weights.OrderBy(letter => letter.Key).Select(letter => letter.Value)] };
    }

    private Zero Reduce(Words goal)
    {
        rewritings = [];
        completion.Normalise(goal.Terms.Select(term => (term.Key, term.Value)));
        return new(goal, rewritings);
    }

    /// <summary>What is left of a relation, or of the two rewritings of one word, once the earlier rules have reduced it.</summary>
    private Zero Origin(RewriteRule<Fraction> rule, CompletionStep step, Combination.Ideal ideal, List<RewriteRule<Fraction>?> rules)
    {
        var one = alphabet.Scalars.One;
        var left = rule.Pivot * (alphabet.Word(rule.Word) - alphabet.Sum(rule.Replacement));
        var taken = rewritings.Select(term => term with { Coefficient = -term.Coefficient });
        if (step.Second is not int other)
        {
            var given = new Zero(ideal.Relations[step.First], []) { Instance = ideal.Sources[step.First] };
            return rewritings.Count == 0 ? given : new(left, [new(one, "", given, ""), .. taken]);
        }

        var (first, second) = (rules[step.First]!, rules[other]!);
        var word = first.Word + second.Word[Math.Min(first.Word.Length - step.At, second.Word.Length)..];
        return new(left, [Multiple(one, second, word, step.At), Multiple(-one, first, word, 0), .. taken]);
    }

    private Term Multiple(Fraction c, RewriteRule<Fraction> rule, string word, int at) =>
        new(c / rule.Pivot, word[..at], origins[rule], word[(at + rule.Word.Length)..]);

    private sealed record Term(Fraction Coefficient, string Left, Zero Relation, string Right);

    private sealed class Zero(Words value, List<Term> terms)
    {
        public int? Instance { get; init; }

        public Words Value => value;

        public List<Term> Terms => terms;
    }
}
