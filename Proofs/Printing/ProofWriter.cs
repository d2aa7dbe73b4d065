using System.Globalization;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using static AsepProofs.Proofs.Printing.Prose;

namespace AsepProofs.Proofs.Printing;

/// <summary>
/// Writes derivations for a reader. The equation of a step has been shown before the step is written: at the root by the claim, and below
/// it by the step that leaves it. This part has the general steps.
/// </summary>
internal sealed partial class ProofWriter
{
    private static readonly Formula Zero = Formula.Of(0);
    private static readonly Formula One = Formula.Of(1);
    private static readonly Symbol Q = new("q");

    private readonly Shorthand shorthand;
    private readonly Prose prose;

    /// <summary>The number of each equation that has been proved on the way, by its text and conditions.</summary>
    private readonly Dictionary<string, string> labels = [];

    private ProofWriter(Shorthand shorthand) => (this.shorthand, prose) = (shorthand, new(shorthand));

    /// <param name="proofs">One for each equation of a claim.</param>
    /// <param name="library">The built-ins.</param>
    /// <param name="own">The claim's definitions, with resolved bodies. The reader has them.</param>
    /// <param name="borrowed">Those of the claims that it cites. They are introduced where they are used.</param>
    public static ProofDocument Of(IReadOnlyList<Derivation> proofs, Library library, IReadOnlyList<Definition> own, IEnumerable<Definition> borrowed)
    {
        var writer = new ProofWriter(new(library, own.Concat(borrowed), proofs));
        List<Passage> steps = proofs is [var only] ? [.. writer.Steps(only)] : [.. proofs.Select(proof => writer.Claim($"To show:", proof))];
        return new([.. writer.Notation(library, own)], Outline.Of(steps), steps);
    }

    private static IEnumerable<Symbol> Symbols(IEnumerable<string> names) => names.Select(name => new Symbol(name));

    private static FormattableString Write(IEnumerable<Assignment> values) =>
        $"{values.Select(FormattableString (one) => $"{one.Value} for {new Symbol(one.Name)}")}";

    private Passage Say(FormattableString sentence, params IEnumerable<Comparison> displays) => prose.Say(sentence, displays);

    private List<Passage> Notation(Library library, IReadOnlyList<Definition> own)
    {
        var definitions = new List<Statement>();
        for (var i = 0; i < shorthand.Used.Count; i++)
        {
            if (shorthand.Used[i] is var definition && !own.Contains(definition))
            {
                var head = Shorthand.Unresolved(At(definition.Name, Symbols(definition.Parameters)), library);
                definitions.Add(new([head, shorthand.BodyOf(definition)], [Relation.Equal]));
            }
        }

        var passages = new List<Passage>();
        passages.AddRange(definitions.Count == 0 ? [] : [Say($"These names are those of the cited claims:") with { Displays = definitions }]);
        var letters = shorthand.Letters.Where(letter => letter.Key.Stem != "S" || letter.Key.Ladder >= shorthand.DeclaredLadders);
        foreach (var ladder in letters.GroupBy(letter => letter.Key.Ladder).OrderBy(ladder => ladder.Key))
        {
            passages.Add(Say($"On the states {new Symbol("n")} of ladder {ladder.Key + 1}, {ladder.Select(letter => Meaning(letter.Key.Stem, letter.Value))}."));
        }

        if (shorthand.HasUsedWhen)
        {
            var (c, v) = (new Symbol("c"), new Symbol("v"));
            passages.Add(Say($"The value of {At(Judgement.When, c, v)} is {v} if {c} is not negative, and otherwise 0. It may have several such conditions."));
        }

        var usages = shorthand.WithImplied.Select(name => At(name, Symbols(library.Signatures[name].Parameters))).ToList();
        passages.AddRange(usages.Count == 0 ? [] : [Say($"Where the implied variables of a built-in have other values, they follow its arguments: {usages}.")]);
        return passages;
    }

    private static FormattableString Meaning(string stem, Symbol letter) => stem switch
    {
        "S" => $"{letter} raises the state by 1",
        "A" => $"{letter} multiplies it by {Q.Pow(new Symbol("n"))}",
        _ => (FormattableString)$"{letter} projects on the lowest state",
    };

    /// <summary>An equation with a number, and its proof under it. One that has been proved is only referred to.</summary>
    private Passage Claim(FormattableString sentence, Derivation proof)
    {
        var key = $"{prose.Written(proof.Statement.Equation)} where {string.Join(", ", proof.Statement.Conditions)}";
        var passage = Say(sentence);
        if (labels.TryGetValue(key, out var known))
        {
            return passage with { Sentence = [.. passage.Sentence, new Piece.Words($" this is ({known}).")] };
        }

        var label = labels[key] = (labels.Count + 1).ToString(CultureInfo.InvariantCulture);
        return passage with { Label = label, Displays = [prose.Written(proof.Statement.Equation)], Inner = [.. Steps(proof)] };
    }

    /// <summary>A step that leaves one equation, and the proof of that.</summary>
    private List<Passage> Leaving(FormattableString sentence, Derivation rest) => [Say(sentence, Shown(rest)), .. Steps(rest)];

    private Passage Under(FormattableString heading, Derivation proof) => Say(heading) with { Inner = [.. Steps(proof)] };

