namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>The Khmer signs, by name and class.</summary>
internal static class KhmerScript
{
    public const char Nikahit = 'ំ';
    public const char Reahmuk = 'ះ';
    public const char Yuukaleapintu = 'ៈ';
    public const char Muusikatoan = '៉';
    public const char Triisap = '៊';
    public const char Bantoc = '់';
    public const char Robat = '៌';
    public const char Toandakhiat = '៍';
    public const char Kakabat = '៎';
    public const char Ahsda = '៏';
    public const char Samyok = '័';
    public const char Coeng = '្';
    public const char Repeat = 'ៗ';
    public const char ZeroWidthSpace = '\u200B';

    public static bool IsConsonant(char character) => character is >= 'ក' and <= 'អ';

    public static bool IsIndependentVowel(char character) => character is >= 'ឣ' and <= 'ឳ';

    /// <summary>Whether subscripts and signs can be written on it.</summary>
    public static bool IsBase(char character) => character is >= 'ក' and <= 'ឳ';

    public static bool IsMark(char character) => character is (>= '\u17B4' and <= '\u17D3') or '\u17DD';

    /// <summary>The end of the letters, signs and invisible characters that start at an index.</summary>
    public static int EndOfRun(ReadOnlySpan<char> text, int at)
    {
        while (at < text.Length && (IsBase(text[at]) || IsMark(text[at]) || text[at] is >= ZeroWidthSpace and <= '\u200D'))
            at++;
        return at;
    }

    /// <summary>Whether a consonant belongs to the ɔ-series rather than the ɑ-series.</summary>
    public static bool IsSecondSeries(char consonant) => "គឃងជឈញឌឍទធនពភមយរលវ".Contains(consonant);

    /// <summary>The ɔ-series sonorants, which give way to the series of a consonant before them.</summary>
    public static bool IsWeak(char consonant) => "ងញនមយរលវ".Contains(consonant);

    public static bool IsNasal(char consonant) => "ងញណនម".Contains(consonant);

    /// <summary>A clean word with subscript ដ and ត swapped under ស, where they look the same and cleaning keeps both.</summary>
    public static string LookAlike(string word) =>
        word.Contains("ស្ដ") ? word.Replace("ស្ដ", "ស្ត") : word.Replace("ស្ត", "ស្ដ").Replace("ស្ដ្រ", "ស្ត្រ");
}
