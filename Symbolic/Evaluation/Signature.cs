using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Evaluation;

/// <summary>How a built-in is called, read from its usage line.</summary>
internal sealed class Signature
{
    /// <param name="usage">
    /// <c>qp(a, n = inf, base = q)</c> has two optional arguments. In <c>M(mu; L, q)</c>, those after the semicolon are
    /// taken from the claim's variables of the same names. A constant has no brackets. In
    /// <c>on(m, spaces…; L, states = 2)</c>, one or more arguments are gathered into the list <c>spaces</c>, and <c>states</c> is 2
    /// unless the claim declares it.
    /// </param>
    /// <param name="summary">One line for the manual.</param>
    /// <param name="binds">Whether the first argument is a variable, bound in the last of those that must be written.</param>
    public Signature(string usage, string summary, bool binds)
    {
        (Usage, Summary, Binds) = (usage, summary, binds);
        var parts = usage.TrimEnd(')').Split('(', ';');
        const StringSplitOptions tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var written = (parts.ElementAtOrDefault(1) ?? "").Split(',', tidy).Select(parameter => parameter.Split('=', tidy)).ToList();
        var implied = (parts.ElementAtOrDefault(2) ?? "").Split(',', tidy).Select(parameter => parameter.Split('=', tidy)).ToList();
        Name = parts[0];
        Parameters = [.. written.Concat(implied).Select(parameter => parameter[0].TrimEnd('…'))];
        Defaults = [.. written.Where(parameter => parameter.Length == 2).Select(parameter => parameter[1]), .. implied.Select(parameter => parameter[0])];
        Fallbacks = implied.Where(parameter => parameter.Length == 2).ToDictionary(parameter => parameter[0], parameter => Formula.Of(Rational.Parse(parameter[1])));
        Gathers = written is [.., [[.., '…']]];
        MostArguments = written.Count;
    }

    public string Name { get; }

    public string Usage { get; }

    public string Summary { get; }

    public bool Binds { get; }

    /// <summary>How many of the first arguments are bound variables: two if they are a row i and a column j.</summary>
    public int BoundCount => !Binds ? 0 : Parameters is ["i", "j", ..] ? 2 : 1;

    public string[] Parameters { get; }

    /// <summary>The names that stand in for the last parameters when those are not given.</summary>
    public string[] Defaults { get; }

    /// <summary>The values of those implied arguments that a claim need not declare.</summary>
    public IReadOnlyDictionary<string, Formula> Fallbacks { get; }

    public int FewestArguments => Parameters.Length - Defaults.Length;

    public int MostArguments { get; }

    private bool Gathers { get; }

    /// <summary>Whether a call, as written or resolved, may have so many arguments.</summary>
    public bool Takes(int count) => count >= FewestArguments && (Gathers || count <= Parameters.Length);

    /// <summary>One argument of a resolved call. A binder's node lacks its variable, and has its body after the optional arguments.</summary>
    public Formula Argument(Formula call, string name)
    {
        var (position, body) = (Array.IndexOf(Parameters, name), FewestArguments - 1);
        return !Binds ? call.Children[position] : position == body ? call.Children[^1] : call.Children[position - (position < body ? 1 : 2)];
    }

    /// <summary>The arguments as written, with one for each parameter.</summary>
    public IReadOnlyList<Formula> Gather(IReadOnlyList<Formula> written) =>
        Gathers && written.Count >= MostArguments ? [.. written.Take(MostArguments - 1), new ListOf([.. written.Skip(MostArguments - 1)])] : written;
}
