using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>Groups a word's phones into stressed and unstressed syllables.</summary>
internal static class KhmerSyllables
{
    /// <summary>Builds one syllable for each vowel, dividing the consonants between two at the dot if there is one.</summary>
    /// <param name="sounds">For each character, phones and dots separated by spaces.</param>
    public static Syllable[] Build(ReadOnlySpan<string> sounds)
    {
        var (phones, starts) = (new List<Phone>(sounds.Length + 2), new List<int>());
        int lastVowel = -1, dot = -1;
        foreach (string sound in sounds)
        {
            foreach (var range in sound.AsSpan().Split(' '))
            {
                var symbol = sound.AsSpan(range);
                if (symbol is ".")
                    dot = phones.Count;
                if (symbol is "." or "")
                    continue;
                var phone = Phone.Parse(symbol);

                // A glottal stop closes a short vowel only where no other consonant does.
                if (!phone.IsVowel && lastVowel >= 0 && dot <= lastVowel && phones.Count == lastVowel + 2 && phones[^1].Symbol == "ʔ")
                    phones.RemoveAt(lastVowel + 1);
                if (phone.IsVowel)
                {
                    // Every syllable has an onset.
                    if (phones.Count == lastVowel + 1)
                        phones.Add(Phone.Parse("ʔ"));
                    starts.Add(lastVowel < 0 ? 0 : dot > lastVowel && dot < phones.Count ? dot : Math.Min(lastVowel + 2, phones.Count - 1));
                    lastVowel = phones.Count;
                }

                phones.Add(phone);
            }
        }

        var syllables = new Syllable[starts.Count];
        for (int i = 0; i < syllables.Length; i++)
        {
            Phone[] own = [.. phones[starts[i]..(i + 1 < starts.Count ? starts[i + 1] : phones.Count)]];
            syllables[i] = new Syllable(own, StressOf(own, syllables.Length - 1 - i));
        }

        return syllables;
    }

    /// <summary>Whether there is a syllable, and none has more than three consonants before its vowel or one after.</summary>
    public static bool AreWellFormed(Syllable[] syllables) => syllables.Length > 0 && Array.TrueForAll(syllables, syllable =>
        Array.FindIndex(syllable.Phones, phone => phone.IsVowel) is <= 3 and var vowel && vowel >= syllable.Phones.Length - 2);

    /// <summary>The last syllable is stressed. A long vowel keeps some weight unless it is just before that.</summary>
    private static Stress StressOf(Phone[] syllable, int syllablesAfter) => syllablesAfter switch
    {
        0 => Stress.Primary,
        > 1 when Array.Exists(syllable, phone => phone.Has(Traits.Long) || phone.Symbol is "ie" or "ae" or "ao" or "aə") => Stress.Secondary,
        _ => Stress.None,
    };
}
