using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Languages;

namespace SapiVoices;

/// <summary>How a language is written, and what other programs call it.</summary>
/// <remarks>A member that needs missing or damaged data throws a <see cref="VoiceDataException"/>.</remarks>
public sealed class WrittenLanguage
{
    private const string ToolsFile = "tools.tsv";

    private readonly Language language;

    internal WrittenLanguage(Language language) => this.language = language;

    /// <summary>Such as <c>km</c>.</summary>
    public string Code => language.Code;

    /// <summary>False where a space marks a pause, so that joining two lines must not add one.</summary>
    public bool SpacesSeparateWords => language.SpacesSeparateWords;

    /// <summary>The encoding of its older text files, such as <c>windows-874</c>, if it has one.</summary>
    public string? CodePage => language.CodePage?.Name;

    /// <summary>Tesseract's name for it, such as <c>khm</c>.</summary>
    public string TesseractModel => Tool("tesseract");

    /// <summary>Tesseract's names for the other languages, English apart, that often share a page with it.</summary>
    public IReadOnlyList<string> TesseractCompanions => [.. Tools["tesseract-companion"]];

    /// <summary>What Tesseract needs set to read it, each as <c>name=value</c>.</summary>
    public IReadOnlyList<string> TesseractSettings => [.. Tools["tesseract-setting"]];

    /// <summary>The name of its uncontracted table in liblouis.</summary>
    public string BrailleTable => Tool("liblouis");

    private ILookup<string, string> Tools => field ??= language.Data.ReadTable(ToolsFile, 2).ToLookup(row => row[0], row => row[1]);

    /// <summary>Whether a character is a letter or combining mark of its script.</summary>
    public bool IsLetter(char character) => language.IsLetter(character);

    /// <summary>Undoes what PDFs, fonts and keyboards do to its text. The writer's own spellings stay.</summary>
    public string Repair(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var draft = new Draft(text);
        language.RepairDamage(draft);
        return draft.Text;
    }

    /// <summary>The indexes at which a word starts straight after another, with nothing between them.</summary>
    public IReadOnlyList<int> WordStarts(ReadOnlySpan<char> text)
    {
        var starts = new List<int>();
        for (int start = 0, end; !SpacesSeparateWords && start < text.Length; start = end + 1)
        {
            end = start;
            while (end < text.Length && IsLetter(text[end]))
                end++;
            var clean = new CleanText();
            var wordEnds = new List<int>();
            language.Clean(text[start..end], clean);
            language.Segment(clean.Span, UserDictionary.Empty, wordEnds);
            starts.AddRange(wordEnds.Where(wordEnd => wordEnd < clean.Length).Select(wordEnd => start + clean.SourceOf(wordEnd)));
        }

        return starts;
    }

    private string Tool(string name) => Tools[name].FirstOrDefault()
        ?? throw new VoiceDataException($"{language.Data.PathOf(ToolsFile)} is damaged: it lacks '{name}'. Install it again.");
}
