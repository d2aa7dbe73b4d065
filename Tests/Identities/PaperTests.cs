using System.Reflection;
using AsepProofs.Asep.Operators;
using AsepProofs.Cli.Commands;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Tests;

internal sealed class PaperTests
{
    private static readonly Trial Run = Trial.Default;

    public static IReadOnlyList<ClaimFile> Examples { get; } = ClaimReader.ReadAll(Directory.GetFiles(Repository.PathOf("examples"), "*.toml").Order());

    public static IEnumerable<ClaimFile> AllFiles => Paper.Files.Concat(Examples);

    /// <summary>A claim at the default seed, verified once for all tests.</summary>
    public static ClaimResult ResultOf(Claim claim) => Verifier.Verify(claim, Run);

    public static Outcome OutcomeOf(string id) => ResultOf(AllFiles.SelectMany(file => file.Claims).First(claim => claim.Id == id)).Outcome;

    [TestCaseSource(nameof(Claims))]
    public void The_claim_passes(string file, string id) => Assert.That(ResultOf(ClaimsOf(file).Single(claim => claim.Id == id)).Failure, Is.Null);

    [TestCaseSource(nameof(Files))]
    public Task The_snapshot_is_the_approved_one(string name) => Approved.Compare(name, Snapshot.Of(ClaimsOf(name).Select(ResultOf)));

    [Test]
    public void Every_definition_names_code_that_exists()
    {
        var members = typeof(MarkovMatrix).Assembly.GetTypes()
            .SelectMany(type => type.GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static), (type, member) => $"{type.Name.Split('`')[0]}.{member.Name}");
        Assert.That(Paper.Files.SelectMany(file => file.Definitions).Select(definition => definition.Code).Distinct(), Is.SubsetOf(members.Concat(Problem.Library.Signatures.Keys)));
    }

    [Test]
    public void Every_printed_form_has_a_note_that_explains_it() =>
        Assert.That(Paper.Claims.Where(claim => claim.Printed is not null && claim.Note is null).Select(claim => claim.Id), Is.Empty);

    private static IEnumerable<TestCaseData> Claims() => AllFiles.SelectMany(file => file.Claims, (file, claim) => new TestCaseData(file.Name, claim.Id));

    private static IEnumerable<string> Files() => AllFiles.Select(file => file.Name);

    private static IReadOnlyList<Claim> ClaimsOf(string name) => AllFiles.Single(file => file.Name == name).Claims;
}
