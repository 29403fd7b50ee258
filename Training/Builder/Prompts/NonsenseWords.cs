using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Prompts;

/// <summary>
/// Makes nonsense words that hold every diphone that a language's spelling can write, each between throwaway syllables.
/// The language gives only its letters: the front end says which sounds each word has.
/// </summary>
internal sealed class NonsenseWords
{
    private const string TableFile = "nonsense.txt";

    /// <summary>How many spellings of each phone are tried for a diphone that spans two syllables.</summary>
    private const int SpellingsTried = 3;

    private readonly PromptReader reader;
    private readonly string carrier, joiner, gap;
    private readonly List<PromptReading> syllables;
    private readonly HashSet<(Phone, Phone)> covered = [];
    private readonly List<PromptReading> words = [];

    private NonsenseWords(PromptReader reader, Language language)
    {
        var table = language.Data.ReadTable(TableFile, 2).SelectMany(row => row[1].Split(' ').Select(letters => (Kind: row[0], letters))).ToLookup(item => item.Kind, item => item.letters);
        this.reader = reader;
        carrier = table["carrier"].FirstOrDefault() ?? throw new VoiceDataException($"{language.Data.PathOf(TableFile)} is damaged: it names no carrier. Install it again.");

        // Where a space would be a pause, an invisible one keeps the syllables apart.
        (joiner, gap) = language.SpacesSeparateWords ? ("", " ") : ("\u200B", "\u200B");
        var closed = from coda in table["codas"] from vowel in table["closed"] select vowel.Replace("=", coda, StringComparison.Ordinal);
        var spelt = table["open"].Concat(closed).SelectMany(rhyme => Regular([.. table["onsets"].Select(onset => reader.Read(rhyme.Replace("-", onset, StringComparison.Ordinal)))]));
        syllables = [.. table["alone"].Select(reader.Read).Concat(spelt).Where(syllable => syllable.Words is [{ Syllables.Length: 1 }])];
    }

    public static List<PromptReading> Make(PromptReader reader, Language language)
    {
        var maker = new NonsenseWords(reader, language);
        maker.CoverWithinSyllables();
        maker.CoverBetweenSyllables();
        return maker.words;
    }

    /// <summary>Leaves out the syllables that end unlike the others of their rhyme, since a speaker might not read them as we do.</summary>
    private static IEnumerable<PromptReading> Regular(List<PromptReading> rhyming) => rhyming.Where(syllable => syllable.Phones.Count > 2)
        .GroupBy(syllable => syllable.Phones[^2]).Where(alike => alike.Count() >= rhyming.Count / 5).SelectMany(alike => alike);

    private static IEnumerable<(Phone, Phone)> Inner(PromptReading reading) => reading.Diphones.Skip(1).SkipLast(1);

    /// <summary>An open syllable is said twice, which also gives its vowel into its consonant; a closed one is followed by the carrier.</summary>
    private void CoverWithinSyllables()
    {
        foreach (var syllable in syllables)
        {
            string after = syllable.Phones[^2].IsVowel ? syllable.Text : carrier;
            foreach (var diphone in Inner(syllable))
                Cover(diphone, carrier + gap + syllable.Text + joiner + after, carrier + gap + syllable.Text + gap + carrier);
        }
    }

    private void CoverBetweenSyllables()
    {
        var endings = syllables.GroupBy(syllable => syllable.Phones[^2], syllable => syllable.Text).ToList();
        var openings = syllables.GroupBy(syllable => syllable.Phones[1], syllable => syllable.Text).ToList();
        foreach (var ending in endings)
        {
            foreach (var opening in openings)
            {
                Cover((ending.Key, opening.Key),
                    from first in ending.Take(SpellingsTried)
                    from second in opening.Take(SpellingsTried)
                    from between in new[] { joiner, gap }.Distinct()
                    select carrier + gap + first + between + second);
            }
        }

        endings.ForEach(ending => Cover((ending.Key, Phone.Silence), ending.Take(SpellingsTried).Select(text => carrier + gap + text)));
        openings.ForEach(opening => Cover((Phone.Silence, opening.Key), opening.Take(SpellingsTried).Select(text => text + gap + carrier)));
    }

    /// <summary>Adds the first of the texts that has the diphone, unless an earlier word has it.</summary>
    private void Cover((Phone, Phone) diphone, params IEnumerable<string> texts)
    {
        if (covered.Contains(diphone) || texts.Select(reader.Read).FirstOrDefault(word => word.Diphones.Contains(diphone)) is not { } found)
            return;
        words.Add(found);
        covered.UnionWith(found.Diphones);
    }
}
