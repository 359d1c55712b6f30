namespace VoRuntime;

/// <summary>Sends the output of <c>?</c> to the console and to the files that copy it.</summary>
internal static class Terminal
{
    private const string FileDevice = "FILE:";

    public static OutputCopy Alternate { get; } = new();

    public static OutputCopy Text { get; } = new();

    public static bool TextOutput { get; set; }

    private static OutputCopy Device { get; } = new();

    public static void Write(string? text)
    {
        if (RuntimeState.Console)
        {
            Console.Write(text);
        }

        Copy(text);
    }

    public static void WriteLine()
    {
        if (RuntimeState.Console)
        {
            Console.WriteLine();
        }

        Copy(RuntimeState.Eol);
    }

    /// <summary>
    /// Opens the file of <c>FILE:name</c> or closes the previous one, and returns the name of the device.
    /// </summary>
    public static string SelectDevice(string device)
    {
        var isFile = device.StartsWith(FileDevice, StringComparison.OrdinalIgnoreCase);
        var name = isFile ? device.Substring(FileDevice.Length).Trim() : "";
        if (isFile && name.Length == 0)
        {
            throw new ArgumentException("SET DEVICE TO FILE needs a file name.", nameof(device));
        }

        Device.Open(name, append: false);
        return isFile ? "FILE" : device;
    }

    private static void Copy(string? text)
    {
        if (RuntimeState.Alternate)
        {
            Alternate.Write(text);
        }

        Text.Write(text);
        Device.Write(text);
    }

    /// <summary>A file that receives a copy of the output.</summary>
    internal sealed class OutputCopy
    {
        private TextWriter? writer;

        public string? Name { get; private set; }

        /// <summary>Closes the present file, and opens another unless the name is empty.</summary>
        public void Open(string? name, bool append)
        {
            writer?.Dispose();
            (writer, Name) = (null, name);
            if (name is null or "")
            {
                return;
            }

            try
            {
                var path = name.Replace('\\', Path.DirectorySeparatorChar);
                writer = TextWriter.Synchronized(
                    new StreamWriter(path, append, RuntimeState.WinEncoding) { AutoFlush = true }
                );
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                throw new Error(e) { FileName = name };
            }
        }

        public void Write(string? text) => writer?.Write(text);
    }
}
