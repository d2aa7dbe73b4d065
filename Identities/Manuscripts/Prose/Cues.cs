using System.Text.RegularExpressions;
using AsepProofs.Symbolic.Syntaxes.Tex;

namespace AsepProofs.Identities.Manuscripts.Prose;

/// <summary>The English words that say what a formula is for. They are matched in the text of a <see cref="Passage"/>.</summary>
internal static partial class Cues
{
    public static bool IsTheorem(string environment) => TheoremName().IsMatch(environment);

    public static bool IsBlock(string environment) => IsTheorem(environment) || OtherBlockName().IsMatch(environment);

    /// <summary>Whether the words between two displays only join them, so that the second explains the first or stands beside it.</summary>
    public static bool OnlyLinks(Passage passage) => Link().IsMatch(passage.Text) || Explains(passage);

    /// <summary>Whether the passage only explains the display before it, as "where n is an integer and" does.</summary>
    public static bool Explains(Passage passage) => passage.After is not null && Explanation().IsMatch(passage.Text) && ClauseLength(passage) == passage.Pieces.Count;

    /// <summary>How many pieces at the start of a passage qualify the display before it.</summary>
    public static int ClauseLength(Passage passage)
    {
        if (Qualifier().Match(passage.Text) is not { Success: true } start)
        {
            return 0;
        }

        var end = Transition().Match(passage.Text, start.Length);
        return end.Success ? passage.Text.AsSpan(0, end.Index).Count(' ') : passage.Pieces.Count;
    }

    public static bool StartsExplanation(Passage passage) => Explanation().IsMatch(passage.Text);

    /// <summary>Whether the display explains another, alone or in a list after "where".</summary>
    public static bool IsExplanation(Shown shown) => Explains(FirstOfList(shown).Lead);

    /// <summary>Whether the prose says that the display defines something.</summary>
    public static bool Defines(Shown shown) => FirstOfList(shown).Lead is var lead
        && (Explains(lead) || Introduces(lead.Text) || (shown.Place.Environment.StartsWith("def", StringComparison.Ordinal) && !Asserts(lead.Text)));

    /// <summary>Whether these words lead to something that is found, and not chosen.</summary>
    public static bool Asserts(string words) => Assertion().IsMatch(words);

    /// <summary>Whether the words beside a formula say that it is no number.</summary>
    public static bool CallsOperator(string before, string after) => after is not ['-', ..] && (OperatorBefore().IsMatch(before) || OperatorAfter().IsMatch(after));

    /// <summary>Whether these words lead to a definition.</summary>
    public static bool Introduces(string words) =>
        Naming().IsMatch(words) || (Definition().Matches(words) is [.., var last] && !Assertion().IsMatch(words, last.Index));

    /// <summary>Whether a formula after these words is supposed, and not asserted.</summary>
    public static bool Supposes(IEnumerable<TexPiece> before) => Supposition().IsMatch(Passage.Spell(before));

    /// <summary>Whether a special value between these words is only spoken of, as in "both sides agree at z = 0", and not imposed.</summary>
    public static bool OnlyMentions(string before, string after, bool explains) =>
        Aside().IsMatch(before) || (explains ? !EndOfCondition().IsMatch(after) : AsideAfter().IsMatch(after));

    /// <summary>A standard notation may have another meaning in a section with these words.</summary>
    [GeneratedRegex(@"\b(symmetric \$|symmetric q|falling factorial|stirling numbers?|(legendre|jacobi|kronecker) symbol|\w+'s convention|in base)")]
    public static partial Regex OtherNotation();

    /// <summary>"Throughout", "in what follows".</summary>
    [GeneratedRegex(@"\b(throughout|from now on|henceforth|hereafter|in what follows|in the (sequel|rest|remainder)|always (assume|suppose|take)|in this (paper|article|note|chapter|section))\b")]
    public static partial Regex Throughout();

    /// <summary>A sentence whose conditions last beyond it.</summary>
    [GeneratedRegex(@"^((now|next|first|also|finally|further|moreover|here|we|will|shall|let us|,) )*(let|fix|assume|suppose|take|set|put|choose|define|denote|write|consider)\b")]
    public static partial Regex Standing();

    /// <summary>A sentence that qualifies the display before it.</summary>
    [GeneratedRegex(@"^(here|(this|it|these|the \w+( \w+)?) (holds?|is valid|are valid|is true|converges|requires|needs|assumes))\b")]
    public static partial Regex GoesOn();

    /// <summary>The end of the words before an equation that is imposed or is to be solved.</summary>
    [GeneratedRegex(@"\b(solv\w+|solutions?|roots?|zeros|bethe|constraints?|impos\w+|requir\w+|subject to|conditions?|iff|only if|ansatz|eigenvalue equation)\b( \S+){0,9}$"
        + @"|\b(if|when|whenever|unless|provided|suppos\w+|assum\w+|such that|determined by)( that)?( [,:])?$")]
    public static partial Regex Imposed();

    /// <summary>The end of the words before a display that is a hypothesis.</summary>
    [GeneratedRegex(@"\b(if|when|whenever|provided|suppos\w+|assum\w+|such that|conditions?|constraints?|subject to)( that)?( [,:])?$")]
    public static partial Regex Hypothesis();

