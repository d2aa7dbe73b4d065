using System.Diagnostics;
using PuppeteerSharp;

namespace AsepProofs.Tests;

/// <summary>The browsers of the report's tests: those that CHROMIUM and FIREFOX name, or those on the PATH. They open only local files.</summary>
internal static class Browsers
{
    private const int Patience = 120_000;
    private const string AnswerMark = "answer: ";

    /// <summary>With no look-up of names, it cannot call home.</summary>
    private const string FirefoxSettings = """
        user_pref("browser.dom.window.dump.enabled", true);
        user_pref("network.dns.disabled", true);
        user_pref("network.trr.mode", 5);
        user_pref("network.connectivity-service.enabled", false);
        user_pref("network.captive-portal-service.enabled", false);
        user_pref("datareporting.policy.dataSubmissionEnabled", false);
        """;

    private static readonly string[] ChromiumFlags =
        ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    /// <summary>Its sandbox refuses to run as root.</summary>
    public static Task<IBrowser> Chromium() => Puppeteer.LaunchAsync(new()
    {
        ExecutablePath = Find("CHROMIUM", "chromium", "chromium-browser", "google-chrome"),
        Args = Environment.IsPrivilegedProcess ? [.. ChromiumFlags, "--no-sandbox"] : ChromiumFlags,
        Timeout = Patience,
    });

    /// <summary>Opens a page in a browser, and gives the string that a script there promises.</summary>
    public static async Task<string> Evaluate(string browser, string page, string script)
    {
        using var scratch = new Scratch();
        if (browser == nameof(Chromium))
        {
            await using var chromium = await Chromium();
            var tab = await chromium.NewPageAsync();
            await tab.GoToAsync(new Uri(scratch.Write("page.html", page)).AbsoluteUri, Patience);
            return await tab.EvaluateExpressionAsync<string>(script);
        }

        var answer = $"<script>({script}).catch(String).then(text => dump(`\\n{AnswerMark}${{text}}\\n`))</script>";
        return await AnswerOfFirefox(scratch.Write("page.html", page + answer), Path.GetDirectoryName(scratch.Write("profile/user.js", FirefoxSettings)));
    }

    /// <summary>Puppeteer cannot drive Firefox with the version of WebDriverBiDi that we have, so the page prints its answer.</summary>
    private static async Task<string> AnswerOfFirefox(string page, string profile)
    {
        string[] arguments = ["--headless", "--no-remote", "--offline", "--profile", profile, new Uri(page).AbsoluteUri];
        using var firefox = Process.Start(new ProcessStartInfo(Find("FIREFOX", "firefox-esr", "firefox"), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["HOME"] = profile },
        });
        try
        {
            firefox.BeginErrorReadLine();
            using var patience = new CancellationTokenSource(2 * Patience);
            while (await firefox.StandardOutput.ReadLineAsync(patience.Token) is { } line)
            {
                if (line.StartsWith(AnswerMark, StringComparison.Ordinal))
                {
                    return line[AnswerMark.Length..];
                }
            }

            throw new AssertionException("Firefox ended without an answer.");
        }
        finally
        {
            firefox.Kill(entireProcessTree: true);
            await firefox.WaitForExitAsync();
        }
    }

    /// <summary>Without the browser the test is skipped, unless CI is set.</summary>
    private static string Find(string variable, params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var path = Environment.GetEnvironmentVariable(variable) ?? folders.SelectMany(_ => names, Path.Combine).FirstOrDefault(File.Exists);
        if (!File.Exists(path))
        {
            var message = $"{names[0]} was not found. Install it, or set {variable} to its path.";
            Assert.That(Environment.GetEnvironmentVariable("CI"), Is.Null.Or.Empty, message);
            Assert.Ignore(message);
        }

        return path;
    }
}
