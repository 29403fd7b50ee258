using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>The sign ៗ repeats the word before it, or both words of a phrase such as "one day" or "stronger".</summary>
internal static class KhmerRepetition
{
    private const string One = "មួយ";

    private static readonly string[] Directions = ["ឡើង", "ទៅ", "ចុះ"];
    private static readonly string[] Turns = ["ម្ដង", "ម្តង"];
    private static readonly string[] Amounts = ["បន្តិច", "ម្នាក់", One, "ពីរ", "បី", "យូរ"];
    private static readonly string[] Measures =
    [
        "ថ្ងៃ", "ខែ", "ឆ្នាំ", "យប់", "ម៉ោង", "នាទី", "អាទិត្យ", "សប្ដាហ៍", "សប្តាហ៍",
        "លើក", "ជំហាន", "ម៉ាត់", "គ្រួសារ", "ក្រុម", "ដំណក់", "ជាន់",
    ];

    public static void Apply(ReadOnlySpan<Word> words)
    {
        for (int i = 1; i < words.Length; i++)
        {
            if (words[i].Text is not [KhmerScript.Repeat])
                continue;

            var (sign, last) = (words[i], words[i - 1]);
            (sign.Text, sign.Syllables) = i > 1 && IsPhrase(words[i - 2].Text, last.Text)
                ? (words[i - 2].Text + last.Text, [.. words[i - 2].Syllables, .. last.Syllables])
                : (last.Text, last.Syllables);
            sign.IsFunctionWord = last.IsFunctionWord = false;
        }
    }

    private static bool IsPhrase(string first, string second) =>
        (Directions.Contains(second) && !Directions.Contains(first))
        || (Turns.Contains(second) && Amounts.Contains(first))
        || (Turns.Contains(first) && Amounts.Contains(second))
        || (first == One && Measures.Contains(second))
        || (second == One && Measures.Contains(first));
}
