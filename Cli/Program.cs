using System.Text;
using AsepProofs.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return Application.Run(args, new Terminal(Console.Out, Console.Error));
