using PuppeteerSharp;

namespace AsepProofs.Tests;

/// <summary>The browsers of the report's tests: those that CHROMIUM and FIREFOX name, or those on the PATH. They open only local files.</summary>
internal static class Browsers
{
    private const int Patience = 120_000;

    private static readonly string[] ChromiumFlags =
        ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    /// <summary>Its sandbox refuses to run as root.</summary>
    public static Task<IBrowser> Chromium() => Puppeteer.LaunchAsync(new()
    {
        ExecutablePath = Find("CHROMIUM", "chromium", "chromium-browser", "google-chrome"),
        Args = Environment.IsPrivilegedProcess ? [.. ChromiumFlags, "--no-sandbox"] : ChromiumFlags,
        Timeout = Patience,
    });

    /// <summary>With no look-up of names, it cannot call home.</summary>
    public static Task<IBrowser> Firefox() => Puppeteer.LaunchAsync(new()
    {
        Browser = SupportedBrowser.Firefox,
        ExecutablePath = Find("FIREFOX", "firefox-esr", "firefox"),
        ExtraPrefsFirefox = new() { ["network.dns.disabled"] = true, ["network.trr.mode"] = 5, ["network.connectivity-service.enabled"] = false },
        Timeout = Patience,
    });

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
