using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Synth.Prosody;

/// <summary>A syllable and where it stands in its word and phrase: all that durations and pitch depend on.</summary>
internal sealed class SyllablePlace
{
    /// <summary>Where a phrase is cut without a pause, its falling line must not start again.</summary>
    private const float ProgressAtCut = 0.4f;

    private SyllablePlace(Word word, int index)
    {
        Word = word;
        Index = index;
        Nucleus = FindNucleus(Phones);
    }

    public Word Word { get; }

    /// <summary>Its place in the word.</summary>
    public int Index { get; }

    public Syllable Syllable => Word.Syllables[Index];

    public Phone[] Phones => Syllable.Phones;

    /// <summary>The place of its vowel, or else of its most sonorous phone.</summary>
    public int Nucleus { get; }

    public SyllablePlace? Previous { get; private set; }

    public SyllablePlace? Next { get; private set; }

    /// <summary>The tune that ends its phrase; null where speech runs on.</summary>
    public Tune? Tune { get; private set; }

    /// <summary>How far through the phrase it is, from 0 to 1.</summary>
    public float Progress { get; private set; }

    /// <summary>Whether its word is the whole phrase, as a menu item or a typed letter is.</summary>
    public bool IsInLoneWord { get; private set; }

    public bool StartsPhrase { get; private set; }

    public bool IsFirstAccent { get; private set; }

    /// <summary>Negative before the phrase's last accent, zero on it and positive after it.</summary>
    public int FromLastAccent { get; private set; }

    public bool EndsWord => Index == Word.Syllables.Length - 1;

    public bool EndsPhrase => Next is null && Tune is not null;

    public bool IsAccented => Syllable.Stress == Stress.Primary && (!Word.IsFunctionWord || Word.Style.Emphasis || IsInLoneWord);

    /// <summary>Whether a short vowel is cut off by a stop, which leaves little time for a tone.</summary>
    public bool IsShortChecked => Phones[^1].IsPlosive && !Phones[Nucleus].Has(Traits.Long) && !Phones[Nucleus].IsDiphthong;

    public static List<SyllablePlace> Of(Phrase phrase)
    {
        var places = new List<SyllablePlace>();
        foreach (var item in phrase.Items)
        {
            for (int i = 0; item is Word word && i < word.Syllables.Length; i++)
            {
                if (word.Syllables[i].Phones.Length > 0)
                    places.Add(new SyllablePlace(word, i));
            }
        }

        var (from, to) = (phrase.CarriesOn ? ProgressAtCut : 0, phrase.Break == PhraseBreak.None ? ProgressAtCut : 1);
        for (int i = 0; i < places.Count; i++)
        {
            places[i].Previous = i > 0 ? places[i - 1] : null;
            places[i].Next = i + 1 < places.Count ? places[i + 1] : null;
            places[i].Tune = phrase.Break == PhraseBreak.None ? null : phrase.Tune;
            places[i].StartsPhrase = i == 0 && !phrase.CarriesOn;
            places[i].Progress = float.Lerp(from, to, (i + 0.5f) / places.Count);
            places[i].IsInLoneWord = ReferenceEquals(places[0].Word, places[^1].Word) && phrase.Break != PhraseBreak.None;
        }

        int first = places.FindIndex(place => place.IsAccented), last = places.FindLastIndex(place => place.IsAccented);
        for (int i = 0; i < places.Count; i++)
        {
            places[i].IsFirstAccent = i == first && first != last && !phrase.CarriesOn;
            places[i].FromLastAccent = i - (last < 0 ? places.Count - 1 : last);
        }

        return places;
    }

    /// <summary>The phone before the one at <paramref name="index"/>, across syllables and words.</summary>
    public Phone Before(int index) => index > 0 ? Phones[index - 1] : Previous?.Phones[^1] ?? Phone.Silence;

    public Phone After(int index) => index + 1 < Phones.Length ? Phones[index + 1] : Next?.Phones[0] ?? Phone.Silence;

    private static int FindNucleus(Phone[] phones)
    {
        int best = 0;
        for (int i = 0; i < phones.Length; i++)
        {
            if (phones[i].Has(Traits.Syllabic))
                return i;
            if (phones[i].Manner > phones[best].Manner)
                best = i;
        }

        return best;
    }
}
