using System.Text;
using SapiVoices.Documents.Text;

namespace SapiVoices.Documents;

/// <summary>Gathers any format's text into tidy paragraphs and chapters, within the limits.</summary>
internal sealed class DocumentBuilder(LanguageSet languages, Action<string> report)
{
    /// <summary>Less nonsense than this in a font is likely a formula or a code.</summary>
    private const int LeastGarbled = 30;
    private const int MostFontsNamed = 5;

    private readonly List<StoredParagraph> paragraphs = [];
    private readonly RunList open = new();
    private FontRun? label;
    private ChapterStart? nextStart;
    private int characters;

    public string? Title { get; set; }

    /// <summary>Set by a format that tells the user of garbled text itself.</summary>
    public bool IsJudged { get; set; }

    public bool IsEmpty => paragraphs.Count == 0 && open.Length == 0;

    /// <summary>How many paragraphs have ended.</summary>
    public int Count => paragraphs.Count;

    /// <summary>Adds to the open paragraph. A run of white space becomes one space, or a wrap if it starts with a line's end.</summary>
    public void Append(ReadOnlySpan<char> text, string font = "")
    {
        if (FontRun.IsOrnament(font))
            text = " ";
        if (label is { } number && !text.IsWhiteSpace())
        {
            label = null;
            Append($"{number.Text} ", number.Font);
        }

        foreach (char character in text)
        {
            if (!char.IsWhiteSpace(character) && !char.IsControl(character))
                open.Add(character, font);
            else if (!char.IsWhiteSpace(open.Last))
                open.Add(character is '\n' or '\r' ? '\n' : ' ', font);
        }

        Limits.CheckCharacters(characters + open.Length);
    }

    /// <summary>Puts a list item's number before the next text, in whichever paragraph that comes. Null withdraws it.</summary>
    public void Label(string? number, string font = "") => label = number is null ? null : new FontRun(number, font);

    /// <param name="headingLevel">From 1 for the greatest headings; 0 for body text.</param>
    public void EndParagraph(int headingLevel = 0)
    {
        if (open.Length == 0)
            return;
        characters += open.Length;
        paragraphs.Add(new StoredParagraph(open.Take(), headingLevel, nextStart));
        nextStart = null;
    }

    /// <summary>Starts a chapter that a table of contents names. A document with none is divided at its headings.</summary>
    public void StartChapter(string? title)
    {
        EndParagraph();
        nextStart = new ChapterStart(title);
    }

    public void DropFirst(int count) => paragraphs.RemoveRange(0, count);

    /// <summary>Adds what another builder has gathered aside, such as footnotes.</summary>
    public void Append(DocumentBuilder aside)
    {
        EndParagraph();
        aside.EndParagraph();
        paragraphs.AddRange(aside.paragraphs);
        characters += aside.characters;
        Limits.CheckCharacters(characters);
    }

    public DocumentBuilder StartAside() => new(languages, report);

    public Document Build(string defaultTitle)
    {
        EndParagraph();
        var restorer = new TextRestorer(languages, paragraphs.SelectMany(paragraph => paragraph.Runs));
        var converted = paragraphs.ConvertAll(paragraph => paragraph with { Runs = restorer.Convert(paragraph.Runs) });
        var restored = converted.ConvertAll(paragraph => new Paragraph(Restore(paragraph.Runs), paragraph.HeadingLevel, paragraph.Start));
        if (restored.RemoveAll(paragraph => paragraph.Text.Length == 0) == converted.Count)
            throw new DocumentException("It holds no text.");
        if (!IsJudged)
            ReportGarbledFonts(converted.SelectMany(paragraph => paragraph.Runs), restorer);

        string title = ChapterCutter.Tidy(WithoutHalfPairs(Title ?? ""));
        return new Document(title.Length > 0 ? title : ChapterCutter.Tidy(defaultTitle), ChapterCutter.Cut(restored));

        string Restore(FontRun[] runs) => restorer.Repair(restorer.Unwrap(WithoutHalfPairs(TextRestorer.Join(runs)))).Trim();
    }

    private static string WithoutHalfPairs(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text;

    private void ReportGarbledFonts(IEnumerable<FontRun> runs, TextRestorer restorer)
    {
        string[] names =
        [
            .. FontRun.TextByFont(runs)
                .Where(font => IsGarbled(font.Value) && IsGarbled(restorer.Repair(font.Value)))
                .Select(font => ChapterCutter.Tidy(font.Key))
                .Take(MostFontsNamed),
        ];
        if (names.Length == 0)
            return;
        string place = names is [""] ? "" : $" in {string.Join(", ", names.Where(name => name.Length > 0))}";
        report($"Text{place} looks garbled, as in an unknown old font. If it looks right on screen, print it to PDF and read that.");

        bool IsGarbled(string text) => languages.CountGarbled(text) >= LeastGarbled;
    }

    private readonly record struct StoredParagraph(FontRun[] Runs, int HeadingLevel, ChapterStart? Start);
}
