using System.Text;
using SapiVoices.Frontend.Romanised;
using SapiVoices.Frontend.Storage;
using static SapiVoices.Frontend.Languages.Sinhala.SinhalaScript;

namespace SapiVoices.Frontend.Languages.Sinhala;

/// <summary>Sinhala in Latin letters. The model writes each vowel as its sign, and joining gives it its right form.</summary>
internal sealed class SinhalaLatin(DataFolder data) : LatinSpelling(data)
{
    // Paired letter by letter.
    private const string VowelLetters = "අආඇඈඉඊඋඌඍඑඒඓඔඕඖ";
    private const string VowelSigns = "əාැෑිීුූෘෙේෛොෝෞ";

    public override string[] Symbols(string word) =>
        [.. SpellOut(word).Select(letter => (VowelLetters.IndexOf(letter) is >= 0 and var at ? VowelSigns[at] : letter).ToString())];

    protected override string Join(List<string> symbols)
    {
        var word = new StringBuilder();
        bool needsVowel = false;
        foreach (char symbol in symbols.Select(symbol => symbol[0]))
        {
            int vowel = VowelSigns.IndexOf(symbol);
            if (needsVowel && vowel < 0 && !IsSign(symbol) && !IsNasalOrBreath(symbol))
                word.Append(Hal);
            if (vowel >= 0 && !needsVowel)
                word.Append(VowelLetters[vowel]);
            else if (symbol != InherentVowel)
                word.Append(symbol);
            needsVowel = IsConsonant(symbol);
        }

        return (needsVowel ? word.Append(Hal) : word).ToString();
    }

    protected override string Simplify(string word)
    {
        var letters = new StringBuilder(word.Length);
        for (int at = 0; at < word.Length; at++)
        {
            // Chat draws letters out, and no word has three alike.
            if (at >= 2 && word[at] == word[at - 1] && word[at] == word[at - 2])
                continue;
            letters.Append(word[at] switch { 'q' => "k", 'x' => "ks", 'z' => "s", var letter => letter.ToString() });
        }

        return letters.ToString();
    }
}
