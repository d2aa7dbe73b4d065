using AsepProofs.Cli.Report;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;
using PuppeteerSharp;

namespace AsepProofs.Tests;

/// <summary>Every formula of the paper, as each browser lays it out. The claims are not verified here.</summary>
[TestFixture("Chromium")]
[TestFixture("Firefox")]
[Parallelizable(ParallelScope.Self)]
internal sealed class TypesettingInBrowsersTests(string name) : IDisposable
{
    private readonly Scratch scratch = new();
    private IBrowser browser;
    private IPage page;

    [OneTimeSetUp]
    public async Task Start()
    {
        browser = await (name == "Firefox" ? Browsers.Firefox() : Browsers.Chromium());
        var results = Paper.Claims.Select(claim => new ClaimResult(claim, new(Verdict.Exact, "none"), null, null));
        page = await browser.NewPageAsync();
        page.DefaultNavigationTimeout = page.DefaultTimeout = 120_000;
        await page.SetViewportAsync(new() { Width = 1280, Height = 800 });
        await page.GoToAsync(new Uri(scratch.Write("paper.html", new ReportPage(new([]), [.. results], new()).Render())).AbsoluteUri);
        await page.EvaluateExpressionAsync("""
            cards.forEach(card => card.style.contentVisibility = 'visible');
            window.all = (selector, isWrong) => [...document.querySelectorAll(selector)].filter(isWrong).map(element => element.closest('.card').id).join();
            window.box = element => element.getBoundingClientRect();
            [...document.fonts][0].load().then(() => 0)
            """);
    }

    public void Dispose()
    {
        page?.Dispose();
        browser?.Dispose();
        scratch.Dispose();
    }

    [Test]
    public Task No_letter_is_too_small_to_read() => NoneOf(".card > .formula mi, .pair mi", "parseFloat(getComputedStyle(e).fontSize) < 8.5");

    [Test]
    public Task A_numerator_stands_above_its_denominator() => NoneOf(".card > .formula mfrac", "box(e.children[0]).bottom > box(e.children[1]).top + 1");

    [Test]
    public Task Brackets_are_as_high_as_their_matrix() =>
        NoneOf(".card > .formula mo + mtable", "box(e.previousElementSibling).height < 0.75 * box(e).height");

    [Test]
    public Task No_formula_needs_scrolling_on_a_desktop() => NoneOf(".claim > .formula", "e.scrollWidth > e.clientWidth + 2");

    [Test]
    public async Task The_six_ratios_of_the_R_matrix_stand_side_by_side()
    {
        Assert.That(await page.EvaluateExpressionAsync<int>("document.querySelectorAll('#claim-r-matrix-product > .formula mfrac').length"), Is.EqualTo(7));
        await NoneOf("#claim-r-matrix-product > .formula mfrac", "e.querySelector('mfrac')");
    }

    [Test]
    public Task A_mark_is_a_whole_box_and_not_a_line_under_a_sign() => NoneOf(".changed", """
        (style => style.boxShadow !== 'none' || style.borderTopWidth !== style.borderBottomWidth || box(e).height < 0.4 * parseFloat(style.fontSize))(getComputedStyle(e))
        """);

    private async Task NoneOf(string selector, string isWrong)
    {
        Assert.That(await page.EvaluateExpressionAsync<string>($"all('{selector}', () => true)"), Is.Not.Empty);
        Assert.That(await page.EvaluateExpressionAsync<string>($"all('{selector}', e => {isWrong})"), Is.Empty);
    }
}
