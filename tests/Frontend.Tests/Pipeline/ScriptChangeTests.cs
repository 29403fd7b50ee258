using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Tests.Pipeline;

internal sealed class ScriptChangeTests : AnalyzerFixture
{
    [TestCase("Zdravo, kako si denes?", "Здраво, како си денес?")]
    [TestCase("Ne znam dali imam vreme", "Не знам дали имам време")]
    [TestCase("Shto ima novo vo Skopje?", "Што има ново во Скопје?")]
    [TestCase("Čekaj me pred učilišteto", "Чекај ме пред училиштето")]
    [TestCase("sto pravis, ke dojdes li vecer", "што правиш, ќе дојдеш ли вечер")]
    [TestCase("ke dojdam na 5ti mart", "ќе дојдам на 5ти март")]
    [TestCase("KADE SI, TE CEKAM", "Каде си, те чекам")]
    [TestCase("Da. Ke se vidime utre vo 5 casot.", "Да. Ќе се видиме утре во 5 часот.")]
    [TestCase("Go instalirav Windows na kompjuterot", "Го инсталирав Windows на компјутерот")]
    [TestCase("Prati mi go PDF fajlot na ana@primer.mk", "Прати ми го PDF фајлот на ana@primer.mk")]
    [TestCase("Open the file. Ne mozam da go najdam.", "Open the file. Не можам да го најдам.")]
    public void RomanisedMacedonianSoundsLikeItsCyrillic(string typed, string meant) =>
        Assert.That(IpaOf(Analyze("mk", typed)), Is.EqualTo(IpaOf(Analyze("mk", meant))));

    [TestCase("mama heta gedara yanawa", "මම හෙට ගෙදර යනවා")]
    [TestCase("oyata kohomada", "ඔයාට කොහොමද")]
    [TestCase("oyata Rs. 500 denna", "ඔයාට රුපියල් පන් සියය දෙන්න")]
    [TestCase("mage potha denna epa", "මගේ පොත දෙන්න එපා")]
    [TestCase("suba udasanak", "සුබ උදෑසනක්")]
    [TestCase("oyta mokd krnna one", "ඔයාට මොකද කරන්න ඕනේ")]
    [TestCase("mama 8ta enawa", "මම 8ට එනවා")]
    [TestCase("mama 8am wage enawa", "මම 8am වගේ එනවා")]
    [TestCase("mama office ekata yanawa", "මම office එකට යනවා")]
    public void RomanisedSinhalaSoundsLikeItsScript(string typed, string meant) =>
        Assert.That(Loosely(Analyze("si", typed)), Is.EqualTo(Loosely(Analyze("si", meant))));

    [Test]
    public void EnglishStaysEnglish(
        [Values("si", "mk")] string code,
        [Values("OK", "No", "Save as", "Data", "Media", "Do not ask me", "Nikola Tesla was born in Smiljan", "Go to Kandy")]
        string text) =>
        Assert.That(LanguagesOf(Analyze(code, text)), Is.All.EqualTo("en"));

    [TestCase("mk", LatinLetters.English, "Ne znam dali imam vreme", "en")]
    [TestCase("mk", LatinLetters.Own, "da", "mk")]
    [TestCase("si", LatinLetters.Own, "man one", "si")]
    [TestCase("th", LatinLetters.Own, "Ne znam dali imam vreme", "en")]
    public void TheSettingOverrulesTheModel(string code, LatinLetters latin, string text, string expected)
    {
        var phrases = Analyzer.Analyze([new Fragment(text)], Languages.Find(code), new ReadingOptions { Latin = latin });
        Assert.That(LanguagesOf(phrases), Is.Not.Empty.And.All.EqualTo(expected));
    }

    [Test]
    public void AFragmentMarkedAsEnglishStaysSo() =>
        Assert.That(LanguagesOf(Analyze("mk", new Fragment("Ne znam dali imam vreme") { Language = "en" })), Is.All.EqualTo("en"));

    [TestCase("mk", "Shto ima novo, chovek?")]
    [TestCase("si", "oyata kohomada machan")]
    [TestCase("si", "வணக்கம் நண்பா")]
    public void EachWordKeepsItsSpan(string code, string text) => Assert.That(
        WordsOf(Analyze(code, text)).Select(word => text.Substring(word.Source.Start, word.Source.Length)),
        Is.EqualTo(text.Split(' ').Select(word => word.TrimEnd(',', '?'))));

