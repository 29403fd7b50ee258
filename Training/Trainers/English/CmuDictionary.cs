using System.Text.RegularExpressions;
using SapiVoices.Frontend.Languages.English;

namespace SapiVoices.Trainers.English;

/// <summary>Reads the CMU Pronouncing Dictionary from its npm package, which is fetched into the cache once.</summary>
internal static partial class CmuDictionary
{
    private const string Package = "cmu-pronouncing-dictionary";
    private const string Version = "3.0.0";

    private static readonly Dictionary<string, string> Ipa = """
        AA:ɑ AE:æ AH:ʌ AO:ɔ AW:aʊ AY:aɪ EH:ɛ ER:ɝ EY:eɪ IH:ɪ IY:i OW:oʊ OY:ɔɪ UH:ʊ UW:u AH0:ə ER0:ɚ
        B:b CH:tʃ D:d DH:ð F:f G:ɡ HH:h JH:dʒ K:k L:l M:m N:n NG:ŋ P:p R:ɹ S:s SH:ʃ T:t TH:θ V:v W:w Y:j Z:z ZH:ʒ
        """.Split().Select(pair => pair.Split(':')).ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>Each word's readings, the first one first. Words with no vowel are left out, since their entries guess at abbreviations.</summary>
    public static ILookup<string, string[]> Read(string cache) => Entry().Matches(ReadScript(cache))
        .Select(entry => (Word: entry.Groups["word"].Value, Phones: entry.Groups["phones"].Value))
        .Where(entry => entry.Word.Length == 1 || EnglishSpelling.HasVowel(entry.Word))
        .ToLookup(entry => entry.Word, entry => Array.ConvertAll(entry.Phones.Split(' ', StringSplitOptions.RemoveEmptyEntries), ToSymbol));

    private static string ToSymbol(string arpabet) =>
        Ipa.GetValueOrDefault(arpabet) ?? arpabet[^1] switch { '1' => "ˈ", '2' => "ˌ", _ => "" } + Ipa[arpabet[..^1]];

    private static string ReadScript(string cache) => File.ReadAllText(Path.Combine(Packages.Npm(cache, Package, Version), "index.js"));

    [GeneratedRegex("""^  "(?<word>[a-z][a-z']*)(\(\d\))?": "(?<phones>[A-Z0-2 ]+)""", RegexOptions.Multiline)]
    private static partial Regex Entry();
}
