using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Languages.Thai;

internal enum FinalLetter : byte
{
    Never,
    Optional,
    Required,
}

/// <summary>One way to write a vowel around the initial consonants of a syllable.</summary>
internal sealed class ThaiVowel
{
    /// <summary>The a of a linking or leading consonant: the ช of ราชการ, the ส of สบาย.</summary>
    public static readonly ThaiVowel UnwrittenA = new("-", "a", FinalLetter.Never, cost: 4);

    /// <summary>The vowel of a letter's name, and of บ in บริษัท.</summary>
    public static readonly ThaiVowel UnwrittenOpenO = new("-", "ɔː", FinalLetter.Never, cost: 10);

    public static readonly ThaiVowel UnwrittenO = new("-", "o", FinalLetter.Required, cost: 4);

    /// <summary>The vowel of พร and ละคร.</summary>
    public static readonly ThaiVowel UnwrittenBeforeR = new("-", "ɔː", FinalLetter.Required, cost: 3);

    /// <summary>The vowel that สมมติ keeps from its older spelling สมมุติ.</summary>
    public static readonly ThaiVowel UnwrittenU = new("-", "u", FinalLetter.Required, cost: 4);

    public static readonly ThaiVowel LongE = new("เ-", "eː", FinalLetter.Optional);

    /// <summary>รร with no final after it, as in บรรจุ.</summary>
    public static readonly ThaiVowel DoubleR = new("-รร", "a", FinalLetter.Never, "n", cost: -1);

    /// <summary>The vowels that ฤ and ฦ carry: ฤดู, อังกฤษ, ฤกษ์, ฤๅษี.</summary>
    public static readonly ThaiVowel[] OfVocalicLetters =
    [
        new("-", "ɯ", FinalLetter.Optional),
        new("-", "i", FinalLetter.Optional, cost: 1),
        new("-", "ɤː", FinalLetter.Required, cost: 4),
        new("-ๅ", "ɯː", FinalLetter.Never),
    ];

    private static readonly ThaiVowel[] WithoutLeadingSign =
    [
        UnwrittenA,
        UnwrittenOpenO,
        UnwrittenO,
        UnwrittenBeforeR,
        UnwrittenU,
        new("-", "a", FinalLetter.Required, cost: 14),
        DoubleR,
        new("-รร", "a", FinalLetter.Required, cost: -1),
        new("-ะ", "a", FinalLetter.Never),
        new("-ั", "a", FinalLetter.Required),
        new("-า", "aː", FinalLetter.Optional),
        new("-ำ", "a", FinalLetter.Never, "m"),
        new("-ํ", "a", FinalLetter.Never, "ŋ"),
        new("-ิ", "i", FinalLetter.Optional),
        new("-ี", "iː", FinalLetter.Optional),
        new("-ึ", "ɯ", FinalLetter.Optional),
        new("-ื", "ɯː", FinalLetter.Required),
        new("-ือ", "ɯː", FinalLetter.Never),
        new("-ุ", "u", FinalLetter.Optional),
        new("-ู", "uː", FinalLetter.Optional),
        new("-อ", "ɔː", FinalLetter.Optional),
        new("-็อ", "ɔ", FinalLetter.Required),
        new("-็", "ɔː", FinalLetter.Never),
        new("-ัว", "ua", FinalLetter.Optional, cost: -1),
        new("-ัวะ", "ua", FinalLetter.Never, cost: -1),
        new("-ว", "ua", FinalLetter.Required),
    ];

    private static readonly ThaiVowel[] WithE =
    [
        LongE,
        new("เ-ะ", "e", FinalLetter.Never),
        new("เ-็", "e", FinalLetter.Required),
        new("เ-า", "a", FinalLetter.Never, "w", cost: -1),
        new("เ-าะ", "ɔ", FinalLetter.Never),
        new("เ-อ", "ɤː", FinalLetter.Optional),
        new("เ-อะ", "ɤ", FinalLetter.Never),
        new("เ-ิ", "ɤː", FinalLetter.Required),
        new("เ-ย", "ɤː", FinalLetter.Never, "j", cost: -1),
        new("เ-ีย", "ia", FinalLetter.Optional),
        new("เ-ียะ", "ia", FinalLetter.Never),
        new("เ-ือ", "ɯa", FinalLetter.Optional),
        new("เ-ือะ", "ɯa", FinalLetter.Never),
    ];

    private static readonly ThaiVowel[] WithAe =
    [
        new("แ-", "ɛː", FinalLetter.Optional),
        new("แ-ะ", "ɛ", FinalLetter.Never),
        new("แ-็", "ɛ", FinalLetter.Required),
    ];

    private static readonly ThaiVowel[] WithO = [new("โ-", "oː", FinalLetter.Optional), new("โ-ะ", "o", FinalLetter.Never)];

    private static readonly ThaiVowel[] WithAi = [new("ไ-", "a", FinalLetter.Never, "j"), new("ไ-ย", "a", FinalLetter.Never, "j", cost: 1)];

    private readonly string following;
    private readonly Phone shortSound, longSound;

    private ThaiVowel(string spelling, string sound, FinalLetter final, string? ownFinal = null, int cost = 0)
    {
        following = spelling[(spelling.IndexOf('-') + 1)..];
        shortSound = Phone.Parse(sound.TrimEnd('ː'));
        longSound = shortSound.IsDiphthong ? shortSound : Phone.Parse(shortSound.Symbol + "ː");
        IsLong = sound.EndsWith('ː') || (shortSound.IsDiphthong && !spelling.EndsWith('ะ'));
        IsWritten = spelling.Length > 1;
        HasLeadingSign = spelling[0] != '-';
        Final = final;
        OwnFinal = ownFinal is null ? null : Phone.Parse(ownFinal);
        Cost = cost;
        Hash = FeatureHash.Mix(FeatureHash.Mix((uint)final, spelling), sound);
    }

    /// <summary>Names it in the features of the model.</summary>
    public uint Hash { get; }

    /// <summary>The length that the spelling shows.</summary>
    public bool IsLong { get; }

    public bool IsWritten { get; }

    public bool HasLeadingSign { get; }

    public bool HasTwoLengths => shortSound != longSound;

    public FinalLetter Final { get; }

    /// <summary>A final consonant that is part of the vowel sign, such as the m of ำ.</summary>
    public Phone? OwnFinal { get; }

    /// <summary>How unwilling the rules are to read it.</summary>
    public int Cost { get; }

    /// <summary>The vowels that start with a leading sign, or with none for NUL.</summary>
    public static ThaiVowel[] With(char leadingSign) => leadingSign switch
    {
        'เ' => WithE,
        'แ' => WithAe,
        'โ' => WithO,
        'ไ' or 'ใ' => WithAi,
        _ => WithoutLeadingSign,
    };

    public Phone Sound(bool isLong) => isLong ? longSound : shortSound;

    /// <summary>Matches what follows the initial consonants, with any tone mark among it, and returns its end or -1.</summary>
    public int Match(ReadOnlySpan<char> word, int start, out char toneMark)
    {
        toneMark = '\0';
        for (int matched = 0; ; matched++, start++)
        {
            if (toneMark == 0 && ThaiScript.IsToneMark(word.At(start)) && (matched == 0 || ThaiScript.IsMark(following[matched - 1])))
                toneMark = word[start++];
            if (matched == following.Length)
                return start;
            if (word.At(start) != following[matched])
                return -1;
        }
    }
}
