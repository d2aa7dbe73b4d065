using System.CommandLine;
using AsepProofs.Cli.Commands;
using AsepProofs.Cli.Commands.Certifying;
using AsepProofs.Cli.Commands.Manuscripts;
using AsepProofs.Cli.Commands.Pasting;
using AsepProofs.Cli.Commands.Statistics;
using AsepProofs.Cli.Output;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli;

/// <summary>The <c>asep-proofs</c> tool: its commands, and how a failure becomes a message and an exit code.</summary>
internal static class Application
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Verifies the formulas of Lazarescu and Pasquier (2014) and computes ASEP current statistics.\n"
            + "Example: asep-proofs explain 23")
        {
            ProveCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            CertifyCommand.Create(terminal),
            SuggestCommand.Create(terminal),
            RecurrenceCommand.Create(terminal),
            ExtractCommand.Create(terminal),
            CoverageCommand.Create(terminal),
            EvalCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            ErrataCommand.Create(terminal),
            ReportCommand.Create(terminal),
            SnapshotsCommand.Create(terminal),
            FunctionsCommand.Create(terminal),
            SchemaCommand.Create(terminal),
            CumulantsCommand.Create(terminal),
            ScgfCommand.Create(terminal),
            RateFunctionCommand.Create(terminal),
            ProfileCommand.Create(terminal),
            CorrelationCommand.Create(terminal),
            GapCommand.Create(terminal),
            SpectrumCommand.Create(terminal),
        };

        try
        {
            var parsed = CommandLine.Parse(root, args);
            return terminal.Progress.Watch(parsed.CommandResult.Command.Name, () => parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            }));
        }
        catch (InputException failure)
        {
            return Fail(terminal, failure.Message, ExitCode.BadInput);
        }
        catch (NotReachedException failure)
        {
            return Fail(terminal, failure.Message, ExitCode.Failed);
        }
        catch (Exception failure) when (failure.GetBaseException() is OutOfMemoryException)
        {
            return Fail(terminal, "this needs more memory than there is", ExitCode.Failed);
        }
        catch (IOException failure)
        {
            return Fail(terminal, $"the result cannot be written: {failure.Message}", ExitCode.Failed);
        }
    }

    private static int Fail(Terminal terminal, string message, int exitCode)
    {
        // A message can quote the input, however long that is.
        const int half = 400;
        terminal.Error.WriteLine($"error: {(message.Length > 2 * half ? $"{message[..half]}…{message[^half..]}" : message)}");
        return exitCode;
    }
}
