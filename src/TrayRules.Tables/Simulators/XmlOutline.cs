using System.Text;
using System.Xml;

namespace TrayRules.Tables.Simulators;

/// <summary>An XML element with only the children that were asked for, so a large file takes little memory.</summary>
internal sealed class XmlOutline(string name)
{
    private const int MostDepth = 8;

    private readonly StringBuilder text = new();

    public string Name => name;

    public List<XmlOutline> Children { get; } = [];

    /// <summary>Reads a document, and returns its root. An element that is not kept is skipped whole.</summary>
    /// <param name="xml">The document.</param>
    /// <param name="keeps">Whether to keep an element, given its parent's name and its own.</param>
    public static XmlOutline Read(XmlReader xml, Func<string, string, bool> keeps)
    {
        xml.MoveToContent();
        var root = new XmlOutline(xml.LocalName);

        // The kept elements from the root down to the reader's place.
        List<XmlOutline> ancestors = [root];
        while (xml.Read())
        {
            var isInSkippedElement = xml.Depth > ancestors.Count;
            if (isInSkippedElement || xml.Depth == 0)
                continue;
            ancestors.RemoveRange(xml.Depth, ancestors.Count - xml.Depth);

            var parent = ancestors[^1];
            if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                parent.text.Append(xml.Value);
            if (xml.NodeType != XmlNodeType.Element || xml.Depth >= MostDepth || !keeps(parent.Name, xml.LocalName))
                continue;

            var element = new XmlOutline(xml.LocalName);
            parent.Children.Add(element);
            ancestors.Add(element);
        }
        return root;
    }

    /// <summary>The text of the first child of this name; empty if there is none.</summary>
    public string Text(string child) => Children.Find(found => found.Name == child)?.text.ToString() ?? "";

    /// <summary>The children of every child of this name.</summary>
    public IEnumerable<XmlOutline> Under(string child) =>
        Children.Where(found => found.Name == child).SelectMany(found => found.Children);
}