    private List<Passage> Steps(Derivation proof)
    {
        var (premises, next) = (proof.Premises, proof.Premises.ElementAtOrDefault(0)!);
        return proof.Step switch
        {
            Step.Existence existence => [.. Existence(existence, proof), .. Steps(next)],
            Step.NormalForm => [Say($"Over a common denominator, the two sides are the same rational function, entry by entry if they are matrices.")],
            Step.Cases(var form) => [Under($"For {NotNegative(form)}:", next), Under($"For {NotNegative(-form - One)}:", premises[1])],
            Step.NoIntegers => [Say($"No integers meet the conditions.")],
            Step.Substitution(var values, []) => Leaving($"Here {values}, so the equation is simpler:", next),
            Step.Substitution(var values, _) => Leaving($"Write {Write(values)}. That can be undone, so it loses nothing:", next),
            Step.Unfolding when next.Statement.Equation == proof.Statement.Equation => Steps(next),
            Step.Unfolding when $"{prose.Written(next.Statement.Equation)}" == $"{prose.Written(proof.Statement.Equation)}" =>
                [Say($"Each built-in operator stands for its formula."), .. Steps(next)],
            Step.Unfolding => Leaving($"Write out the built-ins by their formulas:", next),
            Step.Induction(var n, var start) => Induction(new(n), start, premises),
            Step.Descent(var measure, var least) =>
                [Under($"Use induction on {measure}, which is at least {Formula.Of(least)}. The equation is known wherever that is smaller.", next)],
            Step.Replacement => [.. premises.Skip(1).Select(one => Claim($"Replace {one.Statement.Equation.Left}, by this equation:", one)), .. Leaving($"That leaves an equation to show:", next)],
            Step.Combination combination => Combination(combination, proof.Statement),
            Step.Subtraction(var multiples) => [.. multiples.Select(Subtract), .. Leaving($"So it is enough to show that the difference of the sides is what was subtracted:", next)],
            Step.Restatement restatement => Restatement(restatement),
            Step.Ordering => Leaving($"Bring every word to normal order by the given rules. The operators may then be taken to commute:", next),
            Step.CommutingImage(var members) => Commuting(members, premises),
            Step.Abstraction => [Say($"What follows holds whatever functions the built-ins stand for."), .. Steps(next)],
            Step.EqualTerms => Leaving($"The two series agree term by term, with the factors that they share left out:", next),
            Step.Entries when premises.Count == 0 => [Say($"The entries of the two sides are the same formulas.")],
            Step.Entries when premises.Count == 1 && next.Statement.Equation == proof.Statement.Equation => Steps(next),
            Step.Entries => [Say($"Compare the matrices entry by entry.") with { Inner = [.. premises.Select(entry => Claim($"An entry:", entry))] }],
            Step.Elements => Elements(proof.Statement, next),
            Step.LeftFactors(var common, var moved) => LeftFactors(common, moved, next),
            Step.PrincipalValues(var values) => [.. values.Zip(premises.Skip(1), Principal), .. Leaving($"Put these values in:", next)],
            Step.Differentiation => Leaving($"Work out the derivatives:", next),
            Step.SeriesInShift => Leaving($"Both sides are power series in {Symbols(proof.Statement.Ladders)}, so that may be taken for a small number:", next),
            Step.SequenceAsRatios(var w) when new Symbol("i") is var i =>
                Leaving($"A sequence with no zeros is the ratio of another, so write {At(w, i) / At(w, i + One)} for {At(w, i)}:", next),
            _ => ChainSteps(proof) ?? SumSteps(proof),
        };
    }

    /// <summary>A form that is not negative, with its negative terms on the right.</summary>
    private static Comparison NotNegative(Formula form)
    {
        var terms = Tidy.Terms(Neatening.Of(form)).ToLookup(term => term.IsNegative, term => (false, term.Value));
        var (above, below) = (Tidy.Sum(terms[false]), Tidy.Sum(terms[true]));
        return above is Number ? new(below, Relation.LessOrEqual, above) : new(above, Relation.GreaterOrEqual, below);
    }

    private List<Passage> Induction(Symbol n, int start, IReadOnlyList<Derivation> premises) =>
    [
        Say($"Use induction on {n}."),
        Under($"For {Equal(n, Formula.Of(start))}:", premises[0]),
        Claim($"Given the equation at {n}, it holds at {n + One}:", premises[1]),
    ];

    private List<Passage> Elements(Judgement statement, Derivation element)
    {
        var levels = Symbols(element.Statement.Integers.Skip(statement.Integers.Count)).ToList();
        var (row, column) = (new ListOf(levels[..(levels.Count / 2)]), new ListOf(levels[(levels.Count / 2)..]));
        return Leaving($"Take the element from any state {column} to any state {row}. Each sum over the states between is finite:", element);
    }

    private List<Passage> LeftFactors(int common, int moved, Derivation rest) => (common, moved) switch
    {
        (0, 0) => Steps(rest),
        (_, 0) => Leaving($"Drop the factors with which both sides start:", rest),
        _ => Leaving($"Drop any factors with which both sides start. The next ones keep the total level, and have inverses there. Divide by them:", rest),
    };

    private Passage Principal(Comparison value, Derivation argument) => value.Left is Call("sqrt", _)
        ? Claim($"We have {value}, since that is positive under the conditions and has the right square:", argument)
        : Claim($"We have {value}, since that is real under the conditions and has the right exponential:", argument);
}
