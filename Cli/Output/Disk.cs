using System.Runtime.InteropServices;

namespace AsepProofs.Cli.Output;

internal static class Disk
{
    private const int Interrupted = 4;

    /// <summary>EINVAL, EROFS, and ENOTSUP on macOS and on Linux: the file system has no such operation, which is no failure.</summary>
    private static readonly int[] NotSupported = [22, 30, 45, 95];

    /// <summary>Waits until a file is on the disk. On Unix, .NET's own flush drops the error of fsync, which is where a full network disk shows.</summary>
    public static void Flush(FileStream stream)
    {
        if (OperatingSystem.IsWindows())
        {
            stream.Flush(flushToDisk: true);
            return;
        }

        int error;
        do
        {
            error = Synchronise((int)stream.SafeFileHandle.DangerousGetHandle()) == 0 ? 0 : Marshal.GetLastPInvokeError();
        }
        while (error == Interrupted);

        if (error != 0 && !NotSupported.Contains(error))
        {
            throw new IOException(Marshal.GetPInvokeErrorMessage(error));
        }
    }

    [DllImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static extern int Synchronise(int descriptor);
}
