using CsCheck;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.OldFonts;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Tests.Languages;

public sealed class OldFontTests
{
    private const string English = "The committee will meet again on Friday to discuss the budget.";

    private static readonly LanguageCatalog Catalog = new(DataFolder.BesideProgram);
    private static readonly LanguageSet Languages = new();

    [TestCase("Limon S1", "RBHraCaNacRkkm<úCa", "ព្រះរាជាណាចក្រកម្ពុជា")]
    [TestCase("ABCDEF+LimonR1", "eRkam eRcIn esovePA", "ក្រោម ច្រើន សៀវភៅ")]
    [TestCase("Limon S1", "kBaØa bBa¢I sIu b¤ qñaM 1993.", "កញ្ញា បញ្ជី ស៊ី ឬ ឆ្នាំ ១៩៩៣។")]
    [TestCase("Limon S1", "\uF043\uF061\uF074\uF069 កើត", "ជាតិ កើត")]
    [TestCase("Limon S1", "Rs þI nig cit þ", "ស្ត្រី និង ចិត្ត")]
    [TestCase("ABC-TEXT-05", "RB¼ rbs´", "ព្រះ របស់")]
    [TestCase("FMAbhaya", "fï wdydr fyd|hs'", "මේ ආහාර හොඳයි.")]
    [TestCase("FM Bindumathi", "ffjoH T!IO m%dfoaYSh ls%hd", "වෛද්\u200Dය ඖෂධ ප්\u200Dරාදේශීය ක්\u200Dරියා")]
    [TestCase("DL-Manel", "f,dalh ta .=re", "ලෝකය ඒ ගුරු")]
    [TestCase("MAC C Times", "\\or|i }e ~ita Wego{", "Ѓорѓи ќе чита Његош")]
    [TestCase("M_Garamond", "Na[ata ku]a", "Нашата куќа")]
    public void ANamedFontIsConverted(string font, string stored, string meant) => Assert.That(Convert(font, stored), Is.EqualTo(meant));

    [TestCase("km", "RBHraCaNacRkkm<úCa", "ព្រះរាជាណាចក្រកម្ពុជា")]
    [TestCase("si", "uu f.or hkjd", "මම ගෙදර යනවා")]
    [TestCase("si", "Y%S ,xldj", "ශ්\u200Dරී ලංකාව")]
    [TestCase("mk", "Na{ata dr`ava", "Нашата држава")]
    [TestCase("mk", "Äîáàð äåí", "Добар ден")]
    [TestCase("th", "ÇÑ¹¹Õé©Ñ¹ä»âÃ§àÃÕÂ¹", "วันนี้ฉันไปโรงเรียน")]
    [TestCase("th", "°“√»÷°…“¢Õßª√–‡∑»", "การศึกษาของประเทศ")]
    public void TheTextAloneCanTellTheFont(string language, string stored, string meant)
    {
        Assert.That(Found(language, stored), Is.EqualTo(new[] { meant }));
        Assert.That(Convert("CIDFont+F1", stored), Is.EqualTo(meant));
    }

    [Test]
    public void EnglishBesideAnOldFontStaysEnglish()
    {
        Assert.That(Found("si", $"{English} Y%S ,xldfõ Wiia wOHdmkh {English}"),
            Is.EqualTo(new[] { "ශ්\u200Dරී ලංකාවේ උසස් අධ්\u200Dයාපනය" }));
        Assert.That(Convert("", $"{English} Na{{ata dr`ava e ubava."), Is.EqualTo($"{English} Нашата држава е убава."));
        Assert.That(Convert("FM Bolyar", English), Is.EqualTo(English));
    }

    [Test]
    public void ANamelessHeadingFollowsTheBody()
    {
        var fonts = new Dictionary<string, string> { ["F1"] = "Na{ata dr`ava", ["F2"] = "Statut na fakultetot", ["F3"] = "Faculty of Law" };

        Assert.That(Languages.FindOldFonts(fonts).Keys, Is.EquivalentTo(new[] { "F1", "F2" }));
    }

    [TestCase(English)]
    [TestCase("Dobar den, uchilishteto e zatvoreno.")]
    [TestCase("mama gedara yanawa")]
    [TestCase("Të gjithë njerëzit lindin të lirë dhe të barabartë në dinjitet.")]
    [TestCase("Être à l'école, c'est déjà très bien.")]
    [TestCase("sudo mkdir -p /usr/src && ls -ld ~/tmp")]
    [TestCase("for (int i = 0; i < n; i++) { sum += x[i]; }")]
    [TestCase("marko@primer.mk [dokument] {ime}")]
    [TestCase("xK9$mQ2!pL")]
    public void OtherLatinTextIsLeftAlone(string text)
    {
        Assert.That(Catalog.All.SelectMany(language => Found(language.Code, text)), Is.Empty);
        Assert.That(Languages.CountGarbled(text), Is.Zero);
    }

    [Test]
    public void AnyCodesConvertWithTheirPlacesInOrder() => Gen.String[Gen.Char[' ', 'ÿ'], 0, 30].Sample(text =>
    {
        foreach (var font in Catalog.All.SelectMany(language => language.OldFonts))
        {
            var converted = new CleanText();
            font.Convert(text, converted);
            Assert.That(Enumerable.Range(0, converted.Length).Select(converted.SourceOf), Is.Ordered.And.All.LessThan(text.Length));
        }
    }, seed: "0000000000000", iter: 200, threads: 1);

    [TestCase("ថ្ងៃនេះខ្ញុំទៅសាលារៀនជាមួយមិត្តភក្តិ។", false)]
    [TestCase("ៃថ្ងេនះខ្ញុំេទៅសាលាេរៀនជាមួយមិត្តភក្តិ។", true)]
    [TestCase("අපි පුස්තකාලයේ පොත් කියෙව්වා. අපේ රටේ ලස්සන ගංගා තිබෙනවා.", false)]
    [TestCase("අපි පුස්තකාලශආ ශපාත් කිශයව්වා. අශේ රශේ ලස්සන ගාගා තිශබනවා. ිසිසධ ්යතන", true)]
    [TestCase("วันนี้ฉันไปโรงเรียนกับเพื่อนตั้งแต่เช้า", false)]
    [TestCase("วันนี\uFFFDฉันไปโรงเรียนกับเพื\uFFFDอนตั\uFFFDงแต่เช้า", true)]
    [TestCase("Денес отидов на училиште со другарите.", false)]
    [TestCase("Гдмдр нсзгнб мџ тцзкзчсд рн гптвџпзсд.", true)]
    public void NonsenseIsFoundWhateverStandsBesideIt(string text, bool isGarbled) =>
        Assert.That(Languages.CountGarbled($"{text} {string.Join(' ', Enumerable.Repeat(English, 50))}") > 0, Is.EqualTo(isGarbled));

    private static string Convert(string font, string text) =>
        Languages.FindOldFonts(new Dictionary<string, string> { [font] = text }).GetValueOrDefault(font)?.Convert(text) ?? text;

    private static IEnumerable<string> Found(string language, string text) =>
        new OldFontFinder(Catalog.Find(language), Catalog.Find("en")).Find(text)
            .Select(stretch => stretch.Font.Convert(text[stretch.Range]));
}
