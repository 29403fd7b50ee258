using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace SapiVoices.Documents.Formats.Office;

/// <summary>
/// Word documents: the body, then footnotes and endnotes. The Open XML SDK is not used, for its size in a native program.
/// </summary>
internal sealed class DocxFormat(ZipArchive archive, DocumentBuilder builder)
{
    private static readonly WordProperties Unset = new();

    private readonly WordStyles styles = new(XmlNodes.Of(archive, "word/styles.xml"));
    private readonly WordNumbering numbering = new(XmlNodes.Of(archive, "word/numbering.xml"));

    /// <summary>A text box puts paragraphs inside a run of another.</summary>
    private readonly Stack<(WordProperties Paragraph, WordProperties Run)> outer = new();

    private WordProperties paragraph = Unset;
    private WordProperties run = Unset;

    /// <summary>What the pPr or rPr being read has set so far.</summary>
    private WordProperties own = Unset;
    private WordProperties? ownOfParagraph;

    public void Read()
    {
        foreach (var element in XmlNodes.Of(archive, "docProps/core.xml").Where(node => node.Started() == "title"))
            builder.Title = element.ReadString();

        foreach (var node in ((string[])["document", "footnotes", "endnotes"]).SelectMany(Nodes))
        {
            Start(node);
            End(node.Ended());
        }
    }

    /// <summary>Leaves out second copies of text boxes, what tracked changes have replaced, and ruby annotations.</summary>
    private IEnumerable<XmlReader> Nodes(string part) => XmlNodes.Of(archive, $"word/{part}.xml")
        .Without(node => node.LocalName is "Fallback" or "moveFrom" or "pPrChange" or "rPrChange" or "rt" or "tabs");

    private void Start(XmlReader node)
    {
        switch (node.Started())
        {
            case "p":
                builder.EndParagraph(paragraph.HeadingLevel ?? 0);
                outer.Push((paragraph, run));
                run = paragraph = styles.OfParagraph(Unset);
                break;
            case "r":
                run = paragraph;
                break;
            case "pPr":
                own = ownOfParagraph = Unset;
                break;
            case "rPr" when ownOfParagraph is not null:
                ownOfParagraph = own;
                own = Unset;
                break;
            case "rPr":
                own = Unset;
                break;
            // A paragraph whose mark is deleted takes no number.
            case "del" when ownOfParagraph is not null:
                own = own with { IsHidden = true };
                break;
            case "t":
                Append(node.ReadString(), run.Font);
                break;
            case "tab" or "ptab" or "br" or "cr":
                Append(" ");
                break;
            case "noBreakHyphen":
                Append("-");
                break;
            case "sym" when ushort.TryParse(node.Attribute("char"), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out ushort code):
                Append($"{(char)code}", node.Attribute("font"));
                break;
            case "docPr":
                Append($" {node["descr"]} ");
                break;
            default:
                own = own.With(node);
                break;
        }
    }

    private void End(string? name)
    {
        switch (name)
        {
            case "p":
                builder.EndParagraph(paragraph.HeadingLevel ?? 0);
                builder.Label(null);
                (paragraph, run) = outer.Pop();
                break;
            case "rPr" when ownOfParagraph is not null:
                // These are the properties of the paragraph's mark, which its number shares but its runs do not.
                run = styles.Inherit(own);
                own = ownOfParagraph;
                break;
            case "rPr":
                run = styles.Inherit(own).Over(paragraph);
                break;
            case "pPr":
                StartParagraph(mark: ReferenceEquals(run, paragraph) ? Unset : run);
                break;
        }
    }

    private void StartParagraph(WordProperties mark)
    {
        ownOfParagraph = null;
        paragraph = styles.OfParagraph(own);
        mark = mark.Over(paragraph);
        if (mark.IsHidden != true && numbering.Next(paragraph, own.Style) is ({ } label, var font))
            builder.Label(label, font ?? mark.Font ?? "");
    }

    private void Append(string text, string? font = null)
    {
        if (run.IsHidden != true)
            builder.Append(text, font ?? "");
    }
}