    [Test]
    public void TheUsersHeadwordIsStillFound()
    {
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(Path.Combine(Home, "dictionaries")).FullName, "mk.txt"), "Kire\tКирил\n");
        Assert.That(TextOf(Analyze("mk", "Kire ne znae dali ima vreme")), Is.EqualTo("кирил не знае дали има време"));
    }

    [TestCase("வணக்கம்", "වනක්කම්")]
    [TestCase("நன்றி", "නන්රි")]
    [TestCase("தமிழ்", "තමිල්")]
    [TestCase("அம்மா", "අම්මා")]
    [TestCase("கொழும்பு", "කොළුම්බු")]
    [TestCase("படம்", "පඩම්")]
    [TestCase("नमस्ते भारत", "නමස්තේ භාරත්")]
    [TestCase("മലയാളം", "මලයාළම්")]
    [TestCase("ಕನ್ನಡ", "කන්නඩ")]
    [TestCase("ਪੰਜਾਬ", "පංජාබ්")]
    public void IndicScriptsKeepTheirVowels(string written, string sinhala) =>
        Assert.That(Loosely(Analyze("si", written)), Is.EqualTo(Loosely(Analyze("si", sinhala))));

    [TestCase("ສະບາຍດີ", "สะบายดี")]
    [TestCase("ວຽງຈັນ", "เวียงจัน")]
    [TestCase("ຂອບໃຈ", "ขอบใจ")]
    [TestCase("ຄົນລາວ", "คนลาว")]
    [TestCase("ເຂົ້າໜຽວ", "เข้าเหนียว")]
    [TestCase("ບໍ່ເປັນ", "บ่อเป็น")]
    [TestCase("ເງິນ", "เงิน")]
    [TestCase("ນ້ຳ", "น้ำ")]
    public void LaoIsReadAsThai(string lao, string thai) => Assert.That(IpaOf(Analyze("th", lao)), Is.EqualTo(IpaOf(Analyze("th", thai))));

    [TestCase("Đoković", "ˈɟɔkɔvic")]
    [TestCase("Čačak", "ˈtʃatʃak")]
    [TestCase("Korçë", "ˈkɔrtʃə")]
    [TestCase("Unë jam në shkollë", "ˈunəˈjamˈnəˈʃkɔɫə")]
    public void SerbianAndAlbanianLettersGetTheirSounds(string text, string expected) =>
        Assert.That(string.Concat(IpaOf(Analyze("mk", text)).Where(symbol => !" .|".Contains(symbol))), Is.EqualTo(expected));

    [Test]
    public void OtherAccentedWordsStayEnglish([Values("Zoë", "façade", "café", "Đà Nẵng")] string text) =>
        Assert.That(LanguagesOf(Analyze("mk", text)), Is.All.EqualTo("en"));

    [TestCase("en", "é", "e acute")]
    [TestCase("en", "Ç", "c cedilla")]
    [TestCase("mk", "č", "c caron")]
    [TestCase("en", "π", "pi")]
    [TestCase("en", "α", "alpha")]
    [TestCase("mk", "π", "пи")]
    [TestCase("en", "the angle θ and Δt", "the angle theta and delta t")]
    [TestCase("en", "க", "tamil ka")]
    public void ALoneForeignLetterHasAName(string code, string text, string name) =>
        Assert.That(TextOf(Analyze(code, text)), Is.EqualTo(name));

    private static IEnumerable<string> LanguagesOf(IEnumerable<Phrase> phrases) => WordsOf(phrases).Select(word => word.Language.Code);

    /// <summary>Without the contrasts that neither Latin letters nor Tamil show.</summary>
    private static string Loosely(IEnumerable<Phrase> phrases) => string.Concat(IpaOf(phrases)
        .Where(symbol => !" .ˈː".Contains(symbol))
        .Select(symbol => symbol switch { 'ʈ' => 't', 'ɖ' => 'd', 'ə' or 'æ' => 'a', _ => symbol }));
}
