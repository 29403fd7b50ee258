using System.Globalization;
using System.Text;

namespace SapiVoices.Documents.Text;

/// <summary>Writes the number of a list's item.</summary>
internal static class ListNumber
{
    /// <summary>The sequences of letters that office formats define.</summary>
    private static readonly string[] Alphabets =
    [
        "abcdefghijklmnopqrstuvwxyz", "абвгдежзиклмнопрстуфхцчшщыэюя", "กขคงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ",
    ];

    private static readonly (int Value, string Letters)[] Numerals =
    [
        (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"), (40, "xl"),
        (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
    ];

    /// <param name="number">Counted from 1.</param>
    /// <param name="first">How the first item is written: 1, a, A, i, I or another alphabet's first letter.</param>
    public static string Write(int number, char first)
    {
        char small = char.ToLowerInvariant(first);
        string? alphabet = Array.Find(Alphabets, letters => letters[0] == small);
        string written = number switch
        {
            > 0 and < 4000 when small == 'i' => Roman(number),
            > 0 when number <= 3 * alphabet?.Length =>
                new string(alphabet![(number - 1) % alphabet.Length], (number - 1) / alphabet.Length + 1),
            _ => number.ToString(CultureInfo.InvariantCulture),
        };
        return small == first ? written : written.ToUpperInvariant();
    }

    public static int? Parse(string? text) => int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : null;

    private static string Roman(int number)
    {
        var roman = new StringBuilder();
        foreach (var (value, letters) in Numerals)
        {
            for (; number >= value; number -= value)
                roman.Append(letters);
        }

        return roman.ToString();
    }
}
