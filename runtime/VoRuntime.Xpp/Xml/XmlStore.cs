using System.Xml;

namespace VoRuntime.Xpp;

/// <summary>The open documents and the errors of the whole program, by their handles.</summary>
internal static class XmlStore
{
    private static readonly object Gate = new();
    private static readonly List<OpenDocument> Documents = [];
    private static readonly List<Problem> Problems = [];
    private static long s_lastHandle;

    /// <summary>The handle of the new document; or 0, and the handle of the error.</summary>
    public static long Open(string? fileName, Action<XmlDocument> load, out Usual errorHandle)
    {
        // Without a resolver, a document cannot make the parser read other files or the network.
        var xml = new XmlDocument { XmlResolver = null };
        errorHandle = Usual.Nil;
        try
        {
            load(xml);
        }
        catch (XmlException failure)
        {
            int id = failure.Message.Contains("end tag")
                ? XppFunctions.XMLDOC_ERROR_ENDTAG_MISSING
                : XppFunctions.XMLDOC_ERROR_INVALID_XML;
            errorHandle = Report(id, fileName, failure);
            return 0;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            errorHandle = Report(XppFunctions.XMLDOC_ERROR_READING_FILE, fileName, failure);
            return 0;
        }
        lock (Gate)
        {
            var document = new OpenDocument(xml, fileName, () => ++s_lastHandle);
            Documents.Add(document);
            return document.Handle;
        }
    }

    public static long Report(int id, string? fileName, Exception? cause = null, long document = 0)
    {
        (int line, int column) = cause is XmlException place ? (place.LineNumber, place.LinePosition) : (0, 0);
        lock (Gate)
        {
            VoArray details = [(long)id, fileName, line, column, cause?.Message ?? ""];
            Problems.Add(new Problem(++s_lastHandle, document, details));
            return s_lastHandle;
        }
    }

    public static OpenDocument? Document(long handle) => Locked(() => Documents.Find(each => each.Handle == handle));

    public static OpenDocument? OwnerOf(long tag) => Locked(() => Documents.Find(each => each.Find(tag) is not null));

    public static VoArray Errors(Func<Problem, bool> isWanted) =>
        Locked(() => new VoArray(Problems.Where(isWanted).Select(each => (Usual)VoFunctions.AClone(each.Details))));

    public static bool Close(long handle) =>
        Locked(() =>
        {
            Problems.RemoveAll(each => handle != 0 && each.Document == handle);
            return Documents.RemoveAll(each => each.Handle == handle) > 0;
        });

    public static void ClearErrors() => Locked(() => Problems.RemoveAll(each => each.Document == 0));

    public static void CloseAll()
    {
        lock (Gate)
        {
            Documents.Clear();
            Problems.Clear();
            s_lastHandle = 0;
        }
    }

    private static T Locked<T>(Func<T> action)
    {
        lock (Gate)
        {
            return action();
        }
    }

    internal sealed class Problem(long handle, long document, VoArray details)
    {
        public long Handle => handle;

        /// <summary>0 if the document could not be opened.</summary>
        public long Document => document;

        public VoArray Details => details;
    }
}
