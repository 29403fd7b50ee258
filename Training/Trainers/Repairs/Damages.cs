using System.Text.RegularExpressions;

namespace SapiVoices.Trainers.Repairs;

/// <summary>A way in which a language's text gets damaged, done by rule to good text.</summary>
internal sealed record Damage(string Language, string Name, Func<string, Random, string> Apply);

internal static class Damages
{
    private const string ThaiMarks = "\u0E31\u0E34-\u0E39\u0E47-\u0E4C";

    public static Damage[] All { get; } =
    [
        new("km", "signs in drawn order", (text, _) => DrawnOrder(text)),
        new("km", ": for ៈ", (text, _) => text.Replace('ៈ', ':')),
        new("km", "ះ for ៈ", (text, _) => text.Replace('ៈ', 'ះ')),
        new("th", "a space before each tone mark", (text, _) => Regex.Replace(text, "[\u0E48-\u0E4C]", " $0")),
        new("th", "a space for the ring of ำ", (text, _) => Regex.Replace(text, "([\u0E48-\u0E4B]?)ำ", " $1า")),
        new("th", "a third of marks displaced", (text, random) =>
            Sometimes(text, $"(?<=[ก-ฮ])([{ThaiMarks}]+)([ก-ฮเ-ไ])", "$2$1", 3, random)),
        new("th", "last letters doubled", (text, _) => Regex.Replace(text, "(?<=[ก-์]{3})([กงดนบมยว])(?= |$)", "$1$1")),
        new("si", "රැ for රු, රෑ for රූ", (text, _) => text.Replace("රු", "රැ").Replace("රූ", "රෑ")),
        new("si", "o for ං", (text, _) => text.Replace('ං', 'o')),
    ];

    private static string DrawnOrder(string text) => Regex.Replace(
        text,
        "([ក-អ](?:្[ក-យល-អ])*)(្រ)?([៉៊]?)([ើ-ៅ]?)",
        cluster => cluster.Groups[4].Value switch
        {
            var vowel when vowel is "" or "េ" or "ែ" or "ៃ" => vowel + cluster.Result("$2$1$3"),
            _ => cluster.Result("េ$2$1$3$4"),
        });

    private static string Sometimes(string text, string pattern, string replacement, int oneIn, Random random) =>
        Regex.Replace(text, pattern, match => random.Next(oneIn) == 0 ? match.Result(replacement) : match.Value);
}
