using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Tests.Languages.Thai;

internal sealed class ThaiPronunciationTests
{
    private static readonly ThaiLanguage Language = new(DataFolder.BesideProgram);

    // Each class of initial with each mark, in live syllables and in short and long dead ones.
    [TestCase("กา ก่า ก้า ก๊า ก๋า", "Mid Low Falling High Rising")]
    [TestCase("ขา ข่า ข้า", "Rising Low Falling")]
    [TestCase("คา ค่า ค้า", "Mid Falling High")]
    [TestCase("กัด กาด จะ จ้ะ จ๊ะ", "Low Low Low Falling High")]
    [TestCase("ขัด ขาด ผุ", "Low Low Low")]
    [TestCase("คัด คาด คะ ค่ะ โน้ต", "High Falling High Falling High")]
    [TestCase("ทำ ไป เขา", "Mid Mid Rising")]
    [TestCase("หมา หน้า หยุด อยู่ อยาก", "Rising Falling Low Low Low")]
    public void TonesFollowClassMarkAndEnding(string words, string tones) =>
        Assert.That(string.Join(' ', words.Split(' ').Select(word => ThaiPronouncer.RulesAlone.Pronounce(word).Single().Tone)), Is.EqualTo(tones));

    [TestCase("เรียบ", "riap˥˩")]
    [TestCase("เปลี่ยน", "plian˨˩")]
    [TestCase("เกาะ", "kɔʔ˨˩")]
    [TestCase("เยอะ", "jɤʔ˦˥")]
    [TestCase("เลย", "lɤːj˧")]
    [TestCase("สวน", "suan˩˩˦")]
    [TestCase("คน", "kʰon˧")]
    [TestCase("พร", "pʰɔːn˧")]
    [TestCase("เล่น", "len˥˩")]
    [TestCase("กว้าง", "kwaːŋ˥˩")]
    [TestCase("ทราย", "saːj˧")]
    [TestCase("จริง", "tɕiŋ˧")]
    [TestCase("สร้าง", "saːŋ˥˩")]
    [TestCase("ธรรม", "tʰam˧")]
    [TestCase("บรรจุ", "ban˧.tɕuʔ˨˩")]
    [TestCase("ฤดู", "rɯ˦˥.duː˧")]
    [TestCase("อังกฤษ", "ʔaŋ˧.krit˨˩")]
    [TestCase("จันทร์", "tɕan˧")]
    [TestCase("สิทธิ์", "sit˨˩")]
    [TestCase("ฟาร์ม", "faːm˧")]
    [TestCase("จักร", "tɕak˨˩")]
    [TestCase("พรหม", "pʰrom˧")]
    [TestCase("สนาม", "sa˨˩.naːm˩˩˦")]
    [TestCase("ตลาด", "ta˨˩.laːt˨˩")]
    [TestCase("สบาย", "sa˨˩.baːj˧")]
    [TestCase("เฉพาะ", "tɕʰa˨˩.pʰɔʔ˦˥")]
    [TestCase("บริษัท", "bɔː˧.ri˦˥.sat˨˩")]
    [TestCase("ธมฺมํ", "tʰam˧.maŋ˧")]
    public void RulesAndModelAgreeOnRegularWords(string word, string expected) =>
        Assert.That(new[] { Compact(ThaiPronouncer.RulesAlone.Pronounce(word)), Compact(Language.Pronounce(word)) }, Is.All.EqualTo(expected));

    [TestCase("มณฑป", "mon˧.dop˨˩", Description = "An ambiguous letter")]
    [TestCase("มณฑา", "mon˧.tʰaː˧", Description = "An ambiguous letter")]
    [TestCase("น้ำ", "naːm˦˥", Description = "Vowel length")]
    [TestCase("เพชร", "pʰet˦˥", Description = "Vowel length")]
    [TestCase("ราชการ", "raːt˥˩.tɕʰa˦˥.kaːn˧", Description = "A linking syllable")]
    [TestCase("ผลไม้", "pʰon˩˩˦.la˦˥.maːj˦˥", Description = "A linking syllable")]
    [TestCase("จักรี", "tɕak˨˩.kriː˧", Description = "Liaison")]
    [TestCase("เสน่ห์", "sa˨˩.neː˨˩", Description = "Vowel inversion")]
    [TestCase("เส", "seː˩˩˦", Description = "No inversion")]
    [TestCase("ตำรวจ", "tam˧.ruat˨˩", Description = "A class passed through a written vowel")]
    [TestCase("สามารถ", "saː˩˩˦.maːt˥˩", Description = "Silent letters")]
    [TestCase("ชาติ", "tɕʰaːt˥˩", Description = "Silent letters")]
    [TestCase("กษัตริย์", "ka˨˩.sat˨˩", Description = "Silent letters")]
    [TestCase("เทคโนโลยี", "tʰek˦˥.noː˧.loː˧.jiː˧", Description = "A loan word")]
    [TestCase("ไฟล์", "faːj˧", Description = "A loan word")]
    public void TheModelReadsWhatSpellingDoesNotShow(string word, string expected) => Assert.That(Compact(Language.Pronounce(word)), Is.EqualTo(expected));

    [TestCase("จากนั้น", "tɕaːk˨˩.nan˦˥")]
    [TestCase("พอสมควร", "pʰɔː˧.som˩˩˦.kʰuan˧")]
    [TestCase("ท่าที", "tʰaː˥˩.tʰiː˧")]
    [TestCase("เชื่อมโยง", "tɕʰɯam˥˩.joːŋ˧")]
    [TestCase("พัวพัน", "pʰua˧.pʰan˧")]
    [TestCase("เนอะ", "nɤʔ˦˥")]
    public void NativeWordsTakeNoForeignTonesOrLinks(string word, string expected) => Assert.That(Compact(Language.Pronounce(word)), Is.EqualTo(expected));

    [Test]
    public void LinkingSyllablesAreWeakAndTheLastIsStrongest() =>
        Assert.That(Language.Pronounce("ราชการ").Select(syllable => syllable.Stress), Is.EqualTo(new[] { Stress.Secondary, Stress.None, Stress.Primary }));

    [Test]
    public void OnlyAStressedShortVowelEndsInAGlottalStop() => Assert.That(Compact(Language.Pronounce("มะระ")), Is.EqualTo("ma˦˥.raʔ˦˥"));

    [Test]
    public void AMissingModelIsNamed() => Assert.That(
        () => new ThaiLanguage(DataFolder.BesideProgram.Subfolder("nowhere")).Pronounce("มา"),
        Throws.TypeOf<VoiceDataException>().With.Message.Contains(ThaiPronouncer.FileName));

    internal static string Compact(Syllable[] syllables) => IpaNotation.Format(syllables).Replace(" ", "").Replace("ˈ", "");
}
