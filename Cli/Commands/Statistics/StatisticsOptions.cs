using System.CommandLine;

namespace AsepProofs.Cli;

/// <summary>Options that the commands on current statistics share.</summary>
internal static class StatisticsOptions
{
    public static Option<bool> Exact() => new("--exact") { Description = "Print fractions in lowest terms." };

    /// <summary>The digits asked for, or null for <c>--exact</c>.</summary>
    public static int? ReadDigits(ParseResult parsed, Option<int> digits, Option<bool> exact) =>
        !parsed.GetValue(exact) ? parsed.GetValue(digits)
        : parsed.GetResult(digits) is { Implicit: false } ? throw new InputException("give --digits or --exact, not both")
        : null;

    public static Option<string> Method() =>
        new Option<string>("--method") { Description = "auto takes the fastest method that is valid.", DefaultValueFactory = _ => "auto" }
            .AcceptOnlyFromAmong("auto", "fusion", "contour", "matrix");

    public static SolverMethod ReadMethod(ParseResult parsed, Option<string> method) =>
        Enum.Parse<SolverMethod>(parsed.GetRequiredValue(method), ignoreCase: true);

    public static Option<string> Range(string name, string meaning) =>
        new(name) { Description = $"{meaning}: one number, or a range FROM:TO:STEP.", HelpName = "X", Required = true };
}
