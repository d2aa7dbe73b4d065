using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>
/// Parameters that stand for what is no monomial, such as I, q^α or the 1 − z of (1 − z)ⁿ. Each is named by its text in brackets.
/// A proof treats them as independent of the other parameters, and an identity for all their values holds for the true ones.
/// </summary>
internal sealed class StandIns
{
    private readonly Dictionary<string, Formula> meanings = [];

    public bool IsEmpty => meanings.Count == 0;

    public static bool IsOne(string parameter) => parameter[0] == '(';

    /// <summary>The name of the parameter for a formula, which may itself hold such parameters.</summary>
    public string For(Formula meaning)
    {
        var name = $"({meaning})";
        meanings[name] = meaning;
        return name;
    }

    /// <summary>The formula in the claim's own variables, as an assumption must be for a later citation to see what it is about.</summary>
    public Formula Restore(Formula formula) => formula.Substitute(formula.FreeNames().Where(meanings.ContainsKey).ToDictionary(name => name, name => Restore(meanings[name])));
}
