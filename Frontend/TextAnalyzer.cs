using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phrasing;
using SapiVoices.Frontend.Tokens;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend;

/// <summary>The shared pipeline from fragments of text to pronounced phrases. One instance serves all threads.</summary>
/// <param name="languages">The languages that runs of letters are routed to.</param>
/// <param name="userFolder">Holds the user's dictionaries.</param>
/// <param name="report">Receives problems that speech survives, such as a bad dictionary line.</param>
internal sealed class TextAnalyzer(LanguageCatalog languages, string userFolder, Action<string>? report)
{
    /// <summary>The most UTF-16 units that one request may hold.</summary>
    public const int LongestText = 1 << 24;

    private readonly LanguageKits kits = new(languages, userFolder, report);

    /// <summary>Analyses as the phrases are asked for, looking at most one sentence ahead.</summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="LongestText"/>.</exception>
    public IEnumerable<Phrase> Analyze(IReadOnlyList<Fragment> fragments, Language language, ReadingOptions options, TextPosition from = default)
    {
        // Clean-up, the user's dictionary, numbers, symbols and spelling, routing by script, segmentation.
        var tokens = Tokenize(fragments, language, options, from);
        var sentences = SentenceSplitter.Split(tokens);
        var phrases = sentences.SelectMany(Phraser.Divide);
        var pronounced = phrases.Select(new Pronouncer(kits, kits.Of(language)).Pronounce);
        return PhraseCutter.ShortenFirst(pronounced);
    }

    /// <summary>The first stage alone: words and marks, not yet pronounced.</summary>
    public IEnumerable<Token> Tokenize(IReadOnlyList<Fragment> fragments, Language language, ReadingOptions options, TextPosition from = default)
    {
        long length = fragments.Sum(fragment => (long)Math.Max(fragment.Text.Length, fragment.Substitute?.Length ?? 0));
        return length <= LongestText
            ? Tokenizer.Read(fragments, from, kits, kits.Of(language), options)
            : throw new ArgumentException($"The text has {length:N0} characters, but at most {LongestText:N0} can be spoken at once. Divide it.");
    }
}
