namespace SapiVoices.Hosts.Tests.Orca;

/// <summary>An Orca user's set-up, and what they work with.</summary>
/// <param name="Locale">The desktop's.</param>
/// <param name="Voice">The voice that they should hear.</param>
/// <param name="Layout">The keyboard's.</param>
/// <param name="Labels">Of a button, a check box and a field.</param>
/// <param name="Keys">Key codes, and what each types.</param>
/// <param name="Lines">Two sentences, the second with brackets and numbers.</param>
/// <param name="LongLine">A sentence to interrupt.</param>
internal sealed record Listener(
    string Locale, string Voice, string Layout, string[] Labels, (int Code, string Typed)[] Keys, string[] Lines, string LongLine)
{
    private static readonly Listener Thai = new(
        "th_TH", "th", "th", ["บันทึก", "ตัวหนา", "ชื่อ"], [(40, "ก"), (26, "ำ"), (44, "่")],
        ["ฉันทำงานที่บ้าน", "ค่าน้ำ (รวมภาษี) 1,250 บาท"],
        "วันนี้ฉันนำน้ำไปโรงเรียนกับเพื่อนตั้งแต่เช้าแล้วเราอ่านหนังสือด้วยกันในห้องสมุดจนถึงตอนเย็นก่อนกลับบ้านไปกินข้าวกับแม่");

    /// <summary>Orca's preferences, as the members of a JSON object. With none, the desktop's language alone leads it to us.</summary>
    public string Preferences { get; init; } = "";

    public static Listener Named(string name) => name switch
    {
        "Khmer" => new(
            "km_KH", "km", "kh", ["រក្សាទុក", "អក្សរដិត", "ឈ្មោះ"], [(45, "ក"), (38, "ា"), (44, "្")],
            ["ខ្ញុំ\u200Bទៅ\u200Bសាលារៀន។", "តម្លៃ (រួមពន្ធ) $5.50។"],
            "ថ្ងៃនេះខ្ញុំទៅសាលារៀនជាមួយមិត្តភក្តិហើយយើងអានសៀវភៅនៅក្នុងបណ្ណាល័យរហូតដល់ពេលល្ងាចមុនពេលត្រឡប់ទៅផ្ទះញ៉ាំបាយជាមួយម្តាយ។"),
        "Thai" => Thai,
        "Sinhala" => new(
            "si_LK", "si", "lk", ["සුරකින්න", "තද අකුරු", "නම"], [(45, "ක"), (38, "අ"), (27, "ර")],
            ["අද මම පාසලට ගියා.", "මිල (බදු සමඟ) රුපියල් 1,250 කි."],
            "අද මම යාළුවා සමඟ පාසලට ගිහින් හවස් වෙනකම් පුස්තකාලයේ පොත් කියවලා ගෙදර ඇවිත් අම්මා සමඟ රසවත් කෑමක් කෑවා."),
        "Macedonian" => new(
            "mk_MK", "mk", "mk", ["Зачувај", "Задебелено", "Име"], [(45, "к"), (47, "ч"), (56, "б")],
            ["Денес отидов на училиште.", "Цената (со данок) е 1.500 денари на 12.05.2024 година."],
            "Денес отидов на училиште со другарите и заедно читавме книги во библиотеката додека не дојде време да си одиме дома."),
        _ => Thai with
        {
            Locale = "en_US",
            Voice = "th-female",
            Preferences = """
                "speechServerInfo": ["sapivoices", "sapivoices"],
                "voices": { "default": { "family": { "name": "th-female", "lang": "th" } }, "uppercase": {}, "hyperlink": {}, "system": {} }
                """,
        },
    };
}
