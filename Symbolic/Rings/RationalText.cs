using System.Globalization;
using System.Text.RegularExpressions;

namespace AsepProofs.Symbolic.Rings;

/// <summary>Fractions as people type them.</summary>
internal static partial class RationalText
{
    public static Rational Parse(string text)
    {
        if (text.Length > Limits.FormulaCharacters)
        {
            throw new InputException($"a number is longer than {Limits.FormulaCharacters} characters, which is the limit");
        }

        if (text is [.., >= '0' and <= '9'] && long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        var parts = text.Replace('−', '-').Split('/', 2, StringSplitOptions.TrimEntries);
        var value = ParseDecimal(parts[0], text);
        var divisor = parts.Length == 2 ? ParseDecimal(parts[1], text) : 1;
        return divisor.IsZero ? throw new InputException($"'{text}' divides by zero") : value / divisor;
    }

    /// <summary>A non-negative fraction as a decimal, or null if its expansion does not end.</summary>
    public static string? ToDecimal(Rational value)
    {
        var places = value.IsInteger ? 0 : (int)value.Denominator.GetBitLength();
        var scaled = value * BigInteger.Pow(10, places);
        if (!scaled.IsInteger)
        {
            return null;
        }

        var digits = scaled.ToString().PadLeft(places + 1, '0');
        return places == 0 ? digits : digits.Insert(digits.Length - places, ".").TrimEnd('0');
    }

    /// <summary>The fraction itself if it is short, and otherwise its first 15 digits followed by an ellipsis.</summary>
    public static string Brief(Rational value)
    {
        if (value.Numerator.GetBitLength() + value.Denominator.GetBitLength() <= 130)
        {
            return value.ToString();
        }

        var exponent = (int)Math.Floor(BigInteger.Log10(BigInteger.Abs(value.Numerator)) - BigInteger.Log10(value.Denominator));
        var scale = BigInteger.Pow(10, Math.Abs(exponent - 16));
        var digits = ((Rational)(exponent > 16 ? value.Abs().Floor() / scale : (value.Abs() * scale).Floor())).ToString();
        return string.Create(CultureInfo.InvariantCulture, $"{(value.Sign < 0 ? "-" : "")}{digits[0]}.{digits[1..15]}…e{exponent + digits.Length - 17}");
    }

    private static Rational ParseDecimal(string part, string text)
    {
        var match = DecimalPattern().Match(part);
        if (!match.Success)
        {
            var hint = part.Contains(',') ? "use a decimal point, as in 0.3" : "write it as 0.3, 3/10 or 3e-1";
            throw new InputException($"'{(text.Length > 40 ? text[..40] + "…" : text)}' is not a number: {hint}");
        }

        var fraction = match.Groups["fraction"].Value;
        var exponent = match.Groups["exponent"] is { Success: true } written
            ? BigInteger.Parse(written.Value, CultureInfo.InvariantCulture)
            : 0;
        if (BigInteger.Abs(exponent) > Limits.DecimalExponent)
        {
            throw new InputException($"a number's exponent is past {Limits.DecimalExponent}, which is the limit");
        }

        var digits = BigInteger.Parse(match.Groups["whole"].Value + fraction, CultureInfo.InvariantCulture);
        return digits * ((Rational)10).Pow((int)exponent - fraction.Length);
    }

    [GeneratedRegex(@"^(?=[+-]?\.?[0-9])(?<whole>[+-]?[0-9]*)(\.(?<fraction>[0-9]*))?([eE](?<exponent>[+-]?[0-9]+))?$")]
    private static partial Regex DecimalPattern();
}
