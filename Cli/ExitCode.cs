namespace AsepProofs.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>A claim is refuted or undecided, or a result cannot be reached.</summary>
    public const int Failed = 1;

    public const int BadInput = 2;
}
