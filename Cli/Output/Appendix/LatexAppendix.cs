using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Cli.Output.Appendix;

/// <summary>
/// Some claims as a whole LaTeX document: the notation, each theorem with its proof, and every lemma below them with its own.
/// It numbers everything itself, so one run of pdflatex is enough.
/// </summary>
internal sealed class LatexAppendix
{
    private readonly TextWriter output;
    private readonly LatexPassages passages;
    private readonly List<ShownTheorem> theorems;
    private readonly List<ShownTheorem> lemmas;
    private readonly Dictionary<string, string> headings = [];

    /// <summary>The tag of each definition that has been shown. A later statement refers to it.</summary>
    private readonly Dictionary<string, string> tags = [];

    private LatexAppendix(TextWriter output, IReadOnlyList<ClaimResult> results)
    {
        (this.output, passages) = (output, new(output, Cite));
        (theorems, lemmas) = ([.. results.Select(ShownTheorem.Of)], ShownTheorem.LemmasOf(results));
        foreach (var (i, shown) in theorems.Concat(lemmas).Index())
        {
            var isProved = shown.Result?.Outcome.Verdict is null or Verdict.Proved;
            headings[shown.Name] = $"{(!isProved ? "Claim" : i < theorems.Count ? "Theorem" : "Lemma")}~{i + 1}";
        }
    }

    private IEnumerable<Claim> Claims => theorems.Concat(lemmas).Select(shown => shown.Result?.Claim).OfType<Claim>();

    public static void Write(TextWriter output, IReadOnlyList<Explanation> explanations)
    {
        var appendix = new LatexAppendix(output, [.. explanations.Select(explanation => explanation.Result)]);
        using var preamble = new StreamReader(typeof(LatexAppendix).Assembly.GetManifestResourceStream("preamble.tex")!);
        output.WriteLine(preamble.ReadToEnd().ReplaceLineEndings(output.NewLine));
        output.WriteLine(@"\begin{document}");
        appendix.WriteNotation(explanations);
        appendix.WriteAll(appendix.theorems is [_] ? "Statement" : "Statements", appendix.theorems);
        appendix.WriteAll("Lemmas", appendix.lemmas);
        output.WriteLine(@"\end{document}");
    }

    private static string Ended(string sentence) => sentence.TrimEnd().TrimEnd('.') + ".";

    /// <summary>A claim's definitions, less those that only its misprinted form uses.</summary>
    private static List<Definition> Needed(ShownTheorem shown)
    {
        static IEnumerable<string> Names(Formula formula) => formula.Nodes().Select(node => (node as Symbol)?.Name ?? (node as Call)?.Name).OfType<string>();
        if (shown.Result?.Claim is not { } claim)
        {
            return [];
        }

        var onlyPrinted = (claim.Printed?.Statement?.Sides ?? []).SelectMany(Names)
            .Except(shown.Statements.Concat(claim.Given).SelectMany(statement => statement.Sides).SelectMany(Names))
            .Except(claim.Definitions.SelectMany(definition => Names(definition.Body).Except(definition.Parameters)));
        return [.. claim.Definitions.ExceptBy(onlyPrinted, definition => definition.Name)];
    }

    /// <summary>The calls in a statement and its definitions, as written, but for those of the definitions themselves.</summary>
    private static IEnumerable<Formula> BuiltinCalls(ShownTheorem shown)
    {
        var definitions = Needed(shown);
        var written = shown.Statements.SelectMany(statement => statement.Sides).Concat(definitions.Select(definition => definition.Body));
        return written.SelectMany(formula => formula.Nodes()).OfType<Call>().ExceptBy(definitions.Select(definition => definition.Name), call => call.Name);
    }

    private string Cite(string name)
    {
        var title = lemmas.Find(lemma => lemma.Name == name) is { Result: null } ? $" ({LatexText.Of(name)})" : "";
        return headings.TryGetValue(name, out var heading) ? heading + title : LatexText.Of(name);
    }

    private void Paragraph(string latex) => output.WriteLine($@"\step{{0}}{latex}");

    private void Section(string name) => output.WriteLine($@"{output.NewLine}\par\leftskip=0pt\section*{{{name}}}");

