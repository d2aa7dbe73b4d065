namespace AsepProofs.Tests;

/// <summary>Claims written in a test.</summary>
internal static class Claims
{
    /// <summary>Verifies one claim, given its statement and any further lines of TOML.</summary>
    public static ClaimResult Verify(string holds, params string[] fields) =>
        VerifyFile($"[[claim]]\nid = \"test\"\nholds = \"{holds}\"\n{string.Join('\n', fields)}")[0];

    public static IReadOnlyList<ClaimResult> VerifyFile(string text) => Verifier.Verify(ClaimReader.Read("test.toml", text).Claims, Trial.Default);
}
