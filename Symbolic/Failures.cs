namespace AsepProofs.Symbolic;

/// <summary>The input is malformed, out of range or past a stated limit. The message names the cause.</summary>
/// <param name="message">One short sentence for the user.</param>
public class InputException(string message) : Exception(message);

/// <summary>The input is sound, but the result cannot be reached. The message gives the reason.</summary>
/// <param name="message">One short sentence for the user.</param>
public class NotReachedException(string message) : Exception(message);

/// <summary>A division by zero, or by something that is not known to be invertible.</summary>
internal sealed class PoleException(string message = "division by zero") : InputException(message);

/// <summary>The formula has no value in the ring at hand, as an infinite sum has none modulo a prime.</summary>
internal sealed class NotEvaluableException(string reason) : NotReachedException(reason);

/// <summary>A fault at a known place in the text of a formula.</summary>
internal sealed class FormulaException(string message, int offset) : InputException(message)
{
    /// <summary>The number of characters before the fault.</summary>
    public int Offset { get; } = offset;
}
