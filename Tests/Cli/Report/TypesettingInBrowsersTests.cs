using System.Text.Json.Nodes;
using AsepProofs.Cli.Report;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Tests;

/// <summary>Every formula of the paper, as each browser lays it out. The claims are not verified here.</summary>
[TestFixture("Chromium")]
[TestFixture("Firefox")]
internal sealed class TypesettingInBrowsersTests(string browser)
{
    /// <summary>Each rule has a selector, and a test of the element e.</summary>
    private static readonly Dictionary<string, (string Selector, string Test)> Rules = new()
    {
        ["No letter is too small to read"] = (".card > .formula mi, .pair mi", "parseFloat(style(e).fontSize) >= 7.9"),
        ["A numerator stands above its denominator"] =
            (".card > .formula mfrac", "middle(e.children[1]) - middle(e.children[0]) > 0.7 * parseFloat(style(e.children[0]).fontSize)"),
        ["Brackets are as high as their matrix"] = (".card > .formula mo + mtable", "box(e.previousElementSibling).height > 0.75 * box(e).height"),
        ["A bracket that is cut from its partner is tall"] = (".card > .formula mo[minsize]", "box(e).height > 2 * parseFloat(style(e).fontSize)"),
        ["No formula needs scrolling on a desktop"] = (".claim > .formula", "e.scrollWidth <= e.clientWidth + 2"),
        ["The ratios of the R matrix stand side by side"] =
            ("#claim-r-matrix-product > .formula", "e.querySelectorAll('mfrac').length === 7 && !e.querySelector('mfrac mfrac')"),
        ["A mark is a whole box, and not a line under a sign"] =
            (".changed", "style(e).boxShadow === 'none' && style(e).borderTopWidth === style(e).borderBottomWidth && box(e).height > 4"),
    };

    private JsonNode findings;

    private static IEnumerable<string> RuleNames => Rules.Keys;

    [OneTimeSetUp]
    public async Task Measure()
    {
        var results = Paper.Claims.Select(claim => new ClaimResult(claim, new(Verdict.Exact, "none"), null, null));
        var rules = Rules.Select(rule => $"'{rule.Key}': check('{rule.Value.Selector}', e => {rule.Value.Test})");
        findings = JsonNode.Parse(await Browsers.Evaluate(browser, new ReportPage(new([]), [.. results], new()).Render(), $$"""
            [...document.fonts][0].load().then(() => {
              document.body.style.width = '1280px';
              cards.forEach(card => card.style.contentVisibility = 'visible');
              const [box, style, middle] = [e => e.getBoundingClientRect(), e => getComputedStyle(e), e => box(e).top + box(e).height / 2];
              const check = (selector, holds) => [...document.querySelectorAll(selector)].map(e => holds(e) ? '' : e.closest('.card').id);
              return JSON.stringify({ {{string.Join(", ", rules)}} });
            })
            """));
    }

    [Test]
    public void The_layout_keeps_the_rule([ValueSource(nameof(RuleNames))] string rule) =>
        Assert.That(findings[rule].AsArray().Select(card => (string)card).Distinct().ToArray(), Is.EqualTo([""]));
}
