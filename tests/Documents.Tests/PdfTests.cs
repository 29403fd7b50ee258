using SapiVoices.Documents.Formats.Pdf;
using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Tests;

public sealed class PdfTests : ReaderFixture
{
    private const string English = "The House met at half past nine, and the Speaker took the chair as usual.";
    private const string GarbledSinhala = "අපි පුස්තකාලශආ ශපාත් කිශයව්වා. අශේ රශේ ලස්සන ගාගා තිශබනවා. ිසිසධ ්යතන";

    [TestCase("LimonS1", "RBHraCaNacRkkm<úCa Cati sasna RBHmhakSRt", "ព្រះរាជាណាចក្រកម្ពុជា ជាតិ សាសនា ព្រះមហាក្សត្រ")]
    [TestCase("MACCTimes", "Dobar den, u~ili{teto e zatvoreno.", "Добар ден, училиштето е затворено.")]
    [TestCase("CIDFont+F4", "Dobar den, u~ili{teto e zatvoreno.", "Добар ден, училиштето е затворено.")]
    [TestCase("ABCDEF+FMAbhaya", "uu f.or hkjd'", "මම ගෙදර යනවා.")]
    [TestCase("AngsanaNew", "เขาท างานในต าแหน่งส าคัญ", "เขาทำงานในตำแหน่งสำคัญ")]
    [TestCase("AngsanaNew", "เพื่อนตั้งแต\uF70Aเช\uF70Bาป\uF702นี้", "เพื่อนตั้งแต่เช้าปีนี้")]
    [TestCase("Times", "An e\uFB03cient \uFB01le", "An efficient file")]
    public void WhatCanBeRestoredIsAndEnglishBesideItStays(string font, string stored, string meant)
    {
        var document = Read("a.pdf", SamplePdfs.TextLayer([(700, font, stored), (700, "Arial", "Annex one")]));

        Assert.That(Shown(document), Is.EqualTo($"{meant} Annex one"));
        Assert.That(Reports, Is.Empty);
    }

    [Test]
    public void AGarbledFontIsNamedOnEveryPageThoughEnglishOutweighsIt()
    {
        (int, string, string)[] english = [.. Enumerable.Range(0, 4).Select(line => (600 - 12 * line, "Arial", English))];

        Read("a.pdf", SamplePdfs.TextLayer(
            [.. english, (400, "IskoolaPota", GarbledSinhala)],
            [.. english, (400, "Nirmala", Sentences.Sinhala)],
            [.. english, (400, "IskoolaPota", "ශම් රට")]));

        Assert.That(Reports, Has.Count.EqualTo(2));
        Assert.That(Reports[0], Does.Contain("were not recognized: 1."));
        Assert.That(Reports[1], Does.Contain("garbled: 3."));
    }

    [Test]
    public void AnOldFontWithNoTableIsNamed()
    {
        const string Unknown = "Xq;jZ pW{vk@ hGf]tR kQz;xP jjV^wq Zx}kT qpF;vB wX[zk rJq~xK";
        (int, string, string)[] page = [(500, "Mystery", Unknown)];

        Read("a.pdf", SamplePdfs.TextLayer(page, page, page));

        Assert.That(Reports, Has.One.Contains("not recognized: 1 to 3."));
    }

    [Test]
    public void AHeaderIsReadOnceAndPageNumbersNever()
    {
        string[] bodies = ["Утро.", "Пладне.", "Вечер.", "Ноќ."];
        var pages = bodies.Select((body, index) => new[]
        {
            (40, "Arial", $"- {index + 7} -"), (800, "Arial", $"Службен весник, страна {index + 7}"),
            (740, "Arial", $"Член {3 * index + 1}"), (500, "Arial", body),
        });

        string read = Read("a.pdf", SamplePdfs.TextLayer([.. pages])).WholeText().Replace("\n\n", " ");

        Assert.That(read, Is.EqualTo("Службен весник, страна 7 Член 1 Утро. Член 4 Пладне. Член 7 Вечер. Член 10 Ноќ."));
    }

    [TestCase("LimonS1", "RBHraCaNacRkkm<úCa", "Cati sasna RBHmhakSRt", "ព្រះរាជាណាចក្រកម្ពុជា ជាតិ សាសនា ព្រះមហាក្សត្រ")]
    [TestCase("LimonS1", "saFarNrdæRbCa-", "manitkm<úCa", "សាធារណរដ្ឋប្រជាមានិតកម្ពុជា")]
    [TestCase("Angsana", "วันนี้ฉันไปโรง", "เรียนกับเพื่อน", "วันนี้ฉันไปโรงเรียนกับเพื่อน")]
    [TestCase("Angsana", "ฉันไปโรงเรียน ", "เราอ่านหนังสือ", "ฉันไปโรงเรียน เราอ่านหนังสือ")]
    public void LinesAreJoinedByASpaceOnlyWhereOneWasTyped(string font, string first, string second, string joined) =>
        Assert.That(Shown(Read("a.pdf", SamplePdfs.TextLayer([(512, font, first), (500, font, second)]))), Is.EqualTo(joined));

    [Test]
    public void ARunningLineIsErasedBeforeRecognitionUnlessTextSharesItsRows()
    {
        static PrintedLine At(double top) => new([], EndsParagraph: true, top, Size: 0.1);
        byte[] picture = [.. "P5\n1 8\n255\n"u8, .. new byte[8]];

        PagePicture.Erase(picture, unwanted: [At(0.24), At(0.9)], wanted: [At(0.5), At(0.88)]);

        Assert.That(picture[^8..], Is.EqualTo(new byte[] { 0, 255, 0, 0, 0, 0, 0, 0 }));
    }

    [Test]
    public void ASentenceRunsOnOverThePage()
    {
        var document = Read("a.pdf", SamplePdfs.TextLayer(
            [(512, "Arial", "Заедно читавме многу"), (500, "Arial", "книги во библио-")], [(500, "Arial", "теката.")]));

        Assert.That(Shown(document), Is.EqualTo("Заедно читавме многу книги во библиотеката."));
    }
}
