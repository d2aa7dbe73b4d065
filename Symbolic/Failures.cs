using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic;

/// <summary>The input is malformed, out of range or past a stated limit. The message names the cause.</summary>
/// <param name="message">One short sentence for the user.</param>
public class InputException(string message) : Exception(message);

/// <summary>The input is sound, but the result cannot be reached. The message gives the reason.</summary>
/// <param name="message">One short sentence for the user.</param>
public class NotReachedException(string message) : Exception(message);

/// <summary>A formula has no value at the point.</summary>
internal class UndefinedException(string message) : InputException(message)
{
    /// <summary>The innermost subformula that has none, once an evaluator has seen the failure.</summary>
    public Formula? Where { get; set; }

    /// <summary>Whether rounding may be the only cause, so that more precision may help.</summary>
    public bool MayBeRounding { get; init; }

    public string Description => Where is null ? Message : $"in {Where.Abridged()}: {Message}";
}

/// <summary>A division by zero, or by something that is not known to be invertible.</summary>
internal sealed class PoleException(string message = "division by zero") : UndefinedException(message);

/// <summary>An infinite sum or product does not converge, or a limit is taken across a jump.</summary>
internal sealed class DivergenceException(string message) : UndefinedException(message);

/// <summary>A size is past one of the stated <see cref="Limits"/>.</summary>
internal class LimitException(string message) : InputException(message);

/// <summary>An integer argument of a built-in is out of its range.</summary>
internal sealed class ArgumentLimitException(string message, Formula argument) : LimitException(message)
{
    /// <summary>Whether these names alone set the argument, and no index of a sum around it.</summary>
    public bool IsSetBy(IEnumerable<string> names) => !argument.FreeNames().Except(names).Any();
}

/// <summary>The formula has no value in the ring at hand, as an infinite sum has none modulo a prime.</summary>
internal class NotEvaluableException(string reason) : NotReachedException(reason);

/// <summary>The work ran past a budget. Budgets count steps, not seconds, so that an outcome repeats.</summary>
internal sealed class BudgetException(string reason) : NotEvaluableException(reason);

/// <summary>An infinite sum or product is not known to converge, and its terms give no estimate either.</summary>
internal sealed class UnboundedException(string reason) : NotEvaluableException(reason);

/// <summary>A truncated series or operator is not known far enough. Keeping more terms may help.</summary>
internal sealed class TruncationException(string reason) : NotEvaluableException(reason);

/// <summary>A fault at a known place in the text of a formula.</summary>
internal sealed class FormulaException(string message, int offset) : InputException(message)
{
    /// <summary>The number of characters before the fault.</summary>
    public int Offset { get; } = offset;

    /// <summary>The definition in whose text the offset counts, if the fault is not in the formula itself.</summary>
    public Definition? Within { get; init; }
}
