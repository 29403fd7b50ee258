using System.Xml;
using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats.Office;

/// <summary>Word's automatic numbers. Lists that share a definition count on from each other, unless one sets a new start.</summary>
internal sealed class WordNumbering
{
    private readonly Dictionary<string, Definition> definitions = [];
    private readonly Dictionary<string, Definition> lists = [];
    private readonly Dictionary<string, Definition> definitionsOfStyles = [];

    public WordNumbering(IEnumerable<XmlReader> nodes)
    {
        var (current, level, index) = (new Definition(), new ListLevel(), 0);
        foreach (var node in nodes.Where(node => node.NodeType == XmlNodeType.Element))
        {
            string value = node.Attribute("val") ?? "";
            switch (node.LocalName)
            {
                case "abstractNum":
                    definitions[node.Attribute("abstractNumId") ?? ""] = current = new Definition();
                    break;
                case "num":
                    lists[node.Attribute("numId") ?? ""] = current = new Definition();
                    break;
                case "abstractNumId" or "numStyleLink":
                    current.Base = value;
                    break;
                case "styleLink":
                    definitionsOfStyles[value] = current;
                    break;
                case "lvlOverride":
                    index = ListNumber.Parse(node.Attribute("ilvl")) ?? 0;
                    break;
                case "lvl":
                    index = ListNumber.Parse(node.Attribute("ilvl")) ?? 0;
                    current.Levels[index] = level = new ListLevel();
                    break;
                case "startOverride":
                    current.Restarts[index] = ListNumber.Parse(value);
                    break;
                case "pStyle":
                    current.LevelsOfStyles[value] = index;
                    break;
                default:
                    Set(level, node, value);
                    break;
            }
        }
    }

    /// <summary>Counts a paragraph, and returns its label if it has one.</summary>
    public (string? Text, string? Font) Next(WordProperties paragraph, string? style)
    {
        if (!lists.TryGetValue(paragraph.List ?? "", out var list) || !definitions.TryGetValue(list.Base, out var shared))
            return default;
        shared = definitionsOfStyles.GetValueOrDefault(shared.Base) ?? shared;
        int level = paragraph.ListLevel ?? shared.LevelsOfStyles.GetValueOrDefault(style ?? "");
        list.Restarts.Remove(level, out int? restart);
        return (shared.Counter.Next(level, LevelAt, restart), LevelAt(level)?.Font);

        ListLevel? LevelAt(int index) => list.Levels.GetValueOrDefault(index) ?? shared.Levels.GetValueOrDefault(index);
    }

    private static void Set(ListLevel level, XmlReader node, string value)
    {
        switch (node.LocalName)
        {
            case "start":
                level.Start = ListNumber.Parse(value) ?? 1;
                break;
            case "lvlText":
                level.Pattern = value;
                break;
            case "isLgl":
                level.IsLegal = WordProperties.IsOn(node);
                break;
            case "rFonts":
                level.Font = WordProperties.FontOf(node);
                break;
            case "numFmt":
                level.First = FirstOf(value);
                break;
        }
    }

    /// <summary>Other scripts' digits and number words are spoken as plain digits are.</summary>
    private static char? FirstOf(string format) => format switch
    {
        "bullet" => null,
        "lowerLetter" => 'a',
        "upperLetter" => 'A',
        "lowerRoman" => 'i',
        "upperRoman" => 'I',
        "russianLower" => 'а',
        "russianUpper" => 'А',
        "thaiLetters" => 'ก',
        _ => '1',
    };

    private sealed class Definition
    {
        /// <summary>The id of a list's definition, or the style whose definition this one borrows.</summary>
        public string Base { get; set; } = "";

        public Dictionary<int, ListLevel> Levels { get; } = [];

        public Dictionary<int, int?> Restarts { get; } = [];

        public Dictionary<string, int> LevelsOfStyles { get; } = [];

        public ListCounter Counter { get; } = new();
    }
}
