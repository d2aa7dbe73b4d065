using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Cli.Output.Appendix;

/// <summary>The built-ins in some formulas whose notation a reader may not know, each as it is typeset, with what it means.</summary>
internal static class Glossary
{
    private static readonly string[] WellKnown = ["sum", "prod", "exp", "log", "sin", "cos", "sqrt", "abs", "det", "inf", "pi", "limit", "trace"];

    private static readonly Dictionary<string, string> Samples = new()
    {
        ["upper"] = "[a1, a2]",
        ["lower"] = "[b1]",
        ["others"] = "[b, c]",
        ["entries"] = "[a1, a2]",
    };

    /// <param name="calls">The nodes of the formulas.</param>
    /// <param name="library">Their built-ins.</param>
    /// <param name="set">A typesetter in which no built-in is shadowed.</param>
    /// <param name="defined">The built-ins that the document defines by a formula.</param>
    public static IEnumerable<(Box Shown, string Meaning)> Of(IEnumerable<Formula> calls, Library library, Typesetter set, IEnumerable<string> defined)
    {
        var used = calls.Select(library.Of).OfType<Builtin>().Select(builtin => builtin.Signature);
        return used.ExceptBy(WellKnown.Concat(defined), signature => signature.Name).OrderBy(signature => signature.Name, StringComparer.Ordinal)
            .Select(signature => (set.Of(Sample(signature)), signature.Summary));
    }

    private static Formula Sample(Signature signature)
    {
        var arguments = signature.Parameters.Take(signature.Name == "qp" ? 2 : signature.FewestArguments)
            .Select(name => Samples.TryGetValue(name, out var list) ? FormulaParser.Parse(list) : new Symbol(name)).ToList();
        return arguments.Count == 0 ? new Symbol(signature.Name) : new Call(signature.Name, arguments);
    }
}
