using SapiVoices.Frontend.Languages.Macedonian;
using SapiVoices.Trainers.Romanised;

namespace SapiVoices.Trainers.Macedonian;

internal sealed class MacedonianTypist(Random random) : Typist(random)
{
    private const string PlainLetters = "abvgd e z ijkl mn oprst ufhc   ";

    private readonly Style style = random.Next(5) switch { 0 => Style.Accents, 1 or 2 => Style.Pairs, _ => Style.Bare };

    private enum Style
    {
        Accents,
        Pairs,
        Bare,
    }

    public override string Type(string word) => string.Concat(MacedonianScript.Respell(word, out _).Select(letter => (letter, style) switch
    {
        ('ш', Style.Accents) => "š",
        ('ч', Style.Accents) => "č",
        ('ж', Style.Accents) => "ž",
        ('џ', Style.Accents) => "dž",
        ('ќ', Style.Accents) => Habit("ḱ ć kj kj"),
        ('ѓ', Style.Accents) => Habit("ǵ đ gj gj"),
        ('ш', Style.Pairs) => "sh",
        ('ч', Style.Pairs) => Habit("ch ch ch c"),
        ('ж', Style.Pairs) => Habit("zh zh z"),
        ('џ', Style.Pairs) => Habit("dzh dj dz"),
        ('ќ', Style.Pairs) => Habit("kj kj kj k"),
        ('ѓ', Style.Pairs) => "gj",
        ('ш', _) => "s",
        ('ч', _) => "c",
        ('ж', _) => "z",
        ('џ', _) => Habit("dz dj"),
        ('ќ', _) => Habit("k k kj"),
        ('ѓ', _) => Habit("g gj"),
        ('ѕ', _) => "dz",
        ('љ', _) => "lj",
        ('њ', _) => "nj",
        (MacedonianScript.Apostrophe, _) => "",
        _ => PlainLetters[MacedonianScript.Alphabet.IndexOf(letter)].ToString(),
    }));
}
