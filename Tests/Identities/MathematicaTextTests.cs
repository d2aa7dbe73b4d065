using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Pasting;

namespace AsepProofs.Tests;

/// <summary>What is printed for Mathematica means the same there.</summary>
internal sealed class MathematicaTextTests
{
    [TestCase("m^2 = m*m", "MatrixPower[m, 2] == m . m")]
    [TestCase("m + a = 1 - 2/m", "m + a*IdentityMatrix[2] == IdentityMatrix[2] - 2*Inverse[m]")]
    [TestCase("m - m = 0", "m - m == ConstantArray[0, {2, 2}]")]
    [TestCase("binom(j, j - 1) = binom(n, j) + binom(j, n)", "If[j - 1 < 0, 0, Binomial[j, j - 1]] == Binomial[n, j] + Binomial[j, n]")]
    [TestCase("a != 1 != a", "a != 1 && 1 != a")]
    public void Matrices_and_binomials_keep_their_meaning(string holds, string mathematica)
    {
        var file = ClaimReader.Read("test.toml", $"[[claim]]\nid = 'a'\nlet = ['m = [[1, 2], [3, 4]]']\nwhere = ['n in 0..inf', 'j in -inf..inf']\nholds = '{holds}'");
        Assert.That(MathematicaText.Of(file.Claims[0]).Single().Replace("{{1, 2}, {3, 4}}", "m", StringComparison.Ordinal), Is.EqualTo(mathematica));
    }
}
