using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats.Pdf;

internal enum Soundness
{
    Sound,
    FewWordsGarbled,
    Garbled,
}

/// <summary>A PDF's way from glyphs back to characters is right or wrong for a whole font, so each is judged on all its text.</summary>
internal sealed class GarbledPages
{
    // A page is garbled from either amount on.
    private const double GarbledShare = 0.1;
    private const int GarbledCharacters = 200;

    private readonly LanguageSet languages;
    private readonly TextRestorer restorer;

    /// <summary>For each garbled font, whether its Latin letters are garbled too.</summary>
    private readonly Dictionary<string, bool> garbledFonts;

    public GarbledPages(LanguageSet languages, TextRestorer restorer, IEnumerable<PrintedLine> wholeDocument)
    {
        this.languages = languages;
        this.restorer = restorer;
        garbledFonts = TextByFont(wholeDocument)
            .Where(font => languages.CountGarbled(font.Text) > 0)
            .ToDictionary(font => font.Name, font => languages.CountGarbled(string.Join(' ', font.Text.Split().Where(IsLatin))) > 0);
    }

    public Soundness OfStored(List<PrintedLine> page) => Judge(page, TextByFont(page).Sum(font => CountGarbled(font.Name, font.Text)));

    /// <summary>Recognition fails by the paragraph, as on one in a script that it was not given.</summary>
    public Soundness OfRecognized(List<PrintedLine> page)
    {
        string text = string.Concat(page.Select(line => line.Text + (line.EndsParagraph ? '\n' : ' ')));
        return Judge(page, text.Split('\n').Sum(paragraph => languages.CountGarbled(restorer.Repair(paragraph))));
    }

    private static Soundness Judge(List<PrintedLine> page, int garbled) => garbled switch
    {
        0 => Soundness.Sound,
        _ when garbled >= Math.Min(GarbledCharacters, GarbledShare * page.Sum(line => line.Text.Length)) => Soundness.Garbled,
        _ => Soundness.FewWordsGarbled,
    };

    /// <summary>A sound font is judged on the page too, since a merged PDF may have two fonts of one name.</summary>
    private int CountGarbled(string font, string text) => garbledFonts.TryGetValue(font, out bool spoilsLatin)
        ? text.Split().Where(word => spoilsLatin || !IsLatin(word)).Sum(word => word.Count(IsWordCharacter))
        : languages.CountGarbled(text) is >= GarbledCharacters and var count ? count : 0;

    private static bool IsWordCharacter(char character) =>
        !char.IsDigit(character) && !char.IsPunctuation(character) && !char.IsSymbol(character);

    private static bool IsLatin(string word) =>
        !word.Any(character => character > '\u024F' && (char.IsLetter(character) || RunList.IsMark(character)));

    private IEnumerable<(string Name, string Text)> TextByFont(IEnumerable<PrintedLine> lines) =>
        FontRun.TextByFont(lines.SelectMany(line => line.Runs)).Select(font => (font.Key, restorer.Repair(font.Value)));
}
