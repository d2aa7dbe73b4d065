namespace AsepProofs.Tests;

internal sealed class GeneratedPageTests
{
    [Test]
    public void The_errata_are_current() => Assert.That(
        File.ReadAllText(Repository.PathOf("docs", "errata.md")),
        Is.EqualTo(Tool.Run("errata", "--format", "markdown").Out),
        "Run: dotnet run --project Cli -- errata --format markdown > docs/errata.md");

    [Test]
    public void The_list_of_functions_is_current() => Assert.That(
        File.ReadAllText(Repository.PathOf("docs", "claims.md")),
        Does.EndWith(Tool.Run("functions", "--format", "markdown").Out),
        "Replace the last section of docs/claims.md with the output of: dotnet run --project Cli -- functions --format markdown");
}
