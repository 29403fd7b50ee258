using System.Text;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Cli.Lexicons;

/// <summary>Turns Festival's ASCII phone names into IPA. An entry may use the language's names, IPA itself, or the English names.</summary>
internal sealed class FestivalPhones(DataFolder language, DataFolder english)
{
    private const string FileName = "festival-phones.txt";

    private readonly Dictionary<string, string> own = Load(language);
    private readonly Dictionary<string, string> borrowed = Load(english);

    public string? ToIpa(List<FestivalSyllable> syllables, out string unknown) =>
        Convert(syllables, own, out unknown) ?? Convert(syllables, borrowed, out _);

    private static string? Convert(List<FestivalSyllable> syllables, Dictionary<string, string> names, out string unknown)
    {
        var ipa = new StringBuilder();
        foreach (var (phones, number) in syllables)
        {
            // In a tone language the number is a tone, which the table lists.
            string? tone = number is null ? null : names.GetValueOrDefault(number);
            ipa.Append(ipa.Length > 0 ? ". " : "").Append(tone is null ? StressMark(number) : "");
            foreach (string phone in phones)
            {
                var (name, digit) = phone is [_, .., >= '0' and <= '2'] ? (phone[..^1], phone[^1..]) : (phone, null);
                if (!names.TryGetValue(name, out string? symbol) && !Phone.TryParse(symbol = name.Replace(':', 'ː').Replace('g', 'ɡ'), out _))
                {
                    unknown = phone;
                    return null;
                }

                ipa.Append(StressMark(digit)).Append(symbol).Append(' ');
            }

            ipa.Append(tone is null ? "" : $"{tone} ");
        }

        unknown = "";
        return ipa.ToString();
    }

    private static string StressMark(string? number) => number switch { "1" => "ˈ ", "2" => "ˌ ", _ => "" };

    private static Dictionary<string, string> Load(DataFolder data) => !data.Has(FileName) ? [] : data.ReadTable(FileName)
        .SelectMany(row => row[0].Split(' '))
        .Select(pair => pair.Split('='))
        .ToDictionary(pair => pair[0], pair => pair[^1]);
}
