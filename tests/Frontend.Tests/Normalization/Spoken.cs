using System.Collections.Concurrent;
using System.Text;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Normalization;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>Shows what a normalizer makes of a text.</summary>
internal static class Spoken
{
    public static readonly string[] Codes = ["km", "th", "si", "mk", "en"];

    private static readonly LanguageCatalog Languages = new(DataFolder.BesideProgram);
    private static readonly ConcurrentDictionary<string, Normalizer> Normalizers = new();

    public static Normalizer NormalizerOf(string code) => Normalizers.GetOrAdd(code, code => new(Languages.Find(code), Languages.Data));

    /// <summary>The text with its readings in place. Spelled letters are in angle brackets, a pause is a comma, and ¶ a possible sentence end.</summary>
    public static string Of(string code, string text, string hint = null, ReadingOptions options = null)
    {
        var spoken = new StringBuilder();
        for (int at = 0; at < text.Length;)
        {
            List<SpokenToken> tokens = [];
            int length = NormalizerOf(code).Expand(text, at, hint, options ?? ReadingOptions.Default, tokens);
            if (length > 0)
            {
                spoken.Append(' ').AppendJoin(' ', tokens.Select(Show)).Append(' ');
                at += length;
                continue;
            }

            do
                spoken.Append(text[at++]);
            while (at < text.Length && CharacterClass.Join(text[at - 1], text[at]));
        }

        return string.Join(' ', spoken.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static string Show(SpokenToken token) => token.Kind switch
    {
        SpokenKind.Letters => $"<{token.Text}>",
        SpokenKind.Pause => ",",
        SpokenKind.PossibleSentenceEnd => "¶",
        _ => token.Text,
    };
}
