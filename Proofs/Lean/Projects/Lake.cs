using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using AsepProofs.Symbolic;

namespace AsepProofs.Proofs.Lean.Projects;

/// <summary>What a run of Lake printed, and its exit code. With none, it ran out of time and was ended.</summary>
internal sealed record LakeRun(int? ExitCode, string Output);

/// <summary>Lean's build tool, at work in one folder.</summary>
/// <param name="folder">The project. If Lean comes from elan, its file <c>lean-toolchain</c> chooses the version.</param>
/// <param name="program">The name or path of the tool.</param>
internal sealed partial class Lake(string folder, string program = Lake.DefaultProgram)
{
    public const string DefaultProgram = "lake";

    /// <summary>Long enough for elan to fetch the toolchain.</summary>
    private static readonly TimeSpan ToStart = TimeSpan.FromMinutes(20);

    /// <exception cref="InputException">Lean is missing, or has another version.</exception>
    public void RequireVersion(string version)
    {
        var release = string.Join('.', version.Split('.').Take(2));
        var advice = $"Install it with elan (https://lean-lang.org/install) or with 'micromamba install -c conda-forge lean4={release}', "
            + "and put lake on PATH. 'certify --export-only' needs no Lean";
        LakeRun run;
        try
        {
            run = Run(["--version"], ToStart);
        }
        catch (Win32Exception)
        {
            throw new InputException($"certifying needs Lean {release}, and '{program}' was not found. {advice}");
        }

        if (LeanVersion().Match(run.Output).Groups[1].Value is var found && found != release)
        {
            var instead = found == "" ? $"'{program} --version' names none" : $"this is Lean {found}";
            throw new InputException($"certifying needs Lean {release}, but {instead}. {advice}");
        }
    }

    /// <summary>Runs Lake with one thread, so that the caller decides how many Lean processes there are.</summary>
    public LakeRun Run(IEnumerable<string> arguments, TimeSpan limit)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["LEAN_NUM_THREADS"] = "1" },
        };
        using var process = Process.Start(start)!;
        using var ending = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => process.Kill(entireProcessTree: true));
        process.StandardInput.Close();
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var hasEnded = process.WaitForExit(limit);
        if (!hasEnded)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        return new(hasEnded ? process.ExitCode : null, output.Result + errors.Result);
    }

    [GeneratedRegex(@"Lean version (\d+\.\d+)")]
    private static partial Regex LeanVersion();
}
