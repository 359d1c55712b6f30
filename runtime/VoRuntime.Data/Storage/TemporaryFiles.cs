namespace VoRuntime.Data.Storage;

/// <summary>Deletes the files of a temporary table, once they are closed.</summary>
internal sealed class TemporaryFiles(string?[] paths) : IDisposable
{
    public void Dispose()
    {
        foreach (var path in paths.OfType<string>())
        {
            try
            {
                File.Delete(path);
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                // Another program has it open, as a virus scanner may. Nothing is lost by leaving it.
            }
        }
    }
}
