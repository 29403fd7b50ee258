using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace SapiVoices.Documents.Formats.Office;

/// <summary>
/// Rich Text Format: the body, then its footnotes. Word processors store each list item's number as text for readers like this.
/// </summary>
internal sealed class RtfFormat(DocumentBuilder body)
{
    private const int DeepestNesting = 10_000;
    private const int LongestName = 200;
    private const int WesternCodePage = 1252;

    private readonly DocumentBuilder notes = body.StartAside();
    private readonly Stack<Group> outer = new();
    private readonly Dictionary<int, string> fontNames = [];
    private readonly Dictionary<int, int> fontCodePages = [];
    private readonly Dictionary<int, string> styleNames = [];
    private readonly List<byte> bytes = [];
    private Group group = new(Destination.Body);
    private int codePage = WesternCodePage;
    private int defaultFont;

    /// <summary>Some programs write UTF-8 as it is, against the specification.</summary>
    private bool holdsUtf8;

    /// <summary>What is left of the plain stand-in that follows a Unicode character.</summary>
    private int standIn;

    private enum Destination
    {
        Body,
        Note,
        Fonts,
        Styles,
        Information,
        Title,
        Unspoken,
    }

    private bool IsSpoken => group.Destination is Destination.Body or Destination.Note;

    private DocumentBuilder Builder => group.Destination == Destination.Note ? notes : body;

    public void Read(byte[] content)
    {
        holdsUtf8 = !Ascii.IsValid(content) && Utf8.IsValid(content);
        bool isOptional = false;
        foreach (var (word, number) in RtfTokens.Of(content))
        {
            if (standIn > 0 && word is not ("{" or "}"))
            {
                standIn--;
                continue;
            }

            if (word is null)
            {
                bytes.Add((byte)number!.Value);
                continue;
            }

            AppendBytes();
            standIn = 0;
            if (word == "{")
                outer.Push(outer.Count < DeepestNesting ? group : throw new InvalidDataException("Its groups nest too deeply."));
            else if (word == "}" && outer.Count <= 1)
                break;
            else if (word == "}")
                CloseGroup();
            else if (group.Destination != Destination.Unspoken)
                Obey(word, number, isOptional);
            isOptional = word == "*";
        }

        AppendBytes();
        body.EndParagraph(HeadingLevel);
        body.Append(notes);
    }

    private int HeadingLevel => group.OutlineLevel ?? WordStyles.HeadingLevelOf(styleNames.GetValueOrDefault(group.Style, "")) ?? 0;

    private void CloseGroup()
    {
        if (group.Destination == Destination.Note && outer.Peek().Destination != Destination.Note)
            notes.EndParagraph();
        group = outer.Pop();
    }

    private void Obey(string word, int? number, bool isOptional)
    {
        if (DestinationOf(word, isOptional) is { } destination)
            group = group with { Destination = destination };
        else if (CharacterOf(word) is { } character)
            Append($"{character}");
        else if (word is "par" or "sect" or "page" or "cell" or "row" or "nestcell" && IsSpoken)
            Builder.EndParagraph(HeadingLevel);
        else
            Set(word, number);
    }

    private Destination? DestinationOf(string word, bool isOptional) => word switch
    {
        "fonttbl" => Destination.Fonts,
        "stylesheet" => Destination.Styles,
        "info" => Destination.Information,
        "title" => Destination.Title,
        "footnote" => Destination.Note,
        // The text of a text box lies inside an optional group.
        "shpinst" => group.Destination,
        "colortbl" or "pict" or "objdata" or "fldinst" or "sp" or "shprslt" or "xe" or "tc" or "nonesttables" or "listtable"
            or "header" or "headerl" or "headerr" or "headerf" or "footer" or "footerl" or "footerr" or "footerf" => Destination.Unspoken,
        _ => isOptional ? Destination.Unspoken : null,
    };

    private static char? CharacterOf(string word) => word switch
    {
        "tab" or "line" or "~" or "emspace" or "enspace" or "qmspace" => ' ',
        "_" => '-',
        "emdash" => '—',
        "endash" => '–',
        "lquote" => '‘',
        "rquote" => '’',
        "ldblquote" => '“',
        "rdblquote" => '”',
        "bullet" => '•',
        "zwj" => '\u200D',
        "zwnj" => '\u200C',
        "zwbo" => '\u200B',
        _ => null,
    };

    private void Set(string word, int? number)
    {
        switch (word, number)
        {
            case ("u", { } code):
                Append($"{(char)code}");
                standIn = group.StandInLength;
                break;
            case ("ansicpg", { } page):
                codePage = page;
                break;
            case ("deff", { } font):
                defaultFont = font;
                break;
            case ("fcharset", { } charset) when CodePageOf(charset) is { } page:
                fontCodePages[group.Font ?? defaultFont] = page;
                break;
            default:
                group = group.With(word, number);
                break;
        }
    }

    /// <summary>Null for the document's own.</summary>
    private static int? CodePageOf(int charset) => charset switch
    {
        77 => 10000,
        128 => 932,
        129 => 949,
        134 => 936,
        136 => 950,
        161 => 1253,
        162 => 1254,
        163 => 1258,
        177 => 1255,
        178 => 1256,
        186 => 1257,
        204 => 1251,
        222 => 874,
        238 => 1250,
        _ => null,
    };

    private void AppendBytes()
    {
        if (bytes.Count > 0 && group.Destination != Destination.Unspoken)
        {
            int page = fontCodePages.GetValueOrDefault(group.Font ?? defaultFont, codePage);
            bool isUtf8 = page == Encoding.UTF8.CodePage || (holdsUtf8 && Utf8.IsValid(CollectionsMarshal.AsSpan(bytes)));
            var encoding = isUtf8 ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(page);
            Append((encoding ?? Encoding.Latin1).GetString(CollectionsMarshal.AsSpan(bytes)));
        }

        bytes.Clear();
    }

    private void Append(string text)
    {
        int font = group.Font ?? defaultFont;
        switch (group.Destination)
        {
            case Destination.Body or Destination.Note when !group.IsHidden && !group.IsDeleted:
                string name = fontNames.GetValueOrDefault(font, "");
                Builder.Append(name == "Symbol" && text.Trim() is "·" or "\uF0B7" ? " " : text, name);
                break;
            case Destination.Fonts:
                fontNames[font] = Extend(fontNames.GetValueOrDefault(font), text.Trim().TrimEnd(';'));
                break;
            case Destination.Styles:
                styleNames[group.Style] = Extend(styleNames.GetValueOrDefault(group.Style), text.Trim().TrimEnd(';'));
                break;
            case Destination.Title:
                body.Title = Extend(body.Title, text);
                break;
        }
    }

    private static string Extend(string? name, string more) => string.Concat((name + more).Take(LongestName));

    /// <summary>The formatting that lasts to the end of a pair of braces.</summary>
    private readonly record struct Group(
        Destination Destination, int? Font = null, int Style = 0, int? OutlineLevel = null,
        bool IsHidden = false, bool IsDeleted = false, int StandInLength = 1)
    {
        public Group With(string word, int? number) => word switch
        {
            "f" => this with { Font = number },
            "s" => this with { Style = number ?? 0 },
            "outlinelevel" => this with { OutlineLevel = number is >= 0 and < 9 ? number + 1 : 0 },
            "v" => this with { IsHidden = number != 0 },
            "deleted" => this with { IsDeleted = number != 0 },
            "uc" => this with { StandInLength = number ?? 1 },
            "pard" => this with { Style = 0, OutlineLevel = null },
            "plain" => this with { Font = null, IsHidden = false, IsDeleted = false },
            _ => this,
        };
    }
}
