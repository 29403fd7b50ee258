using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Languages.English;

/// <summary>Readings that depend on the next or previous word: weak forms, homographs and shouting.</summary>
internal sealed class EnglishContext
{
    private readonly EnglishReader reader;
    private readonly Dictionary<string, (string Form, string Reading)> homographs = [];

    public EnglishContext(DataFolder data, EnglishReader reader)
    {
        this.reader = reader;
        foreach (string[] row in data.ReadTable("homographs.tsv", 3))
            homographs[row[0]] = (row[1], row[2]);
    }

    public void Connect(ReadOnlySpan<Word> words)
    {
        string before = "";
        for (int i = 0; i < words.Length; i++)
        {
            var (word, next) = (words[i], i + 1 < words.Length ? words[i + 1] : null);
            string lower = word.Text.ToLowerInvariant();
            bool isShouted = word.Text is "US" or "IT" or "AM" or "A" && (IsShouted(next) || (i > 0 && IsShouted(words[i - 1])));
            bool isLetterA = word.Text == "A" && i > 0 && !isShouted;
            if (next is not null && !isLetterA && WeakForm(lower, next) is { } weak)
                word.Syllables = EnglishSounds.ToSyllables(weak).StressedOn(-1);
            else if (homographs.TryGetValue(lower, out var other) && other.Form == FormAfter(before))
                word.Syllables = EnglishSounds.ToSyllables(other.Reading);
            else if (isShouted)
                word.Syllables = EnglishSounds.ToSyllables(reader.Read(lower));
            else if (lower == "a" || word.Text is "US" or "IT" or "AM")
                word.IsFunctionWord = false;
            before = lower;
        }
    }

    private static string? WeakForm(string word, Word next)
    {
        bool isBeforeVowel = next.Syllables is [{ Phones: [{ IsVowel: true }, ..] }, ..];
        return word switch
        {
            // Not in "a b c", "a to z" or "A or B".
            "a" when next.Text is not ({ Length: 1 } or "to" or "or" or "and" or "is") => "ə",
            "an" => "ə n",
            "the" => isBeforeVowel ? "ð i" : "ð ə",
            "to" => isBeforeVowel ? "t u" : "t ə",
            "of" => "ə v",
            "and" => "ə n d",
            "for" => "f ɚ",
            "from" => "f ɹ ə m",
            "than" => "ð ə n",
            "was" => "w ə z",
            _ => null,
        };
    }

    /// <summary>What a word must be to follow this one.</summary>
    private static string? FormAfter(string word) => word switch
    {
        "to" or "will" or "would" or "can" or "cannot" or "could" or "shall" or "should" or "may" or "might" or "must" or "please"
            or "don't" or "didn't" or "can't" or "won't" or "i" or "you" or "we" or "they" or "he" or "she" or "who" => "verb",
        "a" or "an" or "the" or "my" or "your" or "his" or "its" or "our" or "their" or "of" or "in" or "for" or "no" or "very" or "too" or "so" => "noun",
        "have" or "has" or "had" or "i've" or "be" or "been" or "was" or "were" or "is" or "are" or "as" => "past",
        _ => null,
    };

    private bool IsShouted(Word? word) =>
        word is not null && EnglishSpelling.IsCapitals(word.Text) && word.Syllables.Length < word.Text.Length && reader.IsKnown(word.Text.ToLowerInvariant());
}
