using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;

namespace AsepProofs.Tests;

/// <summary>What the report of the paper shows.</summary>
[Parallelizable(ParallelScope.Self)]
internal sealed class ReportTests : ReportReader
{
    [SetUp]
    public Task OpenAtTheTop() => OpenThePaper();

    [Test]
    public async Task It_shows_every_display_claim_misprint_and_plot()
    {
        var counts = await Ask<int[]>("['.cell', '.claim', '.erratum', 'figure svg'].map(selector => document.querySelectorAll(selector).length)");
        Assert.That(counts, Is.EqualTo([266, PaperResults.Count, PaperResults.Count(result => result.Claim.IsMisprint), 4]));
        Assert.That(await Ask<string>("[...document.fonts][0].load().then(font => font.status)"), Is.EqualTo("loaded"));
    }

    [Test]
    public async Task A_claim_links_to_the_formulas_of_its_objects() => Assert.That(
        await Ask<string[]>("""
            [...document.querySelectorAll('#claim-ring-commutation a[href^="#object-"]')]
                .map(link => document.querySelector(`${link.hash}:has(math) code.line`).textContent.split('(')[0])
            """),
        Is.EqualTo(["Mper", "bond", "Tper", "X"]));

    [Test]
    public async Task The_map_tells_proved_displays_from_tested_ones()
    {
        Task<string[]> Cells(string style) => Ask<string[]>($"[...document.querySelectorAll('.cell.{style}')].map(cell => cell.hash.slice(1))");
        string[] withCrossChecks = ["13", "37", "40", "57", "66", "68", "80"];
        var keys = withCrossChecks.Select(number => Display.All.Single(display => display.IsCalled(number)).Key);
        var unproved = PaperResults.Where(result => result is { Claim.Beyond: false, Outcome.Verdict: not Verdict.Proved })
            .Where(result => result.Claim.Location.Path != "floating-point.toml").SelectMany(result => result.Claim.Source);
        Assert.That(await Cells("by-proof"), Is.SupersetOf(keys));
        Assert.That(await Cells("by-test"), Is.Not.Empty.And.EquivalentTo(unproved.Distinct()));
    }

    [Test]
    public async Task The_top_counts_only_claims_and_says_who_transcribed_them()
    {
        int[] counts =
        [
            .. PaperResults.OrderByDescending(result => result.Outcome.Verdict).CountBy(result => result.Outcome.Verdict).Select(count => count.Value),
            PaperResults.Count(result => result.Claim.IsMisprint),
        ];
        Assert.That(await Texts(".tile strong"), Is.EqualTo(counts.Select(count => $"{count}")));
        Assert.That(await Texts("#map :is(h2, .lead, .legend)"), Has.None.Match("[0-9]"));
        Assert.That(await Texts("#top"), Has.One.Contains("Language models transcribed"));
    }

    [Test]
    public async Task One_filter_shows_the_tested_claims_and_each_says_why_it_is_not_proved()
    {
        await Page.ClickAsync(".headline a");
        await Settle();
        var tested = PaperResults.Where(result => result.Outcome.Verdict != Verdict.Proved).ToList();
        Assert.That(await Ask<string[]>(Shown), Is.EquivalentTo(tested.Select(result => result.Claim.Id)));
        var reasons = await Texts(".claim > .why");
        Assert.That(reasons, Has.Length.EqualTo(tested.Count));
        foreach (var result in tested)
        {
            Assert.That(reasons, Has.Some.Contains(result.Claim.Check is null ? result.Outcome.Obstacle?.TrimEnd('.') ?? "no prover" : "check in C#"));
        }
    }

    [Test]
    public async Task An_erratum_is_in_the_symbols_of_the_paper_and_is_tagged_as_one()
    {
        Assert.That(await Texts("#erratum-open-tq-normalised .changed"), Is.EqualTo(["k"]));
        Assert.That(await Texts(".erratum mi"), Has.None.Match("^(sqrt.*|xof|Ato)$"));
        Assert.That(await Texts(".erratum .evidence"), Has.None.Match(@"\b(at|bt|mu|alpha) = "));
        Assert.That(await Texts(".erratum .tag.misprint"), Has.Length.EqualTo(PaperResults.Count(result => result.Claim.IsMisprint)));
    }

    [TestCase("#claim-open-tq-normalised", ".graph")]
    [TestCase("#erratum-left-reflection-derivative", ".corrected .formula")]
    public async Task On_a_phone_what_is_too_wide_says_that_it_scrolls(string card, string part)
    {
        await OpenThePaper(card, Phone);
        var box = $"document.querySelector('{card} {part}')";
        await Page.EvaluateExpressionAsync($"{box}.scrollIntoView()");
        await Settle();
        Assert.That(await Ask<bool>($"{box}.scrollWidth > {box}.clientWidth && {box}.tabIndex === 0"));
        Assert.That(await Ask<string>($"getComputedStyle({box}, '::before').content"), Does.Contain("scroll"));
    }

    [Test]
    public async Task Every_link_leads_somewhere() => Assert.That(
        await Ask<string[]>("""
            [...document.querySelectorAll('a:not([href*="="], .missing)')].map(link => decodeURIComponent(link.getAttribute('href').slice(1)))
                .filter(name => !document.getElementById(name) && matching({ search: name, verdict: '', section: '' }).length === 0)
            """),
        Is.Empty);

    [Test]
    public async Task Nothing_scrolls_sideways_on_a_phone()
    {
        await Page.SetViewportAsync(new() { Width = 360, Height = 700 });
        var wide = await Ask<string[]>("""
            document.querySelectorAll('.card > details:not(.proof)').forEach(details => details.open = true);
            cards.forEach(card => card.style.contentVisibility = 'visible');
            [document.documentElement, ...cards].filter(box => box.scrollWidth > box.clientWidth).map(box => box.id || box.tagName)
            """);
        await Page.GoToAsync("about:blank");
        Assert.That(wide, Is.Empty);
    }
}
