using AsepProofs.Cli;

return Application.Run(args, Terminal.OfConsole());
