using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>The tones and vowel lengths that spelling prescribes.</summary>
internal static class ToneRules
{
    /// <summary>The tone of a syllable whose initial has the given class.</summary>
    public static Tone Of(in ThaiSyllable syllable, ToneClass initial, bool isLong) => syllable.ToneMark switch
    {
        '\u0E48' => initial == ToneClass.Low ? Tone.Falling : Tone.Low,
        '\u0E49' => initial == ToneClass.Low ? Tone.High : Tone.Falling,
        '\u0E4A' => Tone.High,
        '\u0E4B' => Tone.Rising,
        _ when IsLive(syllable, isLong) => initial == ToneClass.High ? Tone.Rising : Tone.Mid,
        _ when initial != ToneClass.Low => Tone.Low,
        _ => isLong ? Tone.Falling : Tone.High,
    };

    /// <summary>Whether a syllable ends in a long vowel or a sonorant, and so can carry any tone.</summary>
    public static bool IsLive(in ThaiSyllable syllable, bool isLong) => syllable.FinalSound is { } final ? !final.IsPlosive : isLong;

    /// <summary>Whether a consonant with no written vowel passes its class to the sonorant after it, as in สนาม and ตลาด.</summary>
    public static bool Leads(in ThaiSyllable previous, in ThaiSyllable syllable) =>
        MayLead(previous, syllable) && previous.Vowel == ThaiVowel.UnwrittenA && previous.Onset.Kind == OnsetKind.Single
        && (syllable.From.Joint == Joint.DeferredVowel || !syllable.Vowel!.HasLeadingSign);

    /// <summary>In a few words a short written vowel lets the class through too: ตำรวจ, ประโยชน์, สิริ.</summary>
    public static bool MayLead(in ThaiSyllable previous, in ThaiSyllable syllable) =>
        !previous.Vowel!.IsLong && previous.Final == 0 && syllable.Onset.Kind == OnsetKind.Single && ThaiConsonant.Of(syllable.Onset.First).IsSonorant;

    /// <summary>A tone mark takes the place of the shortening sign, so เล่น and แข่ง are short though spelt long.</summary>
    public static bool IsLong(in ThaiSyllable syllable) =>
        syllable.Vowel!.IsLong && !(syllable.Final != 0 && (syllable.Vowel.Sound(true).Symbol, syllable.ToneMark) is ("eː", not '\0') or ("ɛː" or "ɔː", '\u0E48'));
}
