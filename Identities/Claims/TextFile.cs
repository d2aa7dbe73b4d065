namespace AsepProofs.Identities;

/// <summary>The one place where a user's file becomes text.</summary>
internal static class TextFile
{
    public static string Read(string path)
    {
        try
        {
            return File.ReadAllText(path).ReplaceLineEndings("\n");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(Directory.Exists(path) ? $"{path}: this is a folder, not a file"
                : File.Exists(path) ? $"{path}: the file cannot be read"
                : $"{path}: no such file");
        }
    }
}
