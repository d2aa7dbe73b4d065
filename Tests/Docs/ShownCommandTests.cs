using System.Globalization;
using System.Text.RegularExpressions;

namespace AsepProofs.Tests;

/// <summary>
/// Runs the commands in README.md and docs/, page by page, each page in a new folder.
/// <list type="bullet">
/// <item>A <c>toml</c> block whose first line is <c># NAME.toml</c> is saved under that name.</item>
/// <item>In an <c>sh</c> or <c>console</c> block, a command runs if it starts with <c>asep-proofs</c> or <c>dotnet run --project Cli … --</c>.</item>
/// <item>It must exit with 0, or as a closing comment <c># exits 1</c> says.</item>
/// <item>In a <c>console</c> block, commands follow <c>$ </c>, and any lines below are their output. In those, … stands for any text,
/// and a run of spaces for any run, so that a longer id elsewhere in a table changes no page.</item>
/// </list>
/// </summary>
internal sealed partial class ShownCommandTests
{
    [TestCaseSource(nameof(Pages))]
    public async Task The_commands_on_a_page_do_what_it_shows(string page) =>
        Assert.That(await Faults(await File.ReadAllTextAsync(Repository.PathOf(page))), Is.Empty);

    [TestCase("```console\n$ asep-proofs --version\nsomething else\n```")]
    [TestCase("```sh\ndotnet run --project Cli -c Release -- verify absent.toml\n```")]
    public async Task A_page_that_shows_something_false_is_caught(string text) => Assert.That(await Faults(text), Has.Count.EqualTo(1));

    private static IEnumerable<string> Pages() => Directory.GetFiles(Repository.Root, "README.md").Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md"))
        .Select(path => Path.GetRelativePath(Repository.Root, path));

    private static async Task<List<string>> Faults(string page)
    {
        using var scratch = new Scratch();
        CopyFolder("examples", scratch);
        var faults = new List<string>();
        foreach (Match block in Block().Matches(page))
        {
            var (language, body) = (block.Groups["language"].Value, block.Groups["body"].Value.Replace("\\\n", "", StringComparison.Ordinal));
            if (language == "toml" && FileName().Match(body) is { Success: true } name)
            {
                scratch.Write(name.Groups[1].Value, block.Groups["body"].Value);
            }

            foreach (var step in language switch { "sh" or "bash" => body.Split('\n'), "console" => ("\n" + body).Split("\n$ "), _ => [] })
            {
                faults.Add(await Fault(scratch.Folder, step.TrimEnd().Split('\n')));
            }
        }

        return [.. faults.OfType<string>()];
    }

    private static async Task<string> Fault(string folder, string[] step)
    {
        var command = FromCheckout().Replace(step[0], "asep-proofs ");
        if (!command.StartsWith("asep-proofs", StringComparison.Ordinal))
        {
            return null;
        }

        var run = await Shell.Run(folder, command);
        var exitCode = Exits().Match(command) is { Success: true } exits ? int.Parse(exits.Groups[1].Value, CultureInfo.InvariantCulture) : 0;
        var output = run.Out + string.Concat(run.Error.Split('\n').Where(line => line.StartsWith("error:", StringComparison.Ordinal)).Select(line => line + "\n"));
        var shown = string.Concat(step.Skip(1).Select(line => line.Trim() == "…" ? @"(.*\n)*" : Spaces().Replace(Regex.Escape(line.TrimEnd()), " +").Replace("…", ".*", StringComparison.Ordinal) + @" *\n"));
        return run.ExitCode == exitCode && (step.Length == 1 || Regex.IsMatch(output, $@"\A{shown}\n*\z")) ? null : $"{command}\nexits {run.ExitCode} with\n{run.Out}{run.Error}";
    }

    private static void CopyFolder(string name, Scratch scratch)
    {
        var copy = Directory.CreateDirectory(Path.Combine(scratch.Folder, name)).FullName;
        foreach (var file in Directory.GetFiles(Repository.PathOf(name)))
        {
            File.Copy(file, Path.Combine(copy, Path.GetFileName(file)));
        }
    }

    [GeneratedRegex(@"^```(?<language>\w*)\n(?<body>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\A# (\S+\.toml)\n")]
    private static partial Regex FileName();

    [GeneratedRegex(@"^dotnet run (-c \w+ )?--project Cli (-c \w+ )?(-- )?")]
    private static partial Regex FromCheckout();

    [GeneratedRegex(@"(\\ )+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"# exits (\d)")]
    private static partial Regex Exits();
}
