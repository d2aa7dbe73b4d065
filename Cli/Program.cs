using AsepProofs.Cli;
using AsepProofs.Cli.Commands.Pasting;
using AsepProofs.Cli.Output;

ProverWarmUp.StartFor(args);
return Application.Run(args, Terminal.OfConsole());
