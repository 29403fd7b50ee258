using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Trainers.Thai;

/// <summary>A dictionary's reading of a word. Final glottal stops are left out, since they follow from stress.</summary>
/// <param name="Phones">Its phones, with a diphthong as one.</param>
/// <param name="Tones">One for each vowel.</param>
/// <param name="SyllableEnds">Indices into the phones; null where the source does not mark syllables.</param>
/// <param name="IsCombiningForm">Whether it ends in a linking syllable, and so is heard only inside a compound.</param>
internal sealed record Transcription(Phone[] Phones, Tone[] Tones, int[]? SyllableEnds, bool IsCombiningForm)
{
    private static readonly Phone GlottalStop = Phone.Parse("ʔ");

    // Longest first, so that the first match is the right one.
    private static readonly string[] Symbols =
    [
        "tɕʰ", "tɕ", "pʰ", "tʰ", "kʰ", "ia", "ɯa", "ua", "iː", "ɯː", "uː", "eː", "ɤː", "oː", "ɛː", "aː", "ɔː",
        .. "pbtdkʔmnŋfshrlwjiɯueɤoɛaɔ".Select(letter => letter.ToString()),
    ];

    /// <summary>Reads IPA with tone letters; null if it lacks a tone or holds a sound that Thai does not have.</summary>
    /// <param name="ipa">The transcription, spaced in any way.</param>
    /// <param name="tonesEndSyllables">True if a tone follows its whole syllable, false if it follows the vowel.</param>
    public static Transcription? Parse(string ipa, bool tonesEndSyllables)
    {
        var (phones, tones, ends) = (new List<Phone>(), new List<Tone>(), new List<int>());
        for (var rest = WithoutDetail(ipa).AsSpan(); !rest.IsEmpty;)
        {
            if (ToneAt(rest) is { } tone)
            {
                tones.Add(tone);
                ends.Add(phones.Count);
                rest = rest[IpaNotation.Letters(tone).Length..];
            }
            else if (SymbolAt(rest) is { } symbol)
            {
                phones.Add(Phone.Parse(symbol));
                rest = rest[symbol.Length..];
            }
            else
            {
                return null;
            }
        }

        if (tones.Count == 0 || tones.Count != phones.Count(phone => phone.IsVowel))
            return null;
        bool IsKept(int i) => phones[i] != GlottalStop || (i + 1 < phones.Count && phones[i + 1].IsVowel);
        int[] kept = [.. Enumerable.Range(0, phones.Count).Where(IsKept)];
        return new(
            [.. kept.Select(i => phones[i])],
            [.. tones],
            tonesEndSyllables ? [.. ends.Select(end => kept.Count(i => i < end))] : null,
            phones[^1] is { IsVowel: true, IsDiphthong: false } last && !last.Has(Traits.Long));
    }

    /// <summary>This reading and then another. Both must mark their syllables.</summary>
    public Transcription Then(Transcription next) =>
        new([.. Phones, .. next.Phones], [.. Tones, .. next.Tones], [.. SyllableEnds!, .. next.SyllableEnds!.Select(end => Phones.Length + end)], next.IsCombiningForm);

    /// <summary>Compares phones and their lengths, but not glottal stops, tones or where syllables end.</summary>
    public bool HasPhonesOf(Syllable[] syllables) =>
        Phones.Where(phone => phone != GlottalStop).SequenceEqual(syllables.SelectMany(syllable => syllable.Phones).Where(phone => phone != GlottalStop));

    private static string WithoutDetail(string ipa) =>
        string.Concat(ipa.Where(character => character is not (' ' or '.' or '\u0361' or '\u031A' or '\u032F')));

    private static Tone? ToneAt(ReadOnlySpan<char> text)
    {
        for (var tone = Tone.Mid; tone <= Tone.Rising; tone++)
        {
            if (text.StartsWith(IpaNotation.Letters(tone)))
                return tone;
        }

        return null;
    }

    private static string? SymbolAt(ReadOnlySpan<char> text)
    {
        foreach (string symbol in Symbols)
        {
            if (text.StartsWith(symbol))
                return symbol;
        }

        return null;
    }
}
