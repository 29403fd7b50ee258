using System.Text;
using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Tests.Pipeline;

internal sealed class UserDictionaryTests : AnalyzerFixture
{
    [TestCase("en", "gif\tjiff", "a GIF file", "a jiff file")]
    [TestCase("en", "IT\tcomputing", "IT fixed it", "computing fixed it")]
    [TestCase("en", "Dr.\tdrive", "Elm Dr. North", "elm drive north")]
    [TestCase("en", "km\tclicks", "go 5 km", "go five clicks")]
    [TestCase("en", "C++ = see plus plus", "use C++ now", "use see plus plus now")]
    [TestCase("en", "New York\tgotham", "New York and New Yorker", "gotham and new yorker")]
    [TestCase("en", "911\tnine one one", "call 911", "call nine one one")]
    [TestCase("en", "😀\tsmile", "hi 😀", "hi smile")]
    [TestCase("en", "ping\tping pong\npong\tping", "ping pong", "ping pong ping")]
    [TestCase("mk", "к\u0301ерка\tчедо", "Ќерка ми", "чедо ми")]
    [TestCase("mk", "Firefox\tфајрфокс", "отвори firefox", "отвори фајрфокс")]
    [TestCase("th", "พ.ศ.\tปี", "เกิดพ.ศ.", "เกิด ปี")]
    [TestCase("th", "เด๋ว\tแมว", "เด๋ว อยุ่", "แมว อยู่")]
    [TestCase("si", "රැපියල්\tසල්ලි", "රැපියල් අවුරැදු", "සල්ලි අවුරුදු")]
    public void EntryWinsOverEverything(string code, string lines, string text, string expected)
    {
        Save(code, lines);
        Assert.That(TextOf(Analyze(code, text)), Is.EqualTo(expected));
    }

    [Test]
    public void EntryGuidesSegmentation()
    {
        Save("th", "กินปลา\t/kin˧.plaː˩˩˦/");
        Assert.That(TextOf(Analyze("th", "แมวกินปลาที่บ้าน")), Is.EqualTo("แมว กินปลา ที่ บ้าน"));
        Assert.That(IpaOf(Analyze("th", "แมวกินปลาที่บ้าน")), Does.Contain("| k i n ˧ . ˈ p l aː ˩˩˦ |"));
    }

    [Test]
    public void EnglishEntryAppliesInEveryVoice()
    {
        Save("en", "gif\tjiff");
        Assert.That(TextOf(Analyze("km", "gif")), Is.EqualTo("jiff"));
    }

    [Test]
    public void ChangeTakesEffectAtTheNextRequest()
    {
        Assert.That(TextOf(Analyze("en", "cat")), Is.EqualTo("cat"));
        Save("en", "cat\tdog");
        Assert.That(TextOf(Analyze("en", "cat")), Is.EqualTo("dog"));
        Save("en", "cat\thorse");
        Assert.That(TextOf(Analyze("en", "cat")), Is.EqualTo("horse"));
        File.Delete(DictionaryFile.PathOf(Home, Languages.Find("en")));
        Assert.That(TextOf(Analyze("en", "cat")), Is.EqualTo("cat"));
    }

    [Test]
    public void BadLinesAreReportedOnceByNumberAndTheRestLoad()
    {
        Save("en", $"{DictionaryFile.Header}\r\nno reading\r\ncat\tdog\r\nfox\t/f0x/\r\n", Encoding.Unicode);
        Assert.That(TextOf(Analyze("en", "cat fox")), Is.EqualTo("dog fox"));
        Analyze("en", "again");
        Assert.That(Reports, Has.Count.EqualTo(2).And.One.Contains("line 2").And.One.Contains("line 4"));
    }

    [Test]
    public void UnreadableFileIsReportedAndSpeechGoesOn()
    {
        Save("en", "\0\0\0\u0001\u0002binary\0data");
        Assert.That(TextOf(Analyze("en", "cat")), Is.EqualTo("cat"));
        Assert.That(Reports, Has.One.Contains("en.txt"));
    }

    [Test]
    public void HundredThousandEntriesAreAllFound()
    {
        var dictionary = new UserDictionary(string.Concat(Enumerable.Range(0, 100_000).Select(number => $"w{number}x\t{number}\n")), Languages.Find("en"), Reports.Add);
        Assert.That(Enumerable.Range(0, 100_000).Where(number => dictionary.Find($"W{number}x") != $"{number}"), Is.Empty);
        Assert.That(dictionary.Find("w100000x"), Is.Null);
    }

    [TestCase("en", "/həˈloʊ/", "h ə . ˈ l o ʊ")]
    [TestCase("en", "tʃˈɪldɹən", "ˈ tʃ ɪ l . d ɹ ə n")]
    [TestCase("en", "nʌtsi", "ˈ n ʌ t . s i")]
    [TestCase("mk", "planinata", "p l a . ˈ n i . n a . t a")]
    [TestCase("mk", "t͡sr̩kva", "ˈ ts r̩ k . v a")]
    [TestCase("th", "sɯ̂a", "ˈ s ɯ a ˥˩")]
    [TestCase("th", "pʰaː.sǎː", "pʰ aː ˧ . ˈ s aː ˩˩˦")]
    [TestCase("th", "t͡ɕʰ aː t̚ ˥˩ n i ˦˥", "tɕʰ aː t ˥˩ . ˈ n i ˦˥")]
    [TestCase("km", "pʰ i ə . ˈ s aː", "pʰ i ə . ˈ s aː")]
    [TestCase("si", "kaⁿdə", "ˈ k a . ⁿd ə")]
    [TestCase("si", "ge:", "ˈ ɡ eː")]
    public void FreeFormIpaIsDividedIntoSyllables(string code, string ipa, string expected) =>
        Assert.That(IpaNotation.Format(new IpaReader(Languages.Find(code).Data).Read(ipa)), Is.EqualTo(expected));

    private void Save(string code, string text, Encoding? encoding = null)
    {
        string path = DictionaryFile.PathOf(Home, Languages.Find(code));
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text, encoding ?? Encoding.UTF8);
    }
}
