using SapiVoices.Frontend.Input;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.OldFonts;
using SapiVoices.Frontend.Storage;

namespace SapiVoices;

/// <summary>The written side of the languages, for programs that prepare text. One instance serves all threads.</summary>
public sealed class LanguageSet
{
    private readonly LanguageCatalog catalog;

    /// <param name="dataFolder">The shipped data; by default, VoiceData beside the program.</param>
    public LanguageSet(string? dataFolder = null)
        : this(new LanguageCatalog(dataFolder is null ? DataFolder.BesideProgram : new DataFolder(Path.GetFullPath(dataFolder))))
    {
    }

    internal LanguageSet(LanguageCatalog catalog)
    {
        this.catalog = catalog;
        All = [.. catalog.All.Select(language => new WrittenLanguage(language))];
    }

    /// <summary>Every language, English too.</summary>
    public IReadOnlyList<WrittenLanguage> All { get; }

    /// <summary>Decodes a text file by its byte-order mark, or else by the given encoding, or else by what the bytes look like.</summary>
    /// <param name="bytes">The whole text.</param>
    /// <param name="name">What to call it in an error.</param>
    /// <param name="encoding">An encoding's name, such as <c>tis-620</c>.</param>
    /// <exception cref="InvalidDataException">It is not text, or is in an encoding that cannot be told.</exception>
    public static string DecodeText(ReadOnlySpan<byte> bytes, string name, string? encoding = null) =>
        TextFile.Decode(bytes, name, encoding);

    /// <summary>Finds a language by its code, with or without a region: <c>th</c>, <c>th-TH</c>.</summary>
    public WrittenLanguage? Find(string code) => Written(catalog.Find(code));

    /// <summary>The language that most letters of a text's opening belong to. English does not count, since every voice reads it.</summary>
    public WrittenLanguage? FindByScript(ReadOnlySpan<char> text) => Written(catalog.FindByScript(text));

    /// <summary>Finds the old fonts, which draw a script in the places of Latin letters, among those of one document.</summary>
    /// <param name="textByFont">The text set in each font, by the font's name. Text in no known font goes under the empty name.</param>
    /// <returns>A converter for each old font, by its name.</returns>
    public IReadOnlyDictionary<string, FontConverter> FindOldFonts(IReadOnlyDictionary<string, string> textByFont)
    {
        ArgumentNullException.ThrowIfNull(textByFont);
        return new FontChoice(Modelled, English).Choose(textByFont);
    }

    /// <summary>About how many characters of a text are in a script whose words there are nonsense; 0 if it is all sound.</summary>
    public int CountGarbled(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new Garbling(Modelled, English).Count(text);
    }

    private IReadOnlyList<Language> Modelled => field ??= [.. catalog.All.Where(language => language.Data.Has(SpellingModel.FileName))];

    private Language English => catalog.Find("en") ?? throw new InvalidOperationException("The catalog lacks English.");

    private WrittenLanguage? Written(Language? language) => All.FirstOrDefault(written => written.Code == language?.Code);
}
