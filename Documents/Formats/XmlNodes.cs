using System.IO.Compression;
using System.Xml;

namespace SapiVoices.Documents.Formats;

/// <summary>Walks XML without building a tree. No entity is expanded, and nothing is fetched.</summary>
internal static class XmlNodes
{
    private static XmlReaderSettings Settings => new() { CloseInput = true, DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };

    /// <summary>The nodes of a file in an archive; none if it is absent.</summary>
    public static IEnumerable<XmlReader> Of(ZipArchive archive, string name) =>
        archive.GetEntry(name) is { } entry ? Walk(() => XmlReader.Create(entry.Open(), Settings)) : [];

    public static IEnumerable<XmlReader> Of(string xml) => Walk(() => XmlReader.Create(new StringReader(xml.TrimStart()), Settings));

    /// <summary>Leaves out the elements that the test picks, with all that they hold.</summary>
    public static IEnumerable<XmlReader> Without(this IEnumerable<XmlReader> nodes, Func<XmlReader, bool> isLeftOut)
    {
        int? skippedDepth = null;
        foreach (var node in nodes)
        {
            if (skippedDepth is not null)
                skippedDepth = node.Depth > skippedDepth ? skippedDepth : null;
            else if (node.NodeType == XmlNodeType.Element && isLeftOut(node))
                skippedDepth = node.IsEmptyElement ? null : node.Depth;
            else
                yield return node;
        }
    }

    /// <summary>The local name of the element that starts here, if one does.</summary>
    public static string? Started(this XmlReader node) => node.NodeType == XmlNodeType.Element ? node.LocalName : null;

    /// <summary>The local name of the element that ends here, if one does. An empty element both starts and ends.</summary>
    public static string? Ended(this XmlReader node) =>
        node.NodeType == XmlNodeType.EndElement || node.IsEmptyElement ? node.LocalName : null;

    public static bool IsText(this XmlReader node) =>
        node.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace;

    /// <summary>An attribute of any namespace.</summary>
    public static string? Attribute(this XmlReader node, string localName)
    {
        string? value = null;
        for (bool has = node.MoveToFirstAttribute(); has && value is null; has = node.MoveToNextAttribute())
            value = node.LocalName == localName ? node.Value : null;
        node.MoveToElement();
        return value;
    }

    private static IEnumerable<XmlReader> Walk(Func<XmlReader> open)
    {
        using var reader = open();
        while (reader.Read())
            yield return reader;
    }
}
