using SapiVoices.Frontend.Tests.Pipeline;

namespace SapiVoices.Frontend.Tests.Languages;

/// <summary>Common words, names and loans as they are heard: through segmentation and the shipped models.</summary>
internal sealed class EverydayWordTests : AnalyzerFixture
{
    [TestCase("មនុស្ស", "mɔnuh")]
    [TestCase("សិទ្ធិមនុស្ស", "sətmɔnuh")]
    [TestCase("សហការី", "sahakaːrəj")]
    [TestCase("ស្មារតី", "smaːɗəj")]
    [TestCase("រាជការ", "rieckaː")]
    [TestCase("អំពាវនាវ", "ɑmpiewniew")]
    [TestCase("ទទួលខុសត្រូវ", "tɔtuəlkʰohtrəw")]
    [TestCase("ហេតុនេះ", "haetnih")]
    [TestCase("ធម្មជាតិ", "tʰoammeaciet")]
    [TestCase("ត្រលប់", "trɑːlɑp")]
    public void KhmerDoesNotRepeatItsDictionarysSlips(string text, string expected) =>
        Assert.That(Sounds("km", text), Is.EqualTo(expected));

    [TestCase("වැඩසටහනේ", "ʋæɖəsaʈəhaneː")]
    [TestCase("සදහා", "sadəhaː")]
    [TestCase("බිල්පත", "bilpatə")]
    [TestCase("හර්ෂි", "harʃi")]
    [TestCase("ජනතාව", "dʒanətaːʋə")]
    public void SinhalaOpensTheVowelThatStartsAStem(string text, string expected) => Assert.That(Sounds("si", text), Is.EqualTo(expected));

    [TestCase("โทรหาคุณแม่", "โทรหา คุณ แม่")]
    [TestCase("พาคุณยายไปตลาด", "พา คุณ ยาย ไปตลาด")]
    [TestCase("บ้านคุณปู่", "บ้าน คุณ ปู่")]
    [TestCase("คุณย่าทำขนม", "คุณ ย่า ทำขนม")]
    [TestCase("คุณป้า", "คุณ ป้า")]
    [TestCase("คุณภาพ", "คุน นะ พาบ")]
    public void ThaiLinksPaliWordsButNotThaiOnes(string text, string respelled) =>
        Assert.That(Sounds("th", text), Is.EqualTo(Sounds("th", respelled)));

    [TestCase("ทำงานตามปกติ", "ทำงานตาม ปก กะ ติ")]
    [TestCase("มีศักยภาพสูง", "มี สัก กะ ยะ ภาพ สูง")]
    [TestCase("บ้านโทรมมาก", "บ้าน โซม มาก")]
    [TestCase("แสยะยิ้ม", "สะ แหยะ ยิ้ม")]
    [TestCase("ปฎิบัติ", "ปฏิบัติ")]
    [TestCase("อุดรธานี", "อุ ดอน ธานี")]
    [TestCase("กาญจนบุรี", "กาน จะ นะ บุรี")]
    [TestCase("ธนบุรี", "ทน บุรี")]
    [TestCase("พหลโยธิน", "พะ หน โย ทิน")]
    [TestCase("คุณณัฐวุฒิมาแล้ว", "คุณ นัด ถะ วุด มาแล้ว")]
    [TestCase("นายธนพล", "นาย ทะ นะ พน")]
    [TestCase("ดูติ๊กต็อก", "ดู ติ๊ก ต๊อก")]
    public void ThaiWordsAndNamesSoundAsTheyAreRespelled(string text, string respelled) =>
        Assert.That(Sounds("th", text), Is.EqualTo(Sounds("th", respelled)));

    [TestCase("จ้างผู้รับเหมา", "tɕaːŋ˥˩pʰuː˥˩rap˦˥maw˩˩˦")]
    [TestCase("ทศพล", "tʰot˦˥sa˨˩pʰon˧")]
    [TestCase("ภูมิพล", "pʰuː˧mi˦˥pʰon˧")]
    [TestCase("เปิดโครมไม่ได้", "pɤːt˨˩kʰroːm˧maj˥˩daːj˥˩")]
    [TestCase("รถไฮบริด", "rot˦˥haj˧brit˨˩")]
    [TestCase("คอนทราสต์", "kʰɔːn˧tʰraːt˦˥")]
    public void ThaiNamesAndLoansAreCutRightly(string text, string expected) => Assert.That(Sounds("th", text), Is.EqualTo(expected));

    [TestCase("копи́рај инстали́ра организи́рав плани́ран")]
    [TestCase("квалите́т универзите́ти тури́ст спорти́стка студе́нт докуме́нтот")]
    [TestCase("телефо́н телефо́ни телефо́нски компју́тер милио́н милио́ни")]
    [TestCase("норма́лен акти́вна култу́ра систе́м")]
    [TestCase("Берли́н Авганиста́н Украи́на америка́нски")]
    [TestCase("телефо́ните инстали́рање компјуте́рите квалите́тите", Description = "Never before the third syllable from the end")]
    [TestCase("ко́рист ко́ристи иско́ристи за́вист ра́счисти", Description = "Native words that look like loans")]
    [TestCase("ра́збира со́бира у́мира о́тштета ра́стура е́сента на́стан", Description = "Native words that look like loans")]
    public void MacedonianLoansKeepTheirStress(string marked) =>
        Assert.That(IpaOf(Analyze("mk", marked.Replace("\u0301", ""))), Is.EqualTo(IpaOf(Analyze("mk", marked))));

    private string Sounds(string code, string text) =>
        string.Concat(IpaOf(Analyze(code, text)).Where(symbol => !" .|ˈˌʔ".Contains(symbol)));
}
