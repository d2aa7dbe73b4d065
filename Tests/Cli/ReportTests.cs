using System.Collections.Concurrent;
using AsepProofs.Cli.Plots;
using AsepProofs.Cli.Report;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;
using PuppeteerSharp;

namespace AsepProofs.Tests;

/// <summary>The report in a real browser. The tests share one tab, and each fails on any console message or request.</summary>
[Parallelizable(ParallelScope.Self)]
internal sealed class ReportTests : IDisposable
{
    private const string Shown = "[...document.querySelectorAll('.claim')].filter(card => card.checkVisibility()).map(card => card.id.slice(6))";

    private readonly ConcurrentQueue<string> complaints = new();
    private readonly Scratch scratch = new();
    private IReadOnlyList<ClaimResult> results;
    private IBrowser browser;
    private IPage page;
    private string paper;

    [OneTimeSetUp]
    public async Task Start()
    {
        browser = await Chromium.Launch();
        results = [.. Paper.Claims.AsParallel().AsOrdered().Select(PaperTests.ResultOf)];
        paper = new Uri(scratch.Write("paper.html", new ReportPage(new([]), results, new()) { Figures = PaperFigures.All() }.Render())).AbsoluteUri;
        page = await browser.NewPageAsync();
        page.DefaultNavigationTimeout = page.DefaultTimeout = 120_000;
        page.Console += (_, entry) => complaints.Enqueue(entry.Message.Text);
        page.PageError += (_, error) => complaints.Enqueue(error.Message);
        page.Request += (_, sent) =>
        {
            if (!sent.Request.IsNavigationRequest && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
            {
                complaints.Enqueue(sent.Request.Url);
            }
        };
    }

    [SetUp]
    public async Task OpenThePaper()
    {
        await page.SetViewportAsync(new() { Width = 1280, Height = 900 });
        if (!page.Url.StartsWith(paper, StringComparison.Ordinal))
        {
            await page.GoToAsync(paper);
        }

        await page.EvaluateExpressionAsync("history.replaceState(null, '', '#top'); follow(); document.fonts.ready.then(() => 0)");
    }

    [TearDown]
    public void NothingWasLoggedOrFetched()
    {
        var seen = complaints.ToList();
        complaints.Clear();
        Assert.That(seen, Is.Empty);
    }

    public void Dispose()
    {
        page?.Dispose();
        browser?.Dispose();
        scratch.Dispose();
    }

    [Test]
    public async Task It_shows_every_display_claim_misprint_and_plot()
    {
        var counts = await page.EvaluateExpressionAsync<int[]>("['.cell', '.claim', '.erratum', 'figure svg'].map(selector => document.querySelectorAll(selector).length)");
        Assert.That(counts, Is.EqualTo([266, results.Count, results.Count(result => result.Claim.IsMisprint), 4]));
        Assert.That(await page.EvaluateExpressionAsync<string>("[...document.fonts][0].load().then(font => font.status)"), Is.EqualTo("loaded"));
    }

    [Test]
    public async Task The_filters_by_verdict_and_section_combine()
    {
        await page.SelectAsync("[name=verdict]", "proved");
        await page.SelectAsync("[name=section]", "I.C");
        var expected = results.Where(result => result.Outcome.Verdict == Verdict.Proved && result.Claim.Source.Any(key => Display.Find(key).Section == "I.C"));
        Assert.That(await page.EvaluateExpressionAsync<string[]>(Shown), Is.Not.Empty.And.EquivalentTo(expected.Select(result => result.Claim.Id)));
    }

    [TestCase("2", "I.A-02")]
    [TestCase("(c3)", "C.1-05")]
    [TestCase("i.d-9", "I.D-09")]
    public async Task A_search_for_an_equation_finds_its_claims_and_no_others(string typed, string key)
    {
        await page.TypeAsync("[name=search]", typed);
        Assert.That(await page.EvaluateExpressionAsync<string[]>(Shown), Is.EquivalentTo(Citing(key)));
    }

    [Test]
    public async Task A_cell_of_the_map_leads_to_its_claims()
    {
        await page.ClickAsync(".cell[href='#I.D-09']");
        await page.WaitForSelectorAsync("#status:not([hidden])");
        Assert.That(await page.EvaluateExpressionAsync<string[]>(Shown), Is.EquivalentTo(Citing("I.D-09")));
    }

    [Test]
    public async Task A_link_from_outside_opens_its_claim_on_the_screen()
    {
        await page.GoToAsync("about:blank");
        await page.GoToAsync($"{paper}#claim-ring-fusion-left");
        await page.EvaluateExpressionAsync("document.fonts.ready.then(() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done))))");
        Assert.That(await page.EvaluateExpressionAsync<double>("document.querySelector(':target:has(details[open])').getBoundingClientRect().top"), Is.InRange(40, 400));
    }

    [Test]
    public async Task A_claim_links_to_the_formulas_of_its_objects() => Assert.That(
        await page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll('#claim-ring-commutation a[href^="#object-"]')]
                .map(link => document.querySelector(`${link.hash}:has(math) code.line`).textContent.split('(')[0])
            """),
        Is.EqualTo(["Mper", "bond", "Tper", "X"]));

    [Test]
    public async Task The_map_tells_proved_displays_from_tested_ones()
    {
        var stated = results.Where(result => !result.Claim.Beyond).SelectMany(result => result.Claim.Source, (result, key) => (Key: key, result.Outcome.Verdict));
        var weakest = stated.GroupBy(entry => entry.Key).ToLookup(display => display.Min(entry => entry.Verdict) == Verdict.Proved, display => display.Key);
        Task<string[]> Cells(string style) => page.EvaluateExpressionAsync<string[]>($"[...document.querySelectorAll('.cell.{style}')].map(cell => cell.hash.slice(1))");
        Assert.That(await Cells("by-proof"), Is.Not.Empty.And.EquivalentTo(weakest[true]));
        Assert.That(await Cells("by-test"), Is.Not.Empty.And.EquivalentTo(weakest[false]));
    }

    [Test]
    public async Task Every_link_leads_somewhere() => Assert.That(
        await page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll('a:not(.tile, .missing)')].map(link => decodeURIComponent(link.getAttribute('href').slice(1)))
                .filter(name => !document.getElementById(name) && !cards.some(card => matches(card, name, '', '')))
            """),
        Is.Empty);

    [Test]
    public async Task Nothing_scrolls_sideways_on_a_phone()
    {
        await page.SetViewportAsync(new() { Width = 360, Height = 700 });
        var wide = await page.EvaluateExpressionAsync<string[]>("""
            document.querySelectorAll('details').forEach(details => details.open = true);
            cards.forEach(card => card.style.contentVisibility = 'visible');
            [document.documentElement, ...cards].filter(box => box.scrollWidth > box.clientWidth).map(box => box.id || box.tagName)
            """);
        await page.GoToAsync("about:blank");
        Assert.That(wide, Is.Empty);
    }

    [Test]
    public async Task A_users_text_shows_as_typed()
    {
        const string text = "</title></script><script>console.log(1)</script><img src=x> \"&amp;\" [red]";
        var claims = scratch.Write("mine.toml", $"title = '{text}'\n[[claim]]\nid = '{text}'\ntitle = '{text}'\nnote = '{text}'\nholds = 'x < x - 1'");
        var report = Path.Combine(scratch.Folder, "mine.html");
        Assert.That(Tool.Run("report", claims, "--out", report).ExitCode, Is.EqualTo(1));
        await page.GoToAsync(new Uri(report).AbsoluteUri);
        Assert.That(await page.EvaluateExpressionAsync<string[]>("['h1', '.id', '.note'].map(selector => document.querySelector(selector).textContent)"), Is.All.EqualTo(text));
        await page.ClickAsync(".id");
        await page.WaitForSelectorAsync(".claim:target");
    }

    private IEnumerable<string> Citing(string key) => results.Select(result => result.Claim).Where(claim => claim.Source.Contains(key)).Select(claim => claim.Id);
}
