using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phrasing;
using SapiVoices.Frontend.Stages;
using SapiVoices.Frontend.Tokens;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend;

/// <summary>The shared pipeline from fragments of text to pronounced phrases. One instance serves all threads.</summary>
/// <param name="languages">The languages that may read a text.</param>
/// <param name="userFolder">Holds the user's dictionaries.</param>
/// <param name="report">Receives problems that speech survives, such as a bad dictionary line.</param>
internal sealed class TextAnalyzer(LanguageCatalog languages, string userFolder, Action<string>? report)
{
    /// <summary>The most UTF-16 units that one request may hold.</summary>
    public const int LongestText = 1 << 24;

    private readonly LanguageKits kits = new(languages, userFolder, report);

    /// <summary>Analyses as the phrases are asked for, looking only a bounded distance ahead. A log shows each stage's work.</summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="LongestText"/>.</exception>
    public IEnumerable<Phrase> Analyze(
        IReadOnlyList<Fragment> fragments, Language language, ReadingOptions options, TextPosition from = default, StageLog? log = null)
    {
        var request = Accept(fragments, language, options);
        var tokens = Tokenize(fragments, request, from, log);
        var sentences = SentenceSplitter.Split(tokens).Show("sentences", log);
        var phrases = sentences.SelectMany(Phraser.Divide).Show("phrases", log);
        var pronounced = phrases.Select(new Pronouncer(request).Pronounce);
        return PhraseCutter.ShortenFirst(pronounced);
    }

    /// <summary>The stages up to words and marks, which are not yet pronounced.</summary>
    public IEnumerable<Token> Tokenize(IReadOnlyList<Fragment> fragments, Language language, ReadingOptions options) =>
        Tokenize(fragments, Accept(fragments, language, options), default, null);

    private static IEnumerable<Token> Tokenize(IReadOnlyList<Fragment> fragments, Request request, TextPosition from, StageLog? log)
    {
        var joined = Joining.Apply(fragments, from, request).Show("joining", log);
        var repaired = Repair.Apply(joined, request).Show("repair", log);
        var rewritten = ScriptChange.Apply(repaired, request).Show("script", log);
        var chosen = LanguageChoice.Apply(rewritten, request).Show("language", log);
        var marked = Headwords.Apply(chosen, request).Show("headwords", log);
        var expanded = Expansion.Apply(marked, request).Show("expansion", log);
        var words = WordFinding.Apply(expanded, request).Show("words", log);
        var respelled = Respelling.Apply(words, request).Show("respelling", log);
        return Placement.Apply(respelled, fragments, from).Show("placement", log);
    }

    private Request Accept(IReadOnlyList<Fragment> fragments, Language language, ReadingOptions options)
    {
        long length = fragments.Sum(fragment => (long)Math.Max(fragment.Text.Length, fragment.Substitute?.Length ?? 0));
        if (length > LongestText)
        {
            throw new ArgumentException(
                $"The text has {length:N0} characters, but at most {LongestText:N0} can be spoken at once. Divide it.");
        }

        // A keystroke, or a request of nothing but marks, must not be silent.
        if (Joining.ShortText(fragments) is { } shortText && !shortText.Any(char.IsLetterOrDigit))
            options = options with { Punctuation = PunctuationLevel.All };
        return new Request(kits, kits.Of(language), options, new UserDictionaries(kits.All));
    }
}