    private void WriteNotation(IReadOnlyList<Explanation> explanations)
    {
        Section("Notation");
        Paragraph("A letter is a complex number unless it is said to be something else. A divisor that a statement shows is taken not to be 0.");
        if (explanations.Any(explanation => explanation.Claim.Source.Count > 0))
        {
            Paragraph("Keys such as II.C-22 and numbers in brackets after them name the displays of A.~Lazarescu and V.~Pasquier, arXiv:1403.6963.");
        }

        var objects = ObjectDefinitions.OfPaper.UsedBy(Claims);
        var calls = theorems.Concat(lemmas).SelectMany(BuiltinCalls).Concat(objects.SelectMany(defined => defined.Body.Nodes()));
        foreach (var (shown, meaning) in Glossary.Of(calls, Problem.Library, PaperNotation.Unshadowed, objects.Select(defined => defined.Name)))
        {
            output.WriteLine($@"\step{{1}}{LatexPassages.Inline(shown)}\quad {LatexText.Of(Ended(meaning))}");
        }

        if (objects.Count > 0)
        {
            Section("Definitions");
            Paragraph("A parameter that a definition does not list is that of the statement in which it is used.");
        }

        foreach (var defined in objects)
        {
            if (Problem.Library.Signatures.GetValueOrDefault(defined.Name) is { } signature)
            {
                Paragraph(LatexText.Of($"{signature.Summary}:"));
            }

            Define(defined.Lines, PaperNotation.For(defined));
        }
    }

    /// <summary>Shows the definitions that are new, each with a tag.</summary>
    private void Define(IEnumerable<Definition> definitions, Typesetter set)
    {
        foreach (var definition in definitions.Where(definition => !tags.ContainsKey($"{definition}")))
        {
            passages.Display(set.Of(definition), tags[$"{definition}"] = $"(D{tags.Count + 1})");
        }
    }

    private void WriteAll(string section, List<ShownTheorem> all)
    {
        if (all.Count > 0)
        {
            Section(section);
        }

        foreach (var (i, shown) in all.Index())
        {
            output.WriteLine(i == 0 ? "" : @"\par\bigbreak");
            WriteHeading(shown);
            WriteDefinitions(shown);
            WriteStatement(shown);
            if (shown.Proof.Value is { } proof)
            {
                passages.Proof(proof, shown.Set);
            }
        }
    }

    private void WriteHeading(ShownTheorem shown)
    {
        var claim = shown.Result?.Claim;
        string?[] parts = claim is null ? [shown.Name] : [ClaimWords.Shown(claim, claim.Title), Wording.Place(claim), claim.Id];
        var about = string.Join("; ", parts.Where(part => !string.IsNullOrEmpty(part)));
        Paragraph($@"\textbf{{{headings[shown.Name]}}} ({LatexText.Of(about)}).\par\nobreak");
    }

    private void WriteDefinitions(ShownTheorem shown)
    {
        var definitions = Needed(shown);
        var earlier = definitions.Where(definition => tags.ContainsKey($"{definition}")).ToList();
        var references = earlier.Select(definition => $"{LatexPassages.Inline(shown.Set.Head(definition))}~{tags[$"{definition}"]}");
        var recalled = earlier.Count == 0 ? "" : $"Take {string.Join(", ", references)}{(earlier.Count < definitions.Count ? ", and" : ".")}";
        if (definitions.Count > 0)
        {
            Paragraph(earlier.Count == definitions.Count ? recalled : earlier.Count == 0 ? "Put" : $"{recalled} put");
            Define(definitions, shown.Set);
        }

        if (Premises.Operators(shown) is [_, ..] operators)
        {
            Paragraph(passages.Sentence(operators, shown.Set));
        }

        if (shown.Result?.Claim.Given is [_, ..] given)
        {
            Paragraph("These relations are given:");
            given.ToList().ForEach(rule => passages.Display(shown.Set.Of(rule)));
        }
    }

    private void WriteStatement(ShownTheorem shown)
    {
        var result = shown.Result;
        var isProved = result?.Outcome.Verdict is null or Verdict.Proved;
        var premises = new[] { Premises.Region(shown), Premises.Hypotheses(shown) }.Where(sentence => sentence.Count > 0)
            .Select(sentence => passages.Sentence(sentence, shown.Set) + " ");
        Paragraph(string.Concat(premises) + (isProved ? $"Then, {passages.Sentence(Premises.Sense(shown), shown.Set)}," : "The claim is:"));
        shown.Statements.ToList().ForEach(statement => passages.Display(shown.Set.Of(statement)));
        foreach (var remark in result is null ? [] : Remarks(result).OfType<string>())
        {
            Paragraph(LatexText.Of(Ended(remark)));
        }
    }

    private static string?[] Remarks(ClaimResult result)
    {
        var (claim, outcome) = (result.Claim, result.Outcome);
        return
        [
            claim.Check is null ? null : $"{ClaimWords.Shown(claim, claim.Holds[0].Text)}. This is {Wording.Described(claim)}",
            claim.Reading is null ? null : $"Reading: {ClaimWords.Shown(claim, claim.Reading)}",
            claim.IsMisprint && result.Passed ? $"This corrects the printed form. {ClaimWords.Shown(claim, claim.Slip ?? claim.Note)}" : null,
            result.Failure is { } failure ? $"This claim does not pass: {failure}" : null,
            outcome is { Holds: true, Verdict: not Verdict.Proved } ? $"This is not proved, only tested. Its verdict is {outcome.VerdictName} ({Wording.How(outcome)})" : null,
        ];
    }
}
