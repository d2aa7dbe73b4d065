using PuppeteerSharp;

namespace AsepProofs.Tests;

/// <summary>The browser of the report's tests: the one that CHROMIUM names, or one on the PATH.</summary>
internal static class Chromium
{
    private static readonly string[] Flags =
        ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    /// <summary>Without a browser the test is skipped, unless CI is set.</summary>
    public static Task<IBrowser> Launch()
    {
        var path = Environment.GetEnvironmentVariable("CHROMIUM") ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => (string[])["chromium", "chromium-browser", "google-chrome"], Path.Combine).FirstOrDefault(File.Exists);
        if (!File.Exists(path))
        {
            const string message = "No browser was found. Install Chromium, or set CHROMIUM to its path.";
            Assert.That(Environment.GetEnvironmentVariable("CI"), Is.Null.Or.Empty, message);
            Assert.Ignore(message);
        }

        // Chromium's sandbox refuses to run as root.
        return Puppeteer.LaunchAsync(new() { ExecutablePath = path, Args = Environment.IsPrivilegedProcess ? [.. Flags, "--no-sandbox"] : Flags, Timeout = 120_000 });
    }
}
