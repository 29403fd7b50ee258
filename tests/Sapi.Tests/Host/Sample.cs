using System.Globalization;

namespace SapiVoices.Sapi.Tests.Host;

/// <summary>Test text in one language.</summary>
/// <param name="Language">Its code, which also loads its default voice.</param>
/// <param name="Lcid">Its Windows locale ID.</param>
/// <param name="Words">A plain sentence, word by word.</param>
/// <param name="Gap">What is written between words.</param>
/// <param name="Stop">What is written between sentences.</param>
/// <param name="Spellings">Text in NFC, and in NFKC or, where that is the same, NFD.</param>
/// <param name="Script">Ranges of the characters that its writers use.</param>
internal sealed record Sample(string Language, string Lcid, string[] Words, string Gap, string Stop, (string Composed, string Other) Spellings, (char First, char Last)[] Script)
{
    public static Sample[] All { get; } =
    [
        new("km", "453", ["ខ្ញុំ", "ចង់", "ទៅ", "ផ្សារ", "ជាមួយ", "ម្ដាយ"], "", "។ ", ("ភាសា\u00A0ខ្មែរ", "ភាសា ខ្មែរ"), [('\u1780', '\u17DD'), ('\u17E0', '\u17E9')]),
        new("th", "41E", ["แม่", "อยาก", "ไป", "ตลาด", "กับ", "น้อง"], "", "!\n", ("ทำน้ำ", "ท\u0E4D\u0E32น้\u0E4D\u0E32"), [('\u0E01', '\u0E5B')]),
        new("si", "45B", ["මම", "අද", "අම්මා", "සමඟ", "ගෙදර", "යනවා"], " ", ". ", ("ක\u0DDCහෙද ම\u0DDA", "ක\u0DD9\u0DCFහෙද ම\u0DD9\u0DCA"), [('\u0D82', '\u0DF4')]),
        new("mk", "42F", ["Мојата", "мајка", "денес", "купува", "нови", "книги"], " ", ". ", ("ќерка ѓавол", "к\u0301ерка г\u0301авол"), [('а', 'ш'), ('ѓ', 'ѓ'), ('ѕ', 'ѕ'), ('ј', 'њ'), ('ќ', 'ќ'), ('џ', 'џ')]),
    ];

    /// <summary>One vowel after another. At high speed, the phones of real text are too short to measure their pitch.</summary>
    public static Frag Hum { get; } = Frag.Pronounce("", string.Join('.', Enumerable.Repeat("a", 16)));

    public string Sentence => string.Join(Gap, Words);

    public IEnumerable<string> Characters =>
        from range in Script
        from code in Enumerable.Range(range.First, range.Last - range.First + 1)
        where char.GetUnicodeCategory((char)code) != UnicodeCategory.OtherNotAssigned
        select $"{(char)code}";

    public string Sentences(int count) => string.Concat(Enumerable.Repeat(Sentence + Stop, count));

    public override string ToString() => Language;
}
