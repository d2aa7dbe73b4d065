using AsepProofs.Identities.Manuscripts.Definitions;
using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Manuscripts.Prose;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Manuscripts.Refereeing;

/// <summary>The guesses on which a failure rests: each is a way in which the document may be right and the reading wrong.</summary>
internal sealed class Doubts
{
    /// <summary>A shorter equation between letters is a few edits from many identities.</summary>
    private const int FewestNodes = 11;

    /// <summary>In longer products, authors do not keep to one order of numbers.</summary>
    private const int LongestWord = 3;

    private readonly Glossary glossary;
    private readonly HashSet<string> notNumbers;
    private readonly HashSet<(Shape Function, int Section)> withSpecialValues;
    private readonly HashSet<int> withOtherNotation;

    public Doubts(Manuscript manuscript)
    {
        glossary = manuscript.Glossary;
        var formulas = manuscript.Formulas;
        withSpecialValues = formulas.WithSpecialValues;
        withOtherNotation = [.. formulas.Conditions.Keys.Where(passage => Cues.OtherNotation().IsMatch(passage.Text)).Select(passage => passage.Place.Section)];
        var inProse = formulas.Conditions.Values.SelectMany(found => found).Select(found => found.Condition).OfType<Condition.Constraint>();
        var statements = formulas.Equations.Select(equation => equation.Sides.Select(side => side.Value).OfType<Formula>().ToList())
            .Concat(inProse.Select(constraint => (List<Formula>)[constraint.Left, constraint.Right]));
        notNumbers = [.. formulas.NotNumbers.Concat(statements.SelectMany(InBothOrders)).Where(name => !glossary.Supplement.Declares(name))];
    }

    /// <summary>Its letters that may be operators or matrices. One that stands only in exponents and the parameters of series is a number.</summary>
    public List<string> Operators(Finding finding) =>
    [
        .. finding.Reading.Claim.Holds[0].Problems.SelectMany(problem => Multiplied(problem.Comparison.Left - problem.Comparison.Right))
            .Intersect(Letters(finding)).Where(notNumbers.Contains),
    ];

    /// <summary>The definition whose function it has alone on its left, as a second definition of that would.</summary>
    public Learnt? Restated(Finding finding)
    {
        var (equation, used) = (finding.Part.Equation, finding.Reading.Basis.Used);
        var shape = equation.Sides[0].Value switch
        {
            Symbol letter => new Shape(letter.Name),
            Call call when call.Children.All(argument => argument is Symbol) => glossary.Shapes.Of(call.Name),
            _ => null,
        };
        return finding.Part.First == 0 && equation.Signs[0].Relation == Relation.Equal ? used.FindLast(learnt => learnt.Head.Shape == shape) : null;
    }

    public IEnumerable<Guess> Of(Finding finding)
    {
        var (equation, shown) = (finding.Part.Equation, finding.Part.Equation.Anchor!);
        var (lead, sentence) = (shown.Lead.Text, string.Join(' ', Hypotheses.Leads(shown).Append(shown.Trail).Select(passage => passage?.Text)));
        var links = finding.Reading.Claim.Holds[0].Problems.Select(problem => problem.Comparison).ToList();
        var isElementary = links.SelectMany(link => link.Nodes()).All(node => node is not Binder && (node is not Call call || call.Children.Count == 0 || DocumentFormulas.IsElementary(call)));
        var hasFunctions = finding.Reading.Basis.Used.Exists(learnt => learnt.Head.Shape.Count > 0) || finding.Reading.Claim.Definitions.Any(let => let.Parameters.Count > 0);
        var hasVariables = links.Exists(link => link.FreeNames().Count > 0);
        var isUniversal = Cues.Universal().IsMatch(sentence) || (Cues.IsTheorem(equation.Place.Environment) && !Cues.MayImpose().IsMatch(lead));
        var isShort = links.Sum(link => link.Left.Size + link.Right.Size) < FewestNodes;
        const string Identity = "it is an identity, and not an equation to solve or a condition";
        Guess?[] guesses =
        [
            Operators(finding) is [_, ..] operators ? new($"{string.Join(", ", operators)} {(operators.Count > 1 ? "are numbers" : "is a number")}, though the document has operators of that name") : null,
            Cues.Imposed().IsMatch(lead) && hasVariables ? new(Identity) : null,
            Cues.Hedged().IsMatch(sentence) ? new("it is asserted exactly, though its sentence may say otherwise") : null,
            finding.Part.First == 0 && (equation.Signs[0].Defines || (equation.IsIntroduced && !equation.IsLocal)) ? new("it does not define a notation of its own") : null,
            isElementary && !hasFunctions && hasVariables && !isUniversal
                ? new(Identity, Yields: !isShort && !Cues.MayImpose().IsMatch(lead) && links.TrueForAll(link => link.Relation == Relation.Equal))
                : null,
            hasVariables && !isUniversal && links.Exists(link => link.Left is Number || link.Right is Number) ? new(Identity, Yields: true) : null,
            OnOneSide(finding, links) is { } lone ? new($"{lone}, which stands on one side only, is arbitrary", Yields: true) : null,
            Restated(finding) is { } earlier ? new($"it does not define {earlier.Name} anew, after {glossary.LineOf(earlier)}", Yields: earlier.Head.Shape.Count > 0 && !isElementary) : null,
            Cues.OnSeries().IsMatch(sentence) ? new("its formula shows all that its sentence requires of the series", Yields: true) : null,
            finding.Untried is null ? null : new($"no condition is left unsaid: it is undecided with {finding.Untried}", Yields: true),
        ];
        return finding.Reading.Basis.Guesses.Concat(guesses.OfType<Guess>()).Concat(OnNotation(finding)).OrderBy(guess => guess.Yields);
    }

