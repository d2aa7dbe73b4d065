using System.Text;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Output;

/// <summary>The one place where files are written. An interrupt or a full disk leaves the old files whole.</summary>
internal static class AtomicFile
{
    /// <summary>Refuses a path that cannot be written, so that the user hears of it before the work and not after.</summary>
    public static string Checked(string path) =>
        string.IsNullOrWhiteSpace(path) || path.Contains('\0') ? throw new InputException("the name of the output file is empty")
        : Directory.Exists(path) ? throw new InputException($"{path}: this is a folder, not a file")
        : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? throw new InputException($"{path}: its folder does not exist")
        : path;

    /// <summary>The file that a path leads to, through any links.</summary>
    public static FileInfo Target(string path)
    {
        try
        {
            var file = new FileInfo(path);
            return file.LinkTarget is null ? file : new(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw CannotBeWritten(path, failure);
        }
    }

    public static void Write(string path, string text) => WriteAll([(path, text)]);

    /// <summary>Writes each text beside its file, and renames them only when all are on the disk.</summary>
    public static void WriteAll(IReadOnlyList<(string Path, string Text)> files)
    {
        using var drafts = new Drafts();
        var current = "";
        try
        {
            foreach (var (path, text) in files)
            {
                var bytes = Encoding.UTF8.GetBytes(text);
                if (!TryWriteToDevice(current = Checked(path), bytes))
                {
                    drafts.Add(Target(path).FullName, bytes);
                }
            }

            drafts.Rename(target => current = target);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            throw CannotBeWritten(current, failure);
        }
    }

    /// <summary>A file past the size that the system allows is reported as an argument out of range.</summary>
    private static InputException CannotBeWritten(string path, Exception failure) => new($"{path}: cannot be written: " + failure switch
    {
        IOException => failure.Message.Split(" : ")[0],
        UnauthorizedAccessException => "permission denied",
        _ => "it is too large",
    });

    /// <summary>A pipe or a device such as /dev/stdout must be written to, never replaced.</summary>
    private static bool TryWriteToDevice(string path, byte[] bytes)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        var names = new[] { Path.GetFullPath(path), File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName };
        var isDevice = !stream.CanSeek || names.Any(name => Path.GetDirectoryName(name) is "/dev" or "/dev/fd");
        if (isDevice)
        {
            stream.Write(bytes);
        }

        return isDevice;
    }
}
