using System.Xml;
using System.Xml.XPath;

namespace VoRuntime.Xpp;

// XML documents and their tags, which a program knows by their handles.
public static partial class XppFunctions
{
    /// <summary>Parses a file, and gives the document's handle; 0 on failure.</summary>
    public static long XMLDocOpenFile(string cFileName) => XMLDocOpenFile(cFileName, out _);

    /// <summary>Parses a file, and gives the document's handle; or 0, and the handle of the error.</summary>
    public static long XMLDocOpenFile(string cFileName, out Usual nErrHandle)
    {
        if (string.IsNullOrEmpty(cFileName) || !DataFunctions.File(cFileName))
        {
            int id = string.IsNullOrEmpty(cFileName) ? XMLDOC_ERROR_NO_FILENAME : XMLDOC_ERROR_FILE_NOT_FOUND;
            nErrHandle = XmlStore.Report(id, cFileName);
            return 0;
        }
        string path = DataFunctions.FPathName();
        void Load(XmlDocument xml)
        {
            using FileStream stream = File.OpenRead(path);
            xml.Load(stream);
        }
        return XmlStore.Open(cFileName, Load, out nErrHandle);
    }

    /// <summary>Parses a string, and gives the document's handle; 0 on failure.</summary>
    public static long XMLDocOpenString(string cXMLString) => XMLDocOpenString(cXMLString, out _);

    /// <summary>Parses a string, and gives the document's handle; or 0, and the handle of the error.</summary>
    public static long XMLDocOpenString(string cXMLString, out Usual nErrHandle) =>
        XmlStore.Open(null, xml => xml.LoadXml(cXMLString ?? ""), out nErrHandle);

    /// <summary>Closes a document; false if it was not open.</summary>
    public static bool XMLDocClose(long nDocHandle) => XmlStore.Close(nDocHandle);

    /// <summary>Closes all documents, and forgets all errors.</summary>
    public static bool XMLDocCloseAll()
    {
        XmlStore.CloseAll();
        return true;
    }

    /// <summary>Forgets the errors that belong to no document.</summary>
    public static bool XMLDocClearErrors()
    {
        XmlStore.ClearErrors();
        return true;
    }

    /// <summary>
    /// The errors of a document, the one with a handle, or all. The XML_ERROR constants name their parts.
    /// </summary>
    public static VoArray? XMLDocGetErrorList(long nDocHandle = -1, long nErrHandle = -1) =>
        nDocHandle != -1 ? XmlStore.Errors(each => each.Document == nDocHandle)
        : nErrHandle == -1 ? XmlStore.Errors(_ => true)
        : XmlStore.Errors(each => each.Handle == nErrHandle) is { Length: > 0 } found ? found
        : null;

    /// <summary>What an XMLDOC_ERROR constant means.</summary>
    public static string XmlDocExplainErrorMessage(int nId) =>
        nId switch
        {
            XMLDOC_ERROR_NO_ERROR => "no error",
            XMLDOC_ERROR_OUT_OF_MEMORY => "the memory ran out",
            XMLDOC_ERROR_INVALID_DTD_DECL => "the DTD is not valid",
            XMLDOC_ERROR_INVALID_XML => "the text is not well-formed XML",
            XMLDOC_ERROR_ROOTTAG_EMPTY => "the root tag is empty",
            XMLDOC_ERROR_ENDTAG_MISSING => "a tag is not closed",
            XMLDOC_ERROR_EXPECT_DELIMIT => "a string lacks its quotes",
            XMLDOC_ERROR_UNTERM_STRING => "a string does not end",
            XMLDOC_ERROR_FILE_NOT_FOUND => "the file does not exist",
            XMLDOC_ERROR_READING_FILE => "the file cannot be read",
            XMLDOC_ERROR_NO_FILENAME => "no file was named",
            XMLDOC_ERROR_DUPLICATE_ATTR => "a tag has an attribute twice",
            XMLDOC_ERROR_MALFORMED_ATTR => "an attribute is malformed",
            XMLDOC_ERROR_INVALID_ATTRNAME => "the name of an attribute is not valid",
            XMLDOC_ERROR_PROCESS => "an action failed",
            _ => "unknown error",
        };

