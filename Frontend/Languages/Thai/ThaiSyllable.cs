using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>How a syllable's letters meet the next syllable's.</summary>
internal enum Joint : byte
{
    Plain,

    /// <summary>Its final letter is read again to start the next: the ช of ราชการ, the ก of จักรี.</summary>
    SharedLetter,

    /// <summary>The vowel written before it belongs to the next: the เ of เสน่ห์.</summary>
    DeferredVowel,
}

/// <summary>A place between two syllables: the first letter that the later one reads, and how they meet.</summary>
internal readonly record struct Junction(int Position, Joint Joint)
{
    public const int PerLetter = 3;

    /// <summary>Numbers the junctions of a word in reading order.</summary>
    public int Index => (Position * PerLetter) + (int)Joint;
}

/// <summary>Some letters of a word, read as one syllable.</summary>
/// <param name="From">Where it starts.</param>
/// <param name="Onset">Its initial consonants.</param>
/// <param name="Vowel">Its vowel; null for a stray character that is passed over.</param>
/// <param name="ToneMark">Its tone mark, or NUL.</param>
/// <param name="VowelEnd">Where its final and silent letters start.</param>
internal readonly record struct ThaiSyllable(Junction From, ThaiOnset Onset, ThaiVowel? Vowel, char ToneMark, int VowelEnd)
{
    public Junction To { get; init; }

    /// <summary>The letter that is read as its final consonant, or NUL.</summary>
    public char Final { get; init; }

    public int SilentLetters { get; init; }

    /// <summary>How unwilling the rules are to read it.</summary>
    public int Cost { get; init; }

    /// <summary>The end of its letters, with any that it shares.</summary>
    public int End => To.Joint == Joint.SharedLetter ? To.Position + 1 : To.Position;

    public Phone? FinalSound => Final == 0 ? Vowel?.OwnFinal : ThaiConsonant.Of(Final).Final;

    public Phone? ForeignFinalSound => Final == 0 ? null : ThaiConsonant.Of(Final).ForeignFinal;
}
