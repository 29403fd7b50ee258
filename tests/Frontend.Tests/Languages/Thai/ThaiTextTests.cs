using SapiVoices.Frontend.Tests.Pipeline;

namespace SapiVoices.Frontend.Tests.Languages.Thai;

/// <summary>Running Thai text, through the whole pipeline.</summary>
internal sealed class ThaiTextTests : AnalyzerFixture
{
    [Test]
    public void VowelsWrittenFirstAreSpokenAfterTheirConsonant() => Assert.That(Sounds("แมวไปโรงเรียน"), Is.EqualTo("mɛːw˧.paj˧.roːŋ˧.rian˧"));

    [Test]
    public void ToneMarksChangeTheToneAndKeepTheVowel() => Assert.That(Sounds("เสือ เสื่อ เสื้อ"), Is.EqualTo("sɯa˩˩˦.sɯa˨˩.sɯa˥˩"));

    [Test]
    public void TheRepetitionSignDoesNotRepeatALongRunOfSyllables() =>
        Assert.That(Sounds("ประธานาธิบดีๆ"), Is.EqualTo(Sounds("ประธานาธิบดี") + ".diː˧"));

    [TestCase("เดินช้าๆ")]
    [TestCase("เดินช้า ๆ")]
    [TestCase("เดินช้าๆๆๆ")]
    public void TheRepetitionSignRepeatsOneWord(string text)
    {
        Assert.That(TextOf(Analyze("th", text)), Is.EqualTo("เดิน ช้า ช้า"));
        Assert.That(Sounds(text), Is.EqualTo("dɤːn˧.tɕʰaː˦˥.tɕʰaː˦˥"));
    }

    [TestCase("ท\u0E4Dา", "tʰam˧")]
    [TestCase("น\u0E49\u0E4Dา", "naːm˦˥")]
    [TestCase("ไม\u0E48\u0E48", "maj˥˩")]
    public void TextAsTypedSoundsLikeCleanText(string typed, string expected) => Assert.That(Sounds(typed), Is.EqualTo(expected));

    [Test]
    public void AWordAloneIsOneStressedSyllable() => Assert.That(IpaOf(Analyze("th", "ปิด")), Is.EqualTo("ˈ p i t ˨˩"));

    [Test]
    public void TheAbbreviationSignIsSilent() => Assert.That(Sounds("สมาคมฯประชุม"), Is.EqualTo(Sounds("สมาคมประชุม")));

    [TestCase("เพลารถ", "pʰlaw˧")]
    [TestCase("เพลาเช้า", "pʰeː˧.laː˧")]
    [TestCase("ลงสระ", "saʔ˨˩")]
    [TestCase("พยัญชนะและสระ", "sa˨˩.raʔ˨˩")]
    [TestCase("อยู่ ณ ที่นี้", "naʔ˦˥")]
    [TestCase("อักษร ณ", "nɔː˧")]
    public void NeighboursChooseAHomographsReading(string text, string reading) => Assert.That(Sounds(text), Does.Contain(reading));

    [TestCase("ตา\u200Bกลม", "taː˧.klom˧")]
    [TestCase("ตาก\u200Bลม", "taːk˨˩.lom˧")]
    public void TheWordBoundaryDecidesTheReading(string text, string expected) => Assert.That(Sounds(text), Is.EqualTo(expected));

    private string Sounds(string text) => ThaiPronunciationTests.Compact([.. WordsOf(Analyze("th", text)).SelectMany(word => word.Syllables)]);
}
