using System.Xml;
using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats.Office;

/// <summary>An OpenDocument file's fonts, hidden styles and list styles.</summary>
internal sealed class OdtStyles
{
    /// <summary>The list style that numbers headings.</summary>
    public const string Outline = "";

    /// <summary>Ends a circle of styles based on each other.</summary>
    private const int LongestChain = 20;

    private readonly Dictionary<string, Style> styles = [];
    private readonly Dictionary<(string List, int Level), ListLevel> levels = [];
    private Style current = new(null);
    private string list = Outline;

    /// <summary>Takes in any node outside the document's body.</summary>
    public void Read(XmlReader node)
    {
        switch (node.Started())
        {
            case "style":
                styles[node.Attribute("name") ?? ""] = current = new Style(node.Attribute("parent-style-name"));
                break;
            case "default-style":
                current = new Style(null);
                break;
            case "text-properties":
                current.Font = node.Attribute("font-name") ?? node.Attribute("font-family");
                current.IsHidden = node.Attribute("display") is { } display ? display == "none" : null;
                break;
            case "list-style" or "outline-style":
                current = new Style(null);
                list = node.LocalName == "list-style" ? node.Attribute("name") ?? "?" : Outline;
                break;
            case "list-level-style-number" or "outline-level-style"
                when ListNumber.Parse(node.Attribute("level")) is >= 1 and <= ListCounter.Levels and int level:
                levels[(list, level - 1)] = LevelOf(node, level);
                break;
        }
    }

    public string? FontOf(string? name) => Chain(name).Select(style => style.Font).FirstOrDefault(font => font is not null);

    public bool IsHidden(string? name) =>
        Chain(name).Select(style => style.IsHidden).FirstOrDefault(isHidden => isHidden is not null) == true;

    public Func<int, ListLevel?> LevelsOf(string listStyle) => level => levels.GetValueOrDefault((listStyle, level));

    private static ListLevel LevelOf(XmlReader node, int level)
    {
        int shown = Math.Clamp(ListNumber.Parse(node.Attribute("display-levels")) ?? 1, 1, level);
        string numbers = string.Join('.', Enumerable.Range(level - shown + 1, shown).Select(each => $"%{each}"));
        return new ListLevel
        {
            Start = ListNumber.Parse(node.Attribute("start-value")) ?? 1,
            First = node.Attribute("num-format") is [var first, ..] ? first : null,
            Pattern = node.Attribute("num-prefix") + numbers + node.Attribute("num-suffix"),
        };
    }

    private IEnumerable<Style> Chain(string? name)
    {
        for (int step = 0; step < LongestChain && name is not null && styles.TryGetValue(name, out var style); step++, name = style.Parent)
            yield return style;
    }

    private sealed record Style(string? Parent)
    {
        public string? Font { get; set; }

        public bool? IsHidden { get; set; }
    }
}
