using AsepProofs.Cli.Commands;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Manuscripts;
using AsepProofs.Identities.Pasting;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Syntaxes;
using CsCheck;

namespace AsepProofs.Tests;

/// <summary>What <c>explain</c> writes in another syntax is read back, under the claim's own declarations.</summary>
internal sealed class RoundTripTests
{
    /// <summary>The claims about numbers: no operator, chain or matrix stands in them.</summary>
    private static readonly List<Claim> Scalar = [.. Paper.Claims.Concat(PaperTests.Examples.SelectMany(file => file.Claims)).Where(claim =>
        claim.Check is null && claim.Holds.SelectMany(assertion => assertion.Problems).All(problem =>
            problem.Structure is Commuting or PowerSeries && problem.Region.Integers.All(range => range.Name != "L") && !problem.Comparison.Nodes().Any(IsMatrix)))];

    private static readonly string[] Debris =
    [
        "{", "}", "(", ")", "[", "]", "|", "^", "_", ",", ";", "&", "$", "=", "!", "'", "/", ".", "#1", "%", "\n", "\0", "\uD835", "9999999999", @"\", @"\\", @"\frac", @"\sum", @"\left", @"\over",
        @"\atop", @"\begin{align}", @"\end{matrix}", @"\text{", @"\def\a{\a}", @"\a", @"\pm", @"\in", @"\quad", @"\dots", @"\infty", @"\int_0^1", "d_qt", @"\lim", "(*", "->", "/.", "@@", "//", "==", "Sum[",
    ];

    [TestCase(FormulaSyntax.Latex, false)]
    [TestCase(FormulaSyntax.Latex, true, Explicit = true, Reason = "It verifies most claims a second time.")]
    [TestCase(FormulaSyntax.Mathematica, true)]
    public void Every_scalar_claim_keeps_its_verdict(FormulaSyntax syntax, bool verifiesRegrouped)
    {
        Assert.That(Scalar, Has.Count.GreaterThan(90));
        var faults = string.Concat(Scalar.Select(claim => Fault(claim, syntax, verifiesRegrouped)));
        Assert.That(faults.Length, Is.Zero, faults);
    }

    [TestCase(FormulaSyntax.Latex)]
    [TestCase(FormulaSyntax.Mathematica)]
    public void Damaged_input_is_read_or_refused_and_nothing_else(FormulaSyntax syntax)
    {
        var (read, texts) = (0, Scalar.SelectMany(claim => Written(claim, syntax).Where(text => text.Length < 400).Select(text => (claim.Declared.Vocabulary, text))).ToArray());
        Gen.Select(Seeded.OneOf(texts), Gen.Select(Gen.Int[0, 9_999], Gen.Int[0, 6], Gen.Int[0, 2 * Debris.Length]).Array[1, 4]).Check(
            drawn =>
            {
                var text = drawn.Item2.Aggregate(drawn.Item1.text, Damaged);
                try
                {
                    var transcript = FormulaReader.Statements(text, syntax, drawn.Item1.Vocabulary, FormulaReader.AsFlag);
                    read++;
                    Assert.That(transcript.Statements.Select(statement => $"{FormulaParser.ParseStatement($"{statement}")}"), Is.EqualTo(transcript.Statements.Select(statement => $"{statement}")), text);
                }
                catch (FormulaException fault)
                {
                    Assert.That(fault.Offset, Is.InRange(0, text.Length + 1), text);
                }
            },
            cases: 4_000);
        Assert.That(read, Is.InRange(100, 3_000));
    }

    [Test]
    public void A_damaged_document_gives_a_claim_file_that_opens()
    {
        var displays = Scalar.SelectMany(claim => Written(claim, FormulaSyntax.Latex)).Where(text => text.Length < 200).ToArray();
        Gen.Select(Seeded.OneOf(displays).Array[3], Gen.Select(Gen.Int[0, 9_999], Gen.Int[0, 6], Gen.Int[0, 2 * Debris.Length]).Array[1, 4]).Check(
            drawn =>
            {
                var document = $"\\newcommand{{\\be}}{{\\begin{{equation}}}}\n\\be {drawn.Item1[0]}\\label{{a}}\\end{{equation}} $x$ \\[{drawn.Item1[1]}\\]\n$${drawn.Item1[2]}$$";
                var extraction = new Extraction(Manuscript.FromText(drawn.Item2.Aggregate(document, Damaged)));
                Assert.That(extraction.Read.Count == 0 ? 0 : ClaimReader.Read("test.toml", extraction.Toml).Claims.Count, Is.EqualTo(extraction.Read.Count));
            },
            cases: 400);
    }

    private static string Damaged(string text, (int Place, int Cut, int Piece) blow)
    {
        var at = blow.Place % (text.Length + 1);
        return text[..at] + Debris.ElementAtOrDefault(blow.Piece) + text[Math.Min(text.Length, at + blow.Cut / 2)..];
    }

    private static bool IsMatrix(Formula node) => node is ListOf { Children: [ListOf, ..] } or Call("on" or "onsites" or "auxtrace" or "unit", _)
        || (node is Call call && !Library.Standard.Signatures.ContainsKey(call.Name) && call.Name is not ("V" or "Vt" or "W" or "Wt" or "Kplus" or "Kminus"));

    private static IEnumerable<string> Written(Claim claim, FormulaSyntax syntax) =>
        syntax == FormulaSyntax.Latex ? claim.Holds.Select(assertion => Latex.Of(PaperNotation.For(claim).Of(assertion.Statement))) : MathematicaText.Of(claim);

    /// <summary>The relations with each product's sign in front and its factors in a row, as the page shows no brackets among those.</summary>
    private static IEnumerable<Comparison> Regrouped(Claim claim) => claim.Holds.SelectMany(assertion => assertion.Problems).Select(problem => problem.Comparison.Map(side => side.Rewrite(node =>
        node is Negation or Binary { Operation: Operation.Multiply or Operation.Divide } && Tidy.Terms(node) is [var (isNegative, product)]
            ? Tidy.Sum([(isNegative, product is Binary(Operation.Multiply, var a, var b) ? Joined(a, b) : product)])
            : node)));

    private static Formula Joined(Formula a, Formula b) => b is Binary(Operation.Multiply, var first, var last) ? Joined(a, first) * last : a * b;

    private static string Fault(Claim claim, FormulaSyntax syntax, bool verifiesRegrouped)
    {
        var (texts, transcription) = (Written(claim, syntax).ToList(), new Transcription(claim.Declared, syntax, FormulaReader.AsField));
        try
        {
            var statements = texts.SelectMany(text => transcription.Read(new(text, new(claim.Id, text, 0)))).ToList();
            var back = claim with { Holds = PastedFormula.Compile(claim.Id, claim.Location, transcription.Declared, statements).Holds };

            // The same relations get the same verdict, so only the others need to be verified.
            var isSame = Fingerprint.OfMeaning(back) == Fingerprint.OfMeaning(claim) || (!verifiesRegrouped && Regrouped(back).SequenceEqual(Regrouped(claim)));
            var verdict = isSame ? (Verdict?)null : Verifier.Verify(back with { Printed = null }, Trial.Default).Outcome.Verdict;
            return verdict is null || verdict == PaperTests.ResultOf(claim).Outcome.Verdict ? null : $"{claim.Id} is {verdict}, read as {string.Join("; ", back.Holds.Select(assertion => assertion.Text))}\n";
        }
        catch (InputException fault)
        {
            return $"{fault.Message} in {string.Join("; ", texts)}\n";
        }
    }
}
