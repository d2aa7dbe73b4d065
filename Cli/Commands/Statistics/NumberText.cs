using System.Text.RegularExpressions;
using AsepProofs.Asep.Statistics;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Cli.Commands.Statistics;

/// <summary>Exact numbers and ranges of them, as flags give them and tables repeat them.</summary>
internal static partial class NumberText
{
    public static Rational Read(string flag, string text)
    {
        try
        {
            var value = Rational.Parse(text);
            StatisticsLimits.CheckLength("the number", value);
            return value;
        }
        catch (InputException failure)
        {
            throw new InputException($"{flag}: {failure.Message}");
        }
    }

    /// <summary>A whole number, which may be written as <c>1e6</c>. Its sign is for the caller to judge.</summary>
    public static int Count(string flag, Rational value, int limit) =>
        !value.IsInteger ? throw new InputException($"{flag} must be a whole number")
        : value.Abs() > limit ? throw new InputException($"{flag} is past {limit}, which is the limit")
        : (int)value.Numerator;

    /// <summary>Whether a text is written as a range or a list.</summary>
    public static bool IsRange(string text) => text.AsSpan().ContainsAny(':', ',');

    public static Rational ReadSingle(string flag, string text) => IsRange(text) && !DecimalComma().IsMatch(text)
        ? throw new InputException($"{flag} takes one number in this command, not a {(text.Contains(':', StringComparison.Ordinal) ? "range" : "list")}")
        : Read(flag, text);

    /// <summary>Numbers and ranges, with commas between them.</summary>
    public static Rational[] ReadRange(string flag, string text)
    {
        if (DecimalComma().IsMatch(text))
        {
            throw new InputException($"{flag}: write {text.Replace(',', '.')} with a decimal point, or {text}.0 for a list of two numbers");
        }

        Rational[] values = [.. text.Split(',').SelectMany(item => ReadItem(flag, item.Trim())).Take(StatisticsLimits.Points + 1)];
        return values.Length <= StatisticsLimits.Points ? values : throw TooManyPoints(flag);
    }

    /// <summary>A decimal if its expansion ends, and otherwise a fraction.</summary>
    public static string Write(Rational value) =>
        RationalText.ToDecimal(value.Abs()) is { } text ? (value.Sign < 0 ? "-" : "") + text : value.ToString();

    /// <summary>One number, or FROM:TO:STEP, which includes TO if a step lands on it.</summary>
    private static Rational[] ReadItem(string flag, string text)
    {
        var parts = text.Split(':', 4);
        if (parts.Length is not (1 or 3))
        {
            throw new InputException($"{flag} takes one number, a range FROM:TO:STEP such as -1:1:0.25, or a list such as 0.5,1,2");
        }

        var numbers = Array.ConvertAll(parts, part => Read(flag, part));
        if (numbers is not [var from, var to, var step])
        {
            return numbers;
        }

        if (step.IsZero || ((to - from) / step).Sign < 0)
        {
            throw new InputException($"{flag}: a step of {Write(step)} does not lead from {Write(from)} to {Write(to)}");
        }

        var count = ((to - from) / step).Floor() + 1;
        return count <= StatisticsLimits.Points
            ? [.. Enumerable.Range(0, (int)count).Select(k => from + k * step)]
            : throw TooManyPoints(flag);
    }

    private static InputException TooManyPoints(string flag) => new($"{flag}: the range has more than {StatisticsLimits.Points} points, which is the limit");

    /// <summary>Far more often 0.3 than the list of 0 and 3. The pair 0,1 is the exception: both ends of the range of q.</summary>
    [GeneratedRegex("^[-−]?0,(?!1$)[0-9]+$")]
    private static partial Regex DecimalComma();
}
