using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;

namespace AsepProofs.Tests;

/// <summary>Searching, filtering and following links in the report of the paper.</summary>
[Parallelizable(ParallelScope.Self)]
internal sealed class ReportNavigationTests : ReportReader
{
    [SetUp]
    public Task OpenAtTheTop() => OpenThePaper();

    [Test]
    public async Task The_filters_by_verdict_and_section_combine()
    {
        await Page.SelectAsync("[name=verdict]", "proved");
        await Page.SelectAsync("[name=section]", "I.C");
        var expected = PaperResults.Where(result => result.Outcome.Verdict == Verdict.Proved && result.Claim.Source.Any(key => Display.Find(key).Section == "I.C"));
        Assert.That(await Ask<string[]>(Shown), Is.Not.Empty.And.EquivalentTo(expected.Select(result => result.Claim.Id)));
    }

    [TestCase("2", "I.A-02")]
    [TestCase("(c3)", "C.1-05")]
    [TestCase("i.d-9", "I.D-09")]
    [TestCase("equation (79)", "II.C-22")]
    [TestCase("Eq.79", "II.C-22")]
    [TestCase("display II.C–22", "II.C-22")]
    [TestCase("84-85", "II.C-34")]
    [TestCase("eqs. (84)–(85)", "II.C-34")]
    [TestCase("(84, 85)", "II.C-34")]
    [TestCase("79 misprint", "II.C-22")]
    public async Task A_search_for_an_equation_finds_its_claims_and_no_others(string typed, string key)
    {
        await Page.TypeAsync("[name=search]", typed);
        Assert.That(await Ask<string[]>(Shown), Is.EquivalentTo(Citing(key)));
    }

    [Test]
    public async Task A_cell_of_the_map_leads_to_its_claims()
    {
        await Page.ClickAsync(".cell[href='#I.D-09']");
        await Page.WaitForSelectorAsync("#status:not([hidden])");
        Assert.That(await Ask<string[]>(Shown), Is.EquivalentTo(Citing("I.D-09")));
    }

    [Test]
    public async Task A_link_from_outside_opens_its_claim_on_the_screen()
    {
        await Page.GoToAsync("about:blank");
        await Page.GoToAsync($"{PaperAddress}#claim-ring-fusion-left");
        await Page.EvaluateExpressionAsync("document.fonts.ready.then(() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done))))");
        Assert.That(await Ask<double>("document.querySelector(':target:has(details[open])').getBoundingClientRect().top"), Is.InRange(40, 400));
    }

    [TestCase("T–Q", "open-tq-normalised", "exchange")]
    [TestCase("μ", "ring-commutation", "exchange")]
    [TestCase("Misprints", "open-tq-normalised", "open-fusion")]
    [TestCase("B4 to B7", "q-appell-to-three-phi-two", "exchange")]
    public async Task A_search_reads_what_a_reader_types(string typed, string found, string other)
    {
        await Page.TypeAsync("[name=search]", typed);
        Assert.That(await Ask<string[]>(Shown), Does.Contain(found).And.Not.Contain(other));
    }

    [Test]
    public async Task A_search_says_which_filter_hides_its_matches()
    {
        await OpenThePaper("#search=79&verdict=numeric&section=II.C");
        Assert.That(await Texts("#status"), Has.One.Contains("hidden by the verdict filter “numeric”."));
        await Page.ClickAsync("#status a");
        await Settle();
        Assert.That(await Ask<string[]>(Shown), Is.EquivalentTo(Citing("II.C-22")));
    }

    [Test]
    public async Task Enter_and_Tab_lead_from_a_search_into_its_first_result()
    {
        await Page.TypeAsync("[name=search]", "38");
        await Page.Keyboard.PressAsync("Enter");
        await Page.Keyboard.PressAsync("Tab");
        Assert.That(await Ask<string>("document.activeElement.closest('.card').id"), Is.EqualTo($"claim-{Citing("I.C-24").First()}"));
    }

    [TestCase("#top", "#proofs li:nth-child(5) a", Desktop)]
    [TestCase("#claim-open-tq-normalised", "#claim-open-tq-normalised .graph g:nth-of-type(9) a", Desktop)]
    [TestCase("#verdict=misprint", "#erratum-left-reflection-derivative .evidence a", Phone)]
    public async Task Back_returns_to_the_same_place_and_focus(string start, string link, int width)
    {
        await OpenThePaper(start, width);
        var element = $"document.querySelector('{link}')";
        await Page.EvaluateExpressionAsync($"{element}.scrollIntoView({{ block: 'center' }})");
        await Settle();
        await Page.EvaluateExpressionAsync($"{element}.focus()");
        var top = await Ask<double>($"{element}.getBoundingClientRect().top");
        await Page.Keyboard.PressAsync("Enter");
        await Page.WaitForExpressionAsync("document.activeElement.matches('.claim:target')");
        await GoBackTo(start);
        Assert.That(await Ask<double>($"{element}.getBoundingClientRect().top"), Is.EqualTo(top).Within(3));
        Assert.That(await Ask<bool>($"document.activeElement === {element}"));
    }

    [Test]
    public async Task Back_undoes_a_search()
    {
        await Page.TypeAsync("[name=search]", "fusion");
        await GoBackTo("#top");
        Assert.That(await Ask<string[]>(Shown), Has.Length.EqualTo(PaperResults.Count));
        Assert.That(await Ask<double>("scrollY"), Is.LessThan(50));
    }

    [TestCase("#claim-gone")]
    [TestCase("#gone")]
    [TestCase("#verdict=refuted")]
    public async Task A_link_to_what_is_gone_says_so_on_the_screen(string fragment)
    {
        await OpenThePaper(fragment);
        Assert.That(await Texts("#status"), Has.One.Contains($"nothing at “{fragment}”"));
        Assert.That(await Ask<double>("statusLine.getBoundingClientRect().top"), Is.InRange(40, 400));
    }

    private static IEnumerable<string> Citing(string key) => Paper.Claims.Where(claim => claim.Source.Contains(key)).Select(claim => claim.Id);

    private async Task GoBackTo(string fragment)
    {
        await Page.EvaluateExpressionAsync("history.back()");
        await Page.WaitForExpressionAsync($"location.hash === '{fragment}'");
        await Settle();
    }
}
