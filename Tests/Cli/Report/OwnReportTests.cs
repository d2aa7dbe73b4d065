namespace AsepProofs.Tests;

/// <summary>The report of a user's own claims.</summary>
[Parallelizable(ParallelScope.Self)]
internal sealed class OwnReportTests : ReportReader
{
    [Test]
    public async Task A_users_text_shows_as_typed()
    {
        const string text = "</title></script><script>console.log(1)</script><img src=x> \"&amp;\" [red] mu";
        await Open($"title = '{text}'\n[[claim]]\nid = '{text}'\ntitle = '{text}'\nnote = '{text}'\nholds = 'x < x - 1'");
        Assert.That(await Texts("h1, .id, .note"), Has.Length.EqualTo(3).And.All.EqualTo(text));
        await Page.ClickAsync(".id");
        await Page.WaitForSelectorAsync(".claim:target");
    }

    [TestCase(Desktop)]
    [TestCase(Phone)]
    public async Task Failures_come_first_with_a_command_to_copy(int width)
    {
        var claims = Enumerable.Range(1, 12).Select(n => $"[[claim]]\nid = 'c{n}'\nholds = '{n}*x + x = {n + (n > 9 ? 2 : 1)}*x'");
        Assert.That(await Open(string.Join('\n', claims), width), Is.EqualTo(1));
        Assert.That(await Ask<string[]>(Shown), Has.Length.EqualTo(12));
        Assert.That((await Ask<string[]>(Shown))[..4], Is.EqualTo(["c10", "c11", "c12", "c1"]));
        Assert.That(await Ask<double>("document.querySelector('.card .command').getBoundingClientRect().top"), Is.InRange(100, 800));

        await Page.FocusAsync("#claim-c10 .id");
        await Page.Keyboard.PressAsync("Tab");
        Assert.That(await Ask<string>("document.activeElement.textContent"), Does.Match("^asep-proofs verify .*--only c10"));
        await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.PressAsync("Enter");
        await Page.WaitForExpressionAsync("document.activeElement.textContent === 'Copied'");
        Assert.That(await Ask<string>("getSelection().toString()"), Does.Match("^asep-proofs verify .*--only c10"));
    }

    [TestCase("2*x", "3*x", "Printed: proved", "Proposed correction: refuted")]
    [TestCase("4*x", "3*x", "Printed: refuted", "Proposed correction: refuted")]
    [TestCase("2*x", "x*2", "Printed: proved", "Proposed correction: proved")]
    public async Task A_correction_that_does_not_pass_is_a_failure(string printed, string holds, string left, string right)
    {
        await Open($"[[claim]]\nid = 'a'\nprinted = 'x + x = {printed}'\nholds = 'x + x = {holds}'");
        Assert.That(await Texts(".pair h5"), Is.EqualTo([left, right]));
        Assert.That(await Texts(".pair .holds h5"), Has.None.Contains("refuted"));
        Assert.That(await Texts(".tag.failed"), Has.Length.EqualTo(2));
        Assert.That(await Texts(".tile.misprint, .erratum .tag.misprint"), Is.Empty);
    }

    [Test]
    public async Task A_proof_is_typeset_and_links_to_its_lemmas_by_title_and_number()
    {
        await Open(LatexAppendixTests.Claims, Desktop, "--only", "doubled");
        Assert.That(await Texts("#claim-doubled .scope"), Has.One.Match("Let n≥0 be an integer.*pointwise"));
        await Unfold("#claim-doubled");
        Assert.That(await Texts("#claim-doubled .proof math"), Is.Not.Empty);
        Assert.That(await Texts("#claim-doubled .proof a"), Is.Not.Empty.And.All.EqualTo("“Rothe's sum, 100% of $it_” (13)"));
        await Page.ClickAsync("#claim-doubled .proof a");
        await Page.WaitForSelectorAsync("#claim-rothe.lemma:target .proof[open] .step");
    }

    [Test]
    public async Task The_cases_of_a_long_proof_are_nested_and_fold_and_fit_a_phone()
    {
        await Open(LatexAppendixTests.Claims, Phone, "--only", "theta");
        const string card = ".lemma:has([data-packed])";
        var id = await Ask<string>($"'#' + CSS.escape(document.querySelector('{card}').id)");
        await Unfold(id);
        const string hidden = "[...document.querySelectorAll('.proof[open] .step .step')].filter(step => !step.checkVisibility()).length";
        Assert.That(await Ask<int>(hidden), Is.Positive);
        await Page.ClickAsync($"{id} .unfold");
        await Settle();
        Assert.That(await Ask<int>(hidden), Is.Zero);
        Assert.That(await Ask<bool>("[document.documentElement, ...cards].every(box => box.scrollWidth <= box.clientWidth)"));
    }

    private async Task Unfold(string card)
    {
        await Page.EvaluateFunctionAsync("card => document.querySelector(card).scrollIntoView()", card);
        await Settle();
        await Page.ClickAsync($"{card} .proof > summary");
        await Page.WaitForSelectorAsync($"{card} .proof .step");
        await Settle();
    }
}
