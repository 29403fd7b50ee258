using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>The class of a consonant letter, which with the tone mark decides a syllable's tone.</summary>
internal enum ToneClass : byte
{
    Middle,
    High,
    Low,
}

/// <summary>What a consonant letter stands for.</summary>
/// <param name="Class">Its tone class.</param>
/// <param name="Initial">Its sound at the start of a syllable.</param>
/// <param name="Final">Its sound at the end of one, if it can stand there.</param>
/// <param name="ForeignFinal">The final that it may keep in a loan word, such as the s of เทนนิส.</param>
internal sealed record ThaiConsonant(ToneClass Class, Phone Initial, Phone? Final, Phone? ForeignFinal)
{
    private static readonly ThaiConsonant[] Alphabet = Tabulate();

    /// <summary>Whether it is one of the low letters with no high twin, which take the class of a letter that leads them.</summary>
    public bool IsSonorant => Initial.Manner is Manner.Nasal or Manner.Lateral or Manner.Trill or Manner.Approximant;

    /// <summary>Whether native words end in a letter. The other finals are found in borrowed words.</summary>
    public static bool IsNativeFinal(char letter) => letter is 'ก' or 'ง' or 'ด' or 'น' or 'บ' or 'ม' or 'ย' or 'ว';

    public static ThaiConsonant Of(char letter) => Alphabet[letter - 'ก'];

    private static ThaiConsonant[] Tabulate()
    {
        (string Letters, string Initial, string? Final)[] sounds =
        [
            ("ก", "k", "k"), ("ขฃคฅฆ", "kʰ", "k"), ("ง", "ŋ", "ŋ"),
            ("จ", "tɕ", "t"), ("ชฌ", "tɕʰ", "t"), ("ฉ", "tɕʰ", null), ("ซศษส", "s", "t"), ("ญ", "j", "n"), ("ย", "j", "j"),
            ("ฎด", "d", "t"), ("ฏต", "t", "t"), ("ฐฑฒถทธ", "tʰ", "t"), ("ณน", "n", "n"),
            ("บ", "b", "p"), ("ป", "p", "p"), ("พภ", "pʰ", "p"), ("ผ", "pʰ", null), ("ฟ", "f", "p"), ("ฝ", "f", null), ("ม", "m", "m"),
            ("ร", "r", "n"), ("ลฬ", "l", "n"), ("ว", "w", "w"), ("หฮ", "h", null), ("อ", "ʔ", null),
            ("ฤ", "r", null), ("ฦ", "l", null),
        ];
        var alphabet = new ThaiConsonant['ฮ' - 'ก' + 1];
        foreach (var (letters, initial, final) in sounds)
        {
            foreach (char letter in letters)
            {
                var toneClass = "กจฎฏดตบปอ".Contains(letter) ? ToneClass.Middle : "ขฃฉฐถผฝศษสห".Contains(letter) ? ToneClass.High : ToneClass.Low;
                var sound = Phone.Parse(initial);
                alphabet[letter - 'ก'] = new(toneClass, sound, final is null ? null : Phone.Parse(final), "ซศสฟลช".Contains(letter) ? sound : null);
            }
        }

        return alphabet;
    }
}
