namespace AsepProofs.Tests;

internal sealed class GeneratedPageTests
{
    [TestCase("errata")]
    [TestCase("functions")]
    public void The_generated_page_is_current(string command) => Assert.That(
        File.ReadAllText(Repository.PathOf("docs", $"{command}.md")),
        Is.EqualTo(Tool.Run(command, "--format", "markdown").Out),
        $"Run: dotnet run --project Cli -- {command} --format markdown > docs/{command}.md");
}
