using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>What is left open once a word is cut into syllables, since spelling shows it only most of the time.</summary>
internal readonly record struct SyllableSound(Tone Tone, bool IsLong, bool HasForeignFinal)
{
    private static readonly Phone GlottalStop = Phone.Parse("ʔ");

    public static SyllableSound ByRule(ReadOnlySpan<ThaiSyllable> syllables, int index)
    {
        ref readonly var syllable = ref syllables[index];
        bool isLong = ToneRules.IsLong(syllable);
        bool isLed = index > 0 && ToneRules.Leads(syllables[index - 1], syllable);
        return new(ToneRules.Of(syllable, syllables[isLed ? index - 1 : index].Onset.Class, isLong), isLong, false);
    }

    /// <summary>A short open syllable is weak inside a word; at its end it is stressed and cut off by a glottal stop.</summary>
    public Syllable Realise(in ThaiSyllable syllable, bool endsWord)
    {
        var (vowel, final) = (syllable.Vowel!.Sound(IsLong), HasForeignFinal ? syllable.ForeignFinalSound : syllable.FinalSound);
        bool isLight = final is null && !IsLong;
        if (isLight && endsWord)
            final = GlottalStop;
        var first = syllable.Onset.FirstSound;
        Phone[] phones = (syllable.Onset.SecondSound, final) switch
        {
            (null, null) => [first, vowel],
            (null, { } last) => [first, vowel, last],
            ({ } second, null) => [first, second, vowel],
            ({ } second, { } last) => [first, second, vowel, last],
        };
        return new(phones, endsWord ? Stress.Primary : isLight ? Stress.None : Stress.Secondary, Tone);
    }
}