    /// <summary>The handle of a document's root element; 0 if it is not open.</summary>
    public static long XMLDocGetRootTag(long nDocHandle) => XmlStore.Document(nDocHandle)?.Root ?? 0;

    /// <summary>Adds a codeblock for the nodes that an XPath selects, and gives their number.</summary>
    public static int XMLDocSetAction(long nDocHandle, string cNode, Codeblock bCallback)
    {
        OpenDocument? document = XmlStore.Document(nDocHandle);
        document?.Actions.Add((cNode, bCallback));
        return document?.Select(cNode).Length ?? 0;
    }

    /// <summary>Drops a document's codeblocks.</summary>
    public static bool XMLDocResetAction(long nDocHandle)
    {
        OpenDocument? document = XmlStore.Document(nDocHandle);
        document?.Actions.Clear();
        return document is not null;
    }

    /// <summary>
    /// Runs the codeblocks, each with a node's path, content, attributes and handle. An error in one is listed for the
    /// document.
    /// </summary>
    public static bool XMLDocProcess(long nDocHandle)
    {
        OpenDocument? document = XmlStore.Document(nDocHandle);
        try
        {
            return document?.Process() ?? false;
        }
        catch (Exception failure) when (failure is not BreakException)
        {
            XmlStore.Report(XMLDOC_ERROR_PROCESS, document!.FileName, failure, nDocHandle);
            return false;
        }
    }

    /// <summary>
    /// The handles of the nodes that an XPath selects; NULL_ARRAY if it is faulty or selects attributes.
    /// </summary>
    public static bool XMLSelectNodes(long nDocHandle, string cSelect, out Usual aTagHandles)
    {
        aTagHandles = (VoArray?)null;
        if (XmlStore.Document(nDocHandle) is not { } document)
        {
            return false;
        }
        try
        {
            XmlNode[] nodes = document.Select(cSelect);
            aTagHandles = nodes.Any(node => node is XmlAttribute) ? null : document.HandlesOf(nodes);
        }
        catch (XPathException)
        {
            // As in X#, only the missing array tells.
        }
        return true;
    }

    /// <summary>The parts of a tag, which the XMLTAG constants name; false if no open document has it.</summary>
    public static bool XMLGetTag(long nTagHandle, out Usual aTagMember)
    {
        OpenDocument? document = XmlStore.OwnerOf(nTagHandle);
        aTagMember = document?.Describe(document.Find(nTagHandle)!);
        return document is not null;
    }

    /// <summary>The value of an attribute, whose name may have any letter case; null if there is none.</summary>
    public static string? XMLGetAttribute(long nTagHandle, string cAttributeName) =>
        XmlStore.OwnerOf(nTagHandle)?.Find(nTagHandle) is { } node
            ? OpenDocument.AttributesOf(node).FirstOrDefault(each => HasName(each, cAttributeName))?.Value
            : null;

    /// <summary>The handle of the first child of a name. As in X#, it is -1 if there is none.</summary>
    public static long XMLGetChild(long nTagHandle, string cChildTagName) =>
        XMLGetChildren(nTagHandle, cChildTagName) is { } children ? (long)children[0] : -1;

    /// <summary>The handles of the children of a name, in any letter case; null if there are none.</summary>
    public static VoArray? XMLGetChildren(long nTagHandle, string cChildTagName)
    {
        OpenDocument? document = XmlStore.OwnerOf(nTagHandle);
        VoArray? children = document?.HandlesOf(
            document.Find(nTagHandle)!.Cast<XmlNode>().Where(each => HasName(each, cChildTagName))
        );
        return children is { Length: > 0 } ? children : null;
    }

    /// <summary>The handle of a tag's parent; 0 if there is none.</summary>
    public static long XMLGetParent(long nTagHandle) =>
        XmlStore.OwnerOf(nTagHandle) is { } document ? document.HandleOf(document.Find(nTagHandle)!.ParentNode) : 0;

    private static bool HasName(XmlNode node, string name) =>
        string.Equals(node.Name, name, StringComparison.OrdinalIgnoreCase);
}
