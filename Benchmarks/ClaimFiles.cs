namespace AsepProofs.Benchmarks;

/// <summary>Inputs of any size, in a temporary folder.</summary>
internal sealed class ClaimFiles : IDisposable
{
    public const string ChuVandermonde = "phi([a, q^(-n)], [c], q) = a^n*qp(c/a, n)/qp(c, n)";

    private static readonly string[] Identities = [ChuVandermonde, "qp(a, n + 1) = qp(a, n)*(1 - a*q^n)", "(a + q^n)^2 = a^2 + 2*a*q^n + q^(2*n)"];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>Distinct claims of three kinds, each of which is tested, mutated and proved. Versions differ in the first, which is q-Chu-Vandermonde.</summary>
    public string Claims(int count, int version = 0) => Write($"{count}.toml", Enumerable.Range(0, count).Select(i =>
        $"[[claim]]\nid = 'claim-{i}'\nlet = ['a = {i + 2 + (i == 0 ? version : 0)}*b']\nholds = '{Identities[i % Identities.Length]}'\nwhere = ['n in 0..inf']"));

    /// <summary>That the Heisenberg ring commutes with the transfer matrix whose auxiliary space is a spin with so many states.</summary>
    public string Chain(int dimension) => Write($"chain-{dimension}.toml",
    [
        $"""
        [[claim]]
        id = "higher-spin"
        where = ["L in 2..inf"]
        sizes = ["L in 2..4"]
        let = [
          "d = {dimension}",
          "Sz = sum(j, 0, d - 1, ((d - 1)/2 - j)*unit(d, j, j))",
          "Sp = sum(j, 1, d - 1, j*unit(d, j - 1, j))",
          "Sm = sum(j, 1, d - 1, (d - j)*unit(d, j, j - 1))",
          "lax = x + kron(Sz, diag([1, -1])) + kron(Sp, unit(2, 1, 0)) + kron(Sm, unit(2, 0, 1))",
          "swap = [[1, 0, 0, 0], [0, 0, 1, 0], [0, 1, 0, 0], [0, 0, 0, 1]]",
          "transfer = ptrace(prod(i, 1, L, on(lax, 0, i)))",
          "H = sum(i, 1, L - 1, on(swap, i, i + 1)) + on(swap, L, 1)",
        ]
        holds = "H*transfer = transfer*H"
        """,
    ]);

    /// <summary>A LaTeX file of distinct displays, each with a macro and a sum.</summary>
    public string Displays(int count) => Write($"{count}.tex", Enumerable.Range(1, count)
        .Select(i => $$$"""\[ \sum_{k=0}^{n} \frac{\poch{ {{{i}}} a}{k}}{\poch{q}{k}} q^k = \frac{\poch{ {{{i}}} a q}{n}}{\poch{q}{n}} \label{display-{{{i}}}} \]""")
        .Prepend(@"\newcommand{\poch}[2]{(#1;q)_{#2}}"));

    public void Dispose() => folder.Delete(recursive: true);

    private string Write(string name, IEnumerable<string> lines)
    {
        File.WriteAllText(PathOf(name), string.Join('\n', lines));
        return PathOf(name);
    }
}
