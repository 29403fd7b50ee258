using System.Text.RegularExpressions;
using SapiVoices.Frontend.Names;

namespace SapiVoices.Trainers.Text;

internal static partial class LetterNamesTask
{
    [TrainingTask("train-letter-names", "Compiles short English names for the letters of other alphabets, from Debian's unicode-data")]
    public static void Run(TrainingContext context)
    {
        string table = Path.Combine(Packages.Debian(context.Cache, "unicode-data"), "usr/share/unicode/UnicodeData.txt");
        var names = (
            from fields in File.ReadLines(table).Select(line => line.Split(';'))
            let codePoint = Convert.ToInt32(fields[0], 16)
            where fields[2][0] is 'L' or 'M' && IsInWideUse(codePoint)
            select KeyValuePair.Create(char.ConvertFromUtf32(codePoint), Shorten(fields[1].ToLowerInvariant()))).ToList();
        SymbolNames.Save(Path.Combine(context.VoiceData, "en", SymbolNames.LettersFileName), names);
        Console.WriteLine($"{names.Count} names");
    }

    /// <summary>The alphabets from Latin to Georgian, the further Latin and Greek letters, and kana.</summary>
    private static bool IsInWideUse(int codePoint) =>
        codePoint is (>= 0xAA and < 0x1100) or (>= 0x1E00 and < 0x2000) or (>= 0x3041 and < 0x3100);

    /// <summary>"latin small letter c with caron" is "c caron". The pitch tells a capital, and Latin and Greek go without saying.</summary>
    private static string Shorten(string name) => Filler().Replace(name, "").Replace("lamda", "lambda").Replace('-', ' ');

    [GeneratedRegex(@"\b(latin|greek|small|capital|letter|with|combining) ")]
    private static partial Regex Filler();
}
