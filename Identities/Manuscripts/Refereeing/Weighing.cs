using AsepProofs.Identities.Manuscripts.Definitions;

namespace AsepProofs.Identities.Manuscripts.Refereeing;

/// <summary>Weighs each failure against the rest of the document: what holds elsewhere settles a guess, and many failures accuse a definition.</summary>
internal sealed class Weighing
{
    private const int ManyFailures = 3;

    private readonly Glossary glossary;
    private readonly Doubts doubts;
    private readonly List<Finding> findings;
    private readonly HashSet<string> settled;
    private readonly HashSet<Learnt> confirmed;
    private readonly Dictionary<Finding, Learnt> excused = new(ReferenceEqualityComparer.Instance);

    public Weighing(Manuscript manuscript, List<Finding> findings)
    {
        (glossary, doubts, this.findings) = (manuscript.Glossary, new(manuscript), findings);
        var holding = findings.FindAll(finding => finding.Outcome.Holds);
        settled = [.. holding.SelectMany(finding => finding.Reading.Basis.Guesses).Select(guess => guess.Key).OfType<string>()];
        confirmed = [.. holding.SelectMany(finding => finding.Reading.Basis.Used)];
        while (Suspect(holding) is { } suspect)
        {
            var lines = suspect.Select(finding => finding.Part.Line.Line).Distinct().ToList();
            var passed = holding.Count(finding => finding.Reading.Basis.Used.Contains(suspect.Key));
            Accused[suspect.Key] = $"this definition of {suspect.Key.Name} may be wrong or misread: the displays at lines {string.Join(", ", lines)} fail with it, and {(passed == 0 ? "none" : passed)} hold";
            suspect.ToList().ForEach(finding => excused[finding] = suspect.Key);
        }
    }

    /// <summary>The definitions that are doubted, with the reason.</summary>
    public Dictionary<Learnt, string> Accused { get; } = [];

    public Finding Weigh(Finding finding)
    {
        if (finding.Outcome.Holds && doubts.Operators(finding) is [_, _, ..] operators)
        {
            return finding with { Status = Standing.Undecided, Reason = $"it holds for numbers, but {string.Join(", ", operators)} may not commute: declare them with --with" };
        }

        if (excused.TryGetValue(finding, out var definition))
        {
            return finding with { Status = Standing.Undecided, Reason = $"it fails with the definition of {definition.Name} at {glossary.LineOf(definition)}, which is doubted" };
        }

        return finding.Status == Standing.Refuted && Open(finding).Concat(OnDefinitions(finding)).FirstOrDefault() is { } guess
            ? finding with { Status = Standing.Doubtful, Reason = $"it fails, on the guess that {guess.Text}" }
            : finding;
    }

    private IEnumerable<Guess> Open(Finding finding) =>
        doubts.Of(finding).Where(guess => !(guess.Yields && finding.Corrections.Count > 0) && !(guess.Key is not null && settled.Contains(guess.Key)));

    private IEnumerable<Guess> OnDefinitions(Finding finding)
    {
        var earlier = findings.Where(other => other.Fails && other.Part.Equation.Place.Order < finding.Part.Equation.Place.Order).ToList();
        foreach (var learnt in finding.Reading.Basis.Used)
        {
            if (earlier.Find(other => doubts.Restated(other) == learnt && Open(other).Any()) is { } second)
            {
                yield return new($"line {second.Part.Line.Line} does not define {learnt.Name} anew");
            }

            if (!confirmed.Contains(learnt) && !learnt.Source.IsIntroduced && !learnt.Source.Signs[0].Defines && finding.Corrections.Count == 0)
            {
                yield return new($"{glossary.LineOf(learnt)} defines {learnt.Name}, which no display confirms");
            }
        }

        // A document may give a standard notation another meaning.
        foreach (var other in earlier.Where(other => other.Part is { First: 0, Equation: { IsLocal: false } equation } && (equation.Signs[0].Defines || equation.IsIntroduced)))
        {
            if (other.Part.Equation.Conventions.Intersect(finding.Part.Equation.Conventions).FirstOrDefault() is { } convention)
            {
                yield return new($"{convention}, though line {other.Part.Line.Line} says otherwise");
            }

            if (other.Reading.Claim.Holds[0].Problems[0].Comparison.Left is Symbolic.Formulas.Call notation && other.Corrections.Count == 0
                && finding.Reading.Claim.Holds[0].Problems.SelectMany(problem => problem.Comparison.Nodes()).Any(node => (node as Symbolic.Formulas.Call)?.Name == notation.Name))
            {
                yield return new($"{notation.Name} has its usual meaning, and not that of line {other.Part.Line.Line}");
            }
        }
    }

    /// <summary>The definition with the most failures that are not yet accounted for, if they are many, or all of its uses and not mended one by one.</summary>
    private IGrouping<Learnt, Finding>? Suspect(List<Finding> holding)
    {
        bool IsAccused(IGrouping<Learnt, Finding> failures)
        {
            var failed = failures.DistinctBy(finding => finding.Part.Equation.Anchor).Count();
            var passed = holding.Count(finding => finding.Reading.Basis.Used.Contains(failures.Key));
            return (failed >= ManyFailures && failed >= passed) || (failed > 1 && passed == 0 && failures.Any(finding => finding.Corrections.Count == 0));
        }

        return findings.Where(finding => finding.Status == Standing.Refuted && !excused.ContainsKey(finding) && Open(finding).All(guess => guess.Yields))
            .SelectMany(finding => finding.Reading.Basis.Used.Distinct(), (finding, learnt) => (finding, learnt))
            .Where(use => !OnDefinitions(use.finding).Any(guess => guess.Text.EndsWith("anew", StringComparison.Ordinal)))
            .GroupBy(use => use.learnt, use => use.finding).Where(IsAccused).MaxBy(failures => failures.Count());
    }
}
