namespace AsepProofs.Cli;

/// <summary>The results of <c>verify</c> as text: one line a claim, grouped by section of the paper or by file.</summary>
internal static class VerdictTable
{
    public static void Write(TextWriter output, IReadOnlyList<ClaimResult> results, ulong seed)
    {
        foreach (var group in results.GroupBy(result => Heading(result.Claim)))
        {
            output.WriteLine(group.Key);
            var (placeWidth, idWidth) = (group.Max(result => Place(result.Claim).Length), group.Max(result => result.Claim.Id.Length));
            foreach (var result in group)
            {
                var (claim, outcome) = (result.Claim, result.Outcome);
                var how = string.Join(": ", ((string[])[outcome.Method, outcome.Reach]).Where(part => part is not ("" or "none")));
                var remark = claim.IsMisprint ? "  [misprint, corrected]" : claim.Beyond ? "  [beyond the paper]" : "";
                output.WriteLine($"  {Place(claim).PadRight(placeWidth)}{claim.Id.PadRight(idWidth)}  {outcome.VerdictName,-9}  {how}{remark}".TrimEnd());
                if (result.Failure is { } failure)
                {
                    output.WriteLine($"      {failure}");
                }
            }

            output.WriteLine();
        }

        var counts = results.OrderByDescending(result => result.Outcome.Verdict).CountBy(result => result.Outcome.VerdictName).Select(count => $"{count.Value} {count.Key}");
        var (misprints, failed) = (results.Count(result => result.Claim.IsMisprint), results.Count(result => !result.Passed));
        output.WriteLine($"{results.Count} claim{(results.Count == 1 ? "" : "s")} at seed {seed}: {string.Join(", ", counts)}."
            + (misprints > 0 ? $" {misprints} with a misprint." : "")
            + (failed > 0 ? $" {failed} not passed." : " All passed."));
    }

    private static Display? FirstDisplay(Claim claim) => claim.Source.Count == 0 ? null : Display.Find(claim.Source[0]);

    private static string Heading(Claim claim) => FirstDisplay(claim) is { } display ? $"Section {display.Section}" : claim.Location.Path;

    private static string Place(Claim claim) => FirstDisplay(claim) is { } display ? $"{display.Key} {display.Numbers}".TrimEnd() + "  " : "";
}
