using System.Text;
using SapiVoices.Frontend.Input;

namespace SapiVoices.Frontend.Tests.Pipeline;

internal sealed class TextFileTests
{
    private const string Thai = "แมวไปโรงเรียน";
    private const string Macedonian = "Добар ден, ќерко.";

    [OneTimeSetUp]
    public void RegisterCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Test]
    public void UnicodeIsReadWithOrWithoutAMark(
        [Values(Thai, Macedonian, "ខ្ញុំទៅផ្សារ", "මම ගෙදර", "plain\r\n", "กา", "hi 😀😀")] string text,
        [Values("utf-8", "utf-16le", "utf-16be")] string name,
        [Values] bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.That(TextFile.Decode([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)], "file"), Is.EqualTo(text));
    }

    [TestCase(Thai, "windows-874")]
    [TestCase("เปิด Firefox “ได้”", "windows-874")]
    [TestCase(Macedonian, "windows-1251")]
    [TestCase("ДОБАР ДЕН И ДОБРА НОЌ", "windows-1251")]
    [TestCase("it’s “fine”", "windows-1252")]
    public void CodePageIsToldFromSpelling(string text, string name) =>
        Assert.That(TextFile.Decode(Encoding.GetEncoding(name).GetBytes(text), "file"), Is.EqualTo(text));

    [TestCase("ДА", "windows-1251")]
    [TestCase("un café", "windows-1252")]
    public void DoubtfulBytesAreRefusedUntilTheEncodingIsNamed(string text, string name)
    {
        byte[] bytes = Encoding.GetEncoding(name).GetBytes(text);
        Assert.That(() => TextFile.Decode(bytes, "file"), Throws.TypeOf<InvalidDataException>().With.Message.Contains("--encoding"));
        Assert.That(TextFile.Decode(bytes, "file", name), Is.EqualTo(text));
    }

    [Test]
    public void Tis620CanBeNamed() => Assert.That(TextFile.Decode([0xA1, 0xD2], "file", "tis-620"), Is.EqualTo("กา"));

    [Test]
    public void DamagedUtf8IsReportedByLine() => Assert.That(
        () => TextFile.Decode(Encoding.UTF8.GetBytes($"{Thai}\n{Thai}").AsSpan(..^1), "file"),
        Throws.TypeOf<InvalidDataException>().With.Message.Contains("utf-8 at line 2"));
}
