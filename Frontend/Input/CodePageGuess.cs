using System.Text;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Input;

/// <summary>Tells the languages' code pages apart, by which gives possible spellings.</summary>
internal static class CodePageGuess
{
    private const int SampleBytes = 1 << 16;

    /// <summary>Real text has typing errors too.</summary>
    private const double MostFaults = 0.04;

    /// <summary>The one code page that fits; null if several or none do.</summary>
    public static string? Of(ReadOnlySpan<byte> bytes, LanguageCatalog languages, Func<string, Encoding> named)
    {
        int start = Math.Max(0, bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) - 1);
        byte[] sample = [.. bytes.Slice(start, Math.Min(SampleBytes, bytes.Length - start))];
        var readings = languages.All.Select(language => language.CodePage).OfType<CodePage>()
            .Select(page => (Page: page, Text: named(page.Name).GetString(sample)))
            .ToList();

        // Curly quotes and dashes are the same in all.
        if (readings.DistinctBy(reading => reading.Text).Count() == 1)
            return readings[0].Page.Name;
        string[] fitting = [.. readings.Where(each => Fits(each.Text, each.Page.IsFault)).Select(each => each.Page.Name).Distinct()];
        return fitting is [var only] ? only : null;
    }

    private static bool Fits(string text, Func<char, char, char, bool> isFault)
    {
        var (count, faults) = (0, 0);
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsAscii(text[i]))
                continue;
            var (before, after) = (i > 0 ? text[i - 1] : ' ', i + 1 < text.Length ? text[i + 1] : ' ');

            // A lone letter in a Latin word is an accented letter of some western code page.
            bool isStray = char.IsLetter(text[i]) && char.IsAscii(before) && char.IsAscii(after) && (char.IsLetter(before) || char.IsLetter(after));
            count++;
            faults += isStray || char.IsControl(text[i]) || isFault(before, text[i], after) ? 1 : 0;
        }

        return faults <= count * MostFaults;
    }
}
