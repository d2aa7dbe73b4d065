using AsepProofs.Cli.Report;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;
using AsepProofs.Proofs.Lean.Projects;

namespace AsepProofs.Tests;

/// <summary>How the report shows Lean's answers. They are made up here, as are the verdicts, so that nothing has to run.</summary>
[Parallelizable(ParallelScope.Self)]
internal sealed class CertifiedReportTests : ReportReader
{
    [Test]
    public async Task It_marks_what_Lean_accepted_and_puts_what_it_rejected_first()
    {
        List<ClaimResult> results = [.. Paper.Claims.Select(claim => new ClaimResult(claim, new(Verdict.Proved, "none"), null, null))];
        var lean = results.ConvertAll(result => result.Claim.Id switch
        {
            "ring-commutation" or "exchange" => new LeanResult(LeanStatus.Certified, new("a", "", $"∀ x, x < {new string('1', 5_000)}", "")),
            "open-fusion" => new(LeanStatus.Rejected, null, "the sides differ"),
            _ => new(LeanStatus.Unsupported, null, "no tactic"),
        });
        await Visit(Scratch.Write("paper.html", new ReportPage(new([]), results, new()) { Lean = new(results, lean) }.Render()));

        // Equation (37) has a second claim, which is not certified.
        Assert.That(await Texts(".cell.by-lean"), Does.Contain("13").And.Not.Contain("37"));
        Assert.That(await Texts(".tile.certified strong"), Is.EqualTo(["2"]));
        Assert.That(await Texts(".card:has(.tag.certified) .id"), Is.EqualTo(["ring-commutation", "exchange"]));
        Assert.That(await Texts("#failures .card"), Has.Exactly(1).Items.And.All.Contains("Lean rejected the proof").And.All.Contains("the sides differ"));
        Assert.That(await Texts("#claim-open-commutation .note"), Has.One.EqualTo("Not certified in Lean: no tactic"));

        await Page.SelectAsync("[name=verdict]", "certified");
        await Settle();
        await Page.ClickAsync("#claim-ring-commutation .lean summary");
        await Page.WaitForSelectorAsync("#claim-ring-commutation .lean pre", new() { Visible = true });
        Assert.That(await Texts("#claim-ring-commutation .lean pre"), Has.One.StartsWith("∀ x, x < 111"));
    }
}
