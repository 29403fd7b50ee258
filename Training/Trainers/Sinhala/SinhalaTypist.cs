using System.Text;
using SapiVoices.Frontend.Languages.Sinhala;
using SapiVoices.Trainers.Romanised;

namespace SapiVoices.Trainers.Sinhala;

internal sealed class SinhalaTypist(Random random) : Typist(random)
{
    /// <summary>How often the unwritten vowel is left out, as in "oyt" and "krnna".</summary>
    private readonly double haste = random.Next(10) switch { 0 => 0.8, 1 or 2 => 0.3, _ => 0 };

    public override string Type(string word)
    {
        string letters = SinhalaScript.SpellOut(word);
        var typed = new StringBuilder();
        for (int at = 0; at < letters.Length; at++)
        {
            bool followsVowel = at > 0 && !SinhalaScript.IsConsonant(letters[at - 1]);
            if (followsVowel && letters.AsSpan(at) is ['ය', 'ි', ..] or ['ව', 'ු', ..])
                typed.Append(letters[at++] == 'ය' ? Habit("i i i yi") : Habit("u wu wu"));
            else if (letters[at] == SinhalaScript.InherentVowel)
                typed.Append(Random.NextDouble() < haste && letters.Length > 2 ? "" : at > 2 && Random.Next(25) == 0 ? "e" : "a");
            else
                typed.Append(Habit(Spellings(letters[at], isLast: at == letters.Length - 1)));
        }

        return typed.ToString();
    }

    private static string Spellings(char letter, bool isLast) => letter switch
    {
        'ධ' => "d d dh",
        'භ' => "b b bh",
        'ඥ' => "gn",
        _ => SinhalaScript.SoundOf(letter) switch
        {
            "aː" when isLast => "a a a a a a a aa",
            "aː" => "a a a a aa",
            "æ" => "a a a a e e e ae",
            "æː" => "a a a e e aa ae ee",
            "iː" => "i i i i ee ii",
            "uː" => "u u u uu oo",
            "eː" => "e e e e e e e ee",
            "oː" => "o o o o o o oo",
            "a j" => "ai",
            "a ʋ" => "au au aw ou",
            "r uː" or "r iː" => "ru",
            "t" => "th th th th th th t",
            "d" => "d d d d d d d dh",
            "ʈ" => "t",
            "ɖ" => "d",
            "ɡ" => "g",
            "tʃ" => "ch",
            "dʒ" or "ɲ dʒ" => "j",
            "ᵑɡ" => "ng ng g",
            "ⁿɖ" or "ⁿd" => "nd nd d",
            "ᵐb" => "mb mb b",
            "ŋ" => "n n n ng",
            "ɲ" => "n ny",
            "j" => "y",
            "ʋ" => "w w w w v",
            "ʃ" => "sh sh sh s",
            var sound => sound.Replace(" ", "").Replace("ː", ""),
        },
    };
}
