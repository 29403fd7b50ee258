using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Tests.Pipeline;

/// <summary>Gives each test an analyzer with a user folder of its own, and short ways to look at what it makes.</summary>
internal abstract class AnalyzerFixture
{
    protected static LanguageCatalog Languages { get; } = new(DataFolder.BesideProgram);

    protected TextAnalyzer Analyzer { get; private set; }

    protected string Home { get; private set; }

    protected List<string> Reports { get; } = [];

    [SetUp]
    public void CreateAnalyzer()
    {
        Home = Directory.CreateTempSubdirectory("sapivoices").FullName;
        Reports.Clear();
        Analyzer = new TextAnalyzer(Languages, Home, Reports.Add);
    }

    [TearDown]
    public void DeleteHome() => Directory.Delete(Home, recursive: true);

    protected static Fragment Mark(string name) => new(FragmentKind.Bookmark, name.AsMemory());

    protected static Fragment Spelled(string text) => new(FragmentKind.Spell, text.AsMemory());

    protected static List<Word> WordsOf(IEnumerable<Phrase> phrases) => [.. phrases.SelectMany(phrase => phrase.Items).OfType<Word>()];

    protected static string TextOf(IEnumerable<Phrase> phrases) => string.Join(' ', WordsOf(phrases).Select(word => word.Text)).ToLowerInvariant();

    protected static string IpaOf(IEnumerable<Phrase> phrases) => string.Join(" | ", WordsOf(phrases).Select(word => IpaNotation.Format(word.Syllables)));

    /// <summary>The words and [bookmarks], with / for a small break, // for a normal one and /// for a big one.</summary>
    protected static string Outline(IEnumerable<Phrase> phrases) => string.Join(' ', phrases
        .SelectMany(phrase => phrase.Items
            .Select(item => item switch { Word word => word.Text.ToLowerInvariant(), Bookmark mark => $"[{mark.Name}]", _ => "_" })
            .Append(new string('/', (int)phrase.Break)))
        .Where(part => part.Length > 0));

    protected List<Phrase> Analyze(string code, params Fragment[] fragments) => [.. Analyzer.Analyze(fragments, Languages.Find(code), ReadingOptions.Default)];

    protected List<Phrase> Analyze(string code, string text, PunctuationLevel level = PunctuationLevel.Some) =>
        [.. Analyzer.Analyze([new Fragment(text)], Languages.Find(code), new ReadingOptions { Punctuation = level })];
}
