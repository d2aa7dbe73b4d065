using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Functions;

/// <summary>The operands of a formula: its largest parts that are joined by +, −, × and / alone. They are defined wherever it is.</summary>
internal static class Operands
{
    public static IEnumerable<Formula> Of(Formula formula) => IsArithmetic(formula) ? formula.Children.SelectMany(Of) : [formula];

    public static Formula Map(Formula formula, Func<Formula, Formula> map) =>
        IsArithmetic(formula) ? formula.With([.. formula.Children.Select(child => Map(child, map))]) : map(formula);

    private static bool IsArithmetic(Formula formula) => formula is Negation or Binary { Operation: not Operation.Power };
}
