using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using AsepProofs.Identities;

namespace AsepProofs.Cli.Output;

/// <summary>The ANSI codes of the styles in use.</summary>
internal enum Style
{
    Plain = 0,
    Bold = 1,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Cyan = 36,
}

/// <summary>Where a command writes: results to <see cref="Out"/>, progress and errors to <see cref="Error"/>.</summary>
internal sealed class Terminal
{
    private readonly TextWriter rawOutput;
    private readonly HashSet<string> warnings = [];

    public Terminal(TextWriter output, TextWriter error, ProgressStyle progress = ProgressStyle.None)
    {
        rawOutput = output;
        Progress = new(error, progress);
        (Out, Error) = (new VisibleWriter(output, Progress.Hush), new VisibleWriter(error, Progress.Hush));
    }

    public TextWriter Out { get; }

    public TextWriter Error { get; }

    /// <summary>It runs for every command. One that can count its steps reports them here.</summary>
    public Progress Progress { get; }

    public bool HasColour { get; init; }

    public static Terminal OfConsole()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var animates = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new(StandardStream.Output, StandardStream.Error, animates ? ProgressStyle.InPlace : ProgressStyle.Lines)
        {
            HasColour = AllowsColour(Console.IsOutputRedirected, Environment.GetEnvironmentVariable),
        };
    }

    /// <summary>The old Windows console shows ANSI codes as text; Windows Terminal announces itself in WT_SESSION.</summary>
    public static bool AllowsColour(bool isRedirected, Func<string, string?> environment) =>
        !isRedirected && string.IsNullOrEmpty(environment("NO_COLOR")) && environment("TERM") != "dumb"
        && (!OperatingSystem.IsWindows() || (environment("WT_SESSION") ?? environment("TERM")) is not null);

    public static Style StyleOf(Verdict verdict) => verdict switch
    {
        Verdict.Refuted => Style.Red,
        Verdict.Undecided => Style.Yellow,
        Verdict.Proved => Style.Green,
        _ => Style.Cyan,
    };

    public void Write(string text, Style style)
    {
        Progress.Hush();
        var visible = VisibleWriter.Escape(text);
        rawOutput.Write(HasColour && style != Style.Plain ? $"\e[{(int)style}m{visible}\e[0m" : visible);
    }

    public void WriteLine(string text, Style style = Style.Plain)
    {
        Write(text, style);
        Out.WriteLine();
    }

    /// <summary>Writes a warning, unless this run has written it already. It changes no exit code.</summary>
    public void Warn(string warning)
    {
        if (warnings.Add(warning))
        {
            Error.WriteLine($"warning: {warning}");
        }
    }

    public void WriteJson(JsonNode document) => Out.WriteLine(document.ToJsonString(
        new JsonSerializerOptions { WriteIndented = true, MaxDepth = 4_000, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }));
}
