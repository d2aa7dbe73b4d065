using System.Runtime.InteropServices;

namespace AsepProofs.Cli.Output;

internal static class Disk
{
    private const int Interrupted = 4;

    /// <summary>EINVAL, EROFS, and ENOTSUP on macOS and on Linux: the file system has no such operation, which is no failure.</summary>
    private static readonly int[] NotSupported = [22, 30, 45, 95];

    [UnmanagedFunctionPointer(CallingConvention.Cdecl, SetLastError = true)]
    private delegate int FileCall(int descriptor);

    /// <summary>Waits until a file is on the disk. On Unix, .NET's own flush drops the error of fsync, which is where a full network disk shows.</summary>
    public static void Flush(FileStream stream)
    {
        if (OperatingSystem.IsWindows())
        {
            stream.Flush(flushToDisk: true);
            return;
        }

        // The C library has another name on each system, and is loaded already.
        var fsync = Marshal.GetDelegateForFunctionPointer<FileCall>(NativeLibrary.GetExport(NativeLibrary.GetMainProgramHandle(), "fsync"));
        int error;
        do
        {
            error = fsync((int)stream.SafeFileHandle.DangerousGetHandle()) == 0 ? 0 : Marshal.GetLastPInvokeError();
        }
        while (error == Interrupted);

        if (error != 0 && !NotSupported.Contains(error))
        {
            throw new IOException(Marshal.GetPInvokeErrorMessage(error));
        }
    }
}
