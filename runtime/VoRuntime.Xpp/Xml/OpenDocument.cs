using System.Xml;

namespace VoRuntime.Xpp;

/// <summary>A parsed document, the handles of its nodes, and the codeblocks that are to run for some of them.</summary>
internal sealed class OpenDocument
{
    private readonly XmlDocument _xml;
    private readonly Dictionary<XmlNode, long> _handles = [];
    private readonly Dictionary<long, XmlNode> _nodes = [];

    public OpenDocument(XmlDocument xml, string? fileName, Func<long> newHandle)
    {
        (_xml, FileName, Handle) = (xml, fileName, newHandle());
        Stack<XmlNode> pending = new([xml]);
        while (pending.Count > 0)
        {
            XmlNode node = pending.Pop();
            _nodes[_handles[node] = newHandle()] = node;
            for (XmlNode? child = node.LastChild; child is not null; child = child.PreviousSibling)
            {
                pending.Push(child);
            }
        }
    }

    public long Handle { get; }

    public string? FileName { get; }

    public List<(string Path, Codeblock Block)> Actions { get; } = [];

    public long Root => HandleOf(_xml.DocumentElement);

    public XmlNode? Find(long handle) => _nodes.TryGetValue(handle, out XmlNode? node) ? node : null;

    /// <summary>0 for what has no handle, such as an attribute.</summary>
    public long HandleOf(XmlNode? node) => node is not null && _handles.TryGetValue(node, out long handle) ? handle : 0;

    /// <summary>A path that is not absolute starts at the root element.</summary>
    public XmlNode[] Select(string path) => [.. _xml.DocumentElement!.SelectNodes(path)!.Cast<XmlNode>()];

    public VoArray HandlesOf(IEnumerable<XmlNode> nodes) => new(nodes.Select(node => (Usual)HandleOf(node)));

    /// <summary>The array of XMLGetTag.</summary>
    public VoArray Describe(XmlNode node)
    {
        static Usual OrNil(VoArray items) => items.Length > 0 ? items : Usual.Nil;
        VoArray attributes = new(
            AttributesOf(node).Select(each => (Usual)new VoArray { each.Name, each.Value, new Usual(each) })
        );
        VoArray children = HandlesOf(node.Cast<XmlNode>());
        return [node.Name, node.InnerXml, OrNil(children), Usual.Nil, OrNil(attributes), new Usual(node)];
    }

    /// <summary>Runs each action for each of its nodes, until one does not answer XML_PROCESS_CONTINUE.</summary>
    public bool Process() =>
        Actions.ToArray().All(action => Select(action.Path).All(node => Continues(action.Block, node)));

    public static IEnumerable<XmlAttribute> AttributesOf(XmlNode node) => node.Attributes?.Cast<XmlAttribute>() ?? [];

    private bool Continues(Codeblock block, XmlNode node)
    {
        string path = "";
        for (XmlNode? each = node; each is not (null or XmlDocument); each = each.ParentNode)
        {
            path = $"/{each.Name}{path}";
        }
        VoArray attributes = new(AttributesOf(node).Select(each => (Usual)new VoArray { each.Name, each.Value }));
        Usual answer = block.Eval(path, node.InnerXml, attributes, HandleOf(node));
        return answer.IsNumeric && answer == XppFunctions.XML_PROCESS_CONTINUE;
    }
}