    /// <summary>Words that may lead to an equation for an unknown, or to an identity.</summary>
    [GeneratedRegex(@"\b(satisf\w+|equations?|obeys?|relations?|fixed|curve|must)\b")]
    public static partial Regex MayImpose();

    /// <summary>The formula is said to be wrong, or only nearly right.</summary>
    [GeneratedRegex(@"\b(incorrect\w*|false|wrong\w*|erroneous\w*|not true|fails?|does not hold|approximat\w+|asymptotic\w*|leading order|first order|up to|modulo|in distribution|in law)\b"
        + @"|\b(mod|congruen\w+|characteristic|finite field|halved|runs? over (odd|even)|whether|misprints?|might expect|for some|there (is|exists?)|suitable|iterat\w+)\b")]
    public static partial Regex Hedged();

    /// <summary>The formula is said to hold whatever its letters are.</summary>
    [GeneratedRegex(@"\b(identit(y|ies)|identically|for (all|every|any)|expand\w*|factori[sz]\w+)\b")]
    public static partial Regex Universal();

    /// <summary>A restriction on a series that its formula often shows already.</summary>
    [GeneratedRegex(@"\b(terminat\w+|balanced)\b")]
    public static partial Regex OnSeries();

    /// <summary>A restriction in words that no range or inequality says.</summary>
    [GeneratedRegex(@"\b(odd|even(?! (if|though|when|more))|parity|vanish\w+|primes?|coprime|divisible|divides|multiple of|roots? of unity|conjugates?|sufficiently|large enough|small enough|distinct)\b")]
    public static partial Regex Restriction();

    private static Shown FirstOfList(Shown shown)
    {
        while (shown.Lead.After is { } earlier && Conjunction().IsMatch(shown.Lead.Text))
        {
            shown = earlier;
        }

        return shown;
    }

    [GeneratedRegex(@"\b(since|because|agree\w*|using|induction|starting|clear\w*|trivial\w*|obvious\w*|check\w*|verif\w+|except|unless|other than)\b")]
    private static partial Regex Aside();

    [GeneratedRegex(@"^(, )?(of|is|was|otherwise|;)( |$)")]
    private static partial Regex AsideAfter();

    [GeneratedRegex(@"^($|[,.;:$]|(and|for|where|with|if|when)\b)")]
    private static partial Regex EndOfCondition();

    [GeneratedRegex(@"\b(operators?|matri(x|ces)|generators?|generated by|vectors?|random variables?|commuting \w+)( \$( ,| and)+)*$")]
    private static partial Regex OperatorBefore();

    [GeneratedRegex(@"^((, |and )+\$ )*((is|are|be|denotes?) ((an?|the|two) )?(\w+ ){0,2}(operators?|matri(x|ces)|generators?|vectors?|random)|(do not |\$ |anti-?)?commut\w+)\b")]
    private static partial Regex OperatorAfter();

    [GeneratedRegex(@"^(theorem|thm|lemma|lem|proposition|prop|corollary|cor|conjecture|conj|claim|identity)\*?$")]
    private static partial Regex TheoremName();

    [GeneratedRegex(@"^(proof|definition|defn?|remark|rem|rmk|example|exercise|problem|notation)\*?$")]
    private static partial Regex OtherBlockName();

    [GeneratedRegex(@"^(, )?(and|or|or equivalently|as well as)?( ?,)?$")]
    private static partial Regex Link();

    [GeneratedRegex(@"^(, )?(and)?$")]
    private static partial Regex Conjunction();

    [GeneratedRegex(@"^(, )?(where|with|in which|and \$.* and$)")]
    private static partial Regex Explanation();

    [GeneratedRegex(@"^(, )?(and \$|((which|this|it|that) )?(is |are )?(holds?|valid|true|converges?)\b|(where|with|in which|for|if|when|whenever|provided|assuming|subject to|as long as|under|here|at|in the case)\b)")]
    private static partial Regex Qualifier();

    [GeneratedRegex(@"\b(which(?! holds| is valid)|we(?! (have )?(set|put|take|assume|write|use|are using))|then|so|hence|thus|therefore|gives?|yields?|becomes?|reduces?|implies|while|whereas|but|and by|equivalently)\b|;")]
    private static partial Regex Transition();

    [GeneratedRegex(@"\b(where|let|set|put|setting|putting|write|notations?)( [,:])?$")]
    private static partial Regex Naming();

    [GeneratedRegex(@"\b(define[sd]?|defining|denote[sd]?|introduce|abbreviat\w+|given by the definition)\b(?! (by|in) #)|\blet \$ be\b")]
    private static partial Regex Definition();

    [GeneratedRegex(@"\b(have|has|find|obtain|get|gives?|yields?|then|follows?|satisf\w+|impl(y|ies)|holds?|that|since|equals?|becomes?|related|(re)?written|rewrite)\b")]
    private static partial Regex Assertion();

    [GeneratedRegex(@"\b(if|for|where|with|when|whenever|provided|let|letting|fix|set|setting|put|putting|take|takes|taking|choos\w+|substitut\w+|speciali[sz]\w+|assum\w+|suppos\w+|case|under|here|define|denote|write|throughout|given|at|notation|recall\w*)\b")]
    private static partial Regex Supposition();
}