    /// <summary>Other meanings of what is written, which no correction rules out.</summary>
    private IEnumerable<Guess> OnNotation(Finding finding)
    {
        var equation = finding.Part.Equation;
        var nodes = equation.Sides.Select(side => side.Value).OfType<Formula>().SelectMany(side => side.Nodes()).ToList();
        var special = finding.Reading.Basis.Used.Find(learnt => withSpecialValues.Contains((learnt.Head.Shape, learnt.Place.Section)));
        var hasInverse = nodes.Exists(node => node is Binary(Operation.Power, Call f, var n) && glossary.Shapes.Of(f.Name) is not null && Tidy.IntegerOf(n) < 0);
        string?[] guesses =
        [
            special is null ? null : $"the special value that the prose gives {special.Name} agrees with its definition",
            hasInverse ? "a negative power of a function is no inverse function" : null,
            nodes.Exists(node => node is Number { Value.IsInteger: false }) ? "its decimals are exact" : null,
            withOtherNotation.Contains(equation.Place.Section) ? "its notation is the usual one, though its section names another" : null,
        ];
        return guesses.OfType<string>().Select(text => new Guess(text));
    }

    private static IEnumerable<string> Letters(Finding finding) => finding.Reading.Claim.Holds[0].Problems.SelectMany(problem => problem.Comparison.FreeNames()).Distinct();

    private static IEnumerable<string> Multiplied(Formula formula) => formula switch
    {
        Symbol letter => [letter.Name],
        Binary(Operation.Power, var @base, _) => Multiplied(@base),
        Call("phi", [_, _, var z, _]) => Multiplied(z),
        Call("qp", [_, not Call("inf", _), _]) => [],
        _ => formula.Children.SelectMany(Multiplied),
    };

    private static string? OnOneSide(Finding finding, List<Comparison> links) => links.Where(link => link.Left is not Number && link.Right is not Number)
        .SelectMany(link => link.FreeNames().Except(link.Left.FreeNames().Intersect(link.Right.FreeNames())))
        .FirstOrDefault(name => name != "q" && finding.Reading.Claim.Holds[0].Problems[0].Region.Continuous.Contains(name));

    /// <summary>The letters of a commutator, and those that are multiplied in both orders, as in de − q·ed.</summary>
    private static IEnumerable<string> InBothOrders(List<Formula> sides)
    {
        var words = sides.Where(DocumentFormulas.IsElementary).SelectMany(Tidy.Terms).Select(term => Tidy.Factors(term.Value)
            .Select(factor => (factor.Value is Binary(Operation.Power, var @base, _) ? @base : factor.Value) as Symbol).OfType<Symbol>().Select(letter => letter.Name).Where(name => name != "q").ToList());
        var pairs = words.Where(word => word.Count <= LongestWord).SelectMany(word => word.Zip(word.Skip(1))).Where(pair => pair.First != pair.Second).ToHashSet();
        var commuted = sides.SelectMany(side => side.Nodes()).SelectMany(node => node is Call("comm" or "kron", var arguments) ? arguments.OfType<Symbol>() : []);
        return pairs.Where(pair => pairs.Contains((pair.Second, pair.First))).Select(pair => pair.First).Concat(commuted.Select(letter => letter.Name));
    }
}
