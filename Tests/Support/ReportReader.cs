using System.Collections.Concurrent;
using AsepProofs.Cli.Plots;
using AsepProofs.Cli.Report;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;
using PuppeteerSharp;

namespace AsepProofs.Tests;

/// <summary>Tests of the report in Chromium. Those of one class share a tab, and each fails on any console message or request.</summary>
internal abstract class ReportReader : IDisposable
{
    protected const int Desktop = 1280;
    protected const int Phone = 390;

    /// <summary>The ids of the claims that the filters let through.</summary>
    protected const string Shown = "[...document.querySelectorAll('.claim')].filter(card => card.checkVisibility()).map(card => card.id.slice(6))";

    private static readonly Lazy<IReadOnlyList<ClaimResult>> Verified = new(() => [.. Paper.Claims.AsParallel().AsOrdered().Select(PaperTests.ResultOf)]);
    private static readonly Lazy<string> Rendered = new(() => new ReportPage(new([]), PaperResults, new()) { Figures = PaperFigures.All() }.Render());

    private readonly ConcurrentQueue<string> complaints = new();
    private IBrowser browser;
    private string paper;

    protected static IReadOnlyList<ClaimResult> PaperResults => Verified.Value;

    protected Scratch Scratch { get; } = new();

    protected IPage Page { get; private set; }

    protected string PaperAddress => paper ??= new Uri(Scratch.Write("paper.html", Rendered.Value)).AbsoluteUri;

    [OneTimeSetUp]
    public async Task Start()
    {
        browser = await Browsers.Chromium();
        Page = await browser.NewPageAsync();
        Page.DefaultNavigationTimeout = Page.DefaultTimeout = 120_000;
        Page.Console += (_, entry) => complaints.Enqueue(entry.Message.Text);
        Page.PageError += (_, error) => complaints.Enqueue(error.Message);
        Page.Request += (_, sent) =>
        {
            if (!sent.Request.IsNavigationRequest && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
            {
                complaints.Enqueue(sent.Request.Url);
            }
        };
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
        Page?.Dispose();
        browser?.Dispose();
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected Task<T> Ask<T>(string script) => Page.EvaluateExpressionAsync<T>(script);

    protected Task<string[]> Texts(string selector) =>
        Page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(element => element.textContent)", selector);

    /// <summary>Waits until the page has done what it does on an event.</summary>
    protected Task Settle() => Page.EvaluateExpressionAsync("""
        document.fonts.ready.then(async () => { for (let i = 0; i < 5; i++) await new Promise(done => requestAnimationFrame(() => setTimeout(done))); })
        """);

    protected async Task OpenThePaper(string fragment = "#top", int width = Desktop)
    {
        await Page.SetViewportAsync(new() { Width = width, Height = 800 });
        if (!Page.Url.StartsWith(PaperAddress, StringComparison.Ordinal))
        {
            await Page.GoToAsync(PaperAddress);
        }

        await Page.EvaluateFunctionAsync("fragment => { history.pushState(null, '', fragment); follow(); }", fragment);
        await Settle();
    }

    /// <summary>Opens the report of a claim file, and gives the command's exit code.</summary>
    protected async Task<int> Open(string claims, int width = Desktop, params string[] flags)
    {
        var report = Path.Combine(Scratch.Folder, $"{Guid.NewGuid()}.html");
        var run = Tool.Run(["report", Scratch.Write("mine.toml", claims), "--out", report, .. flags]);
        Assert.That(run.ExitCode, Is.LessThan(2), run.Error);
        await Visit(report, width);
        return run.ExitCode;
    }

    protected async Task Visit(string path, int width = Desktop)
    {
        await Page.SetViewportAsync(new() { Width = width, Height = 800 });
        await Page.GoToAsync(new Uri(path).AbsoluteUri);
        await Settle();
    }
}
