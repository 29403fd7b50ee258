using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using NAudio.Wave;
using SapiVoices.Documents.Library;
using SapiVoices.Trainers.Ocr;

namespace SapiVoices.Documents.Tests;

public sealed class ReadCommandTests : SandboxedTests
{
    [Test]
    public void EachChapterIsSavedInItsOwnFileWithProgress()
    {
        var (_, _, progress) = Sandbox.RunProgram(Sandbox.Program, "read", Sandbox.Write("book.epub", SampleFiles.Epub()), "--output", "out");

        Assert.That(progress, Does.Contain("chapter 2 of 3").And.Contain("100%"));
        Assert.That(Directory.GetFiles(Sandbox.PathOf("out")).Select(Path.GetFileName), Is.EquivalentTo(new[] { "01 Утро.wav", "02 Ден ноќ.wav", "03 Крај.wav" }));
        Assert.That(Samples("out/03 Крај.wav"), Is.EqualTo(Sandbox.Speak("mk", [new Fragment("Сите спијат.")])));
        Assert.That(Sandbox.Run("library", "search", "ИГРААТ"), Does.Contain("Приказни\tchapter 2\tДецата играат."));
    }

    [Test]
    [Platform("Linux")]
    public void APrintedPageGoesFromPictureToSpeechWithoutItsLanguageBeingNamed([Values("km", "th", "si", "mk")] string language)
    {
        PrintedPage.Render(Sentences.In(language), Sandbox.PathOf("page.png"));

        string recognized = Sandbox.Run("read", "page.png", "--print", "--output", "out").TrimEnd();

        AssertLegible(Sentences.In(language), recognized);
        Assert.That(Samples("out/01.wav"), Is.EqualTo(Sandbox.Speak(language, [new Fragment(recognized)])));
    }

    [Test]
    [Platform("Linux")]
    public void AScannedPdfIsRecognized()
    {
        PrintedPage.Render(Sentences.Macedonian, Sandbox.PathOf("page.png"));
        Sandbox.Write("scan.pdf", SampleFiles.ScannedPdf(File.ReadAllBytes(Sandbox.PathOf("page.png"))));

        AssertLegible(Sentences.Macedonian, Sandbox.Run("read", "scan.pdf", "--print", "--voice", "mk"));
    }

    [Test]
    [Platform("Linux")]
    public void ATypesetPdfGivesItsWordsUnbroken([Values("km", "th", "si", "mk")] string language)
    {
        PrintedPage.Render(Sentences.In(language), Sandbox.PathOf("page.pdf"));

        string[] words = Sandbox.Run("read", "page.pdf", "--print", "--ocr", "never").Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

        Assert.That(string.Concat(words), Is.EqualTo(Sentences.In(language).Replace(" ", "")));
        Assert.That(words, Has.Length.InRange(Sentences.In(language).Split(' ').Length - 1, Sentences.In(language).Split(' ').Length));
    }

    [Test]
    [Platform("Linux")]
    public void APdfWhoseTextIsGarbledIsRecognizedInstead()
    {
        PrintedPage.Render(Sentences.Sinhala, Sandbox.PathOf("page.pdf"));
        Sandbox.RunProgram("pdftocairo", "-pdf", "page.pdf", "reprinted.pdf");

        var (_, text, progress) = Sandbox.RunProgram(Sandbox.Program, "read", "reprinted.pdf", "--print", "--voice", "si");

        Assert.That(progress, Does.Contain("Recognizing page 1"));
        AssertLegible(Sentences.Sinhala, text);
    }

    [TestCase("PATH", "needs the program tesseract")]
    [TestCase("TESSDATA_PREFIX", "apt install tesseract-ocr-khm")]
    [Platform("Linux")]
    public void WhatOcrLacksIsNamed(string emptiedVariable, string advice)
    {
        PrintedPage.Render("ក", Sandbox.PathOf("page.png"));
        Sandbox.Variables[emptiedVariable] = Sandbox.Home;

        Assert.That(Sandbox.Refusal("read", "page.png", "--voice", "km"), Does.Contain(advice));
    }

    [Test]
    [Platform("Linux")]
    [SupportedOSPlatform("linux")]
    public void BrokenOffReadingResumesAtASentenceThatWasReachedThoughTheFileIsGone()
    {
        const int HeardSamples = 400_000;
        string text = string.Join(' ', Enumerable.Repeat(Sentences.Macedonian, 6));
        InstallPlayer($"head -c {2 * HeardSamples} > heard");
        Sandbox.Refusal("read", Sandbox.Write("story.txt", text));
        File.Delete(Sandbox.PathOf("story.txt"));
        int offset = new DocumentLibrary(Sandbox.UserFolder, Assert.Fail).Find("story").Position.Offset;

        InstallPlayer("cat > heard");
        Sandbox.Run("library", "resume");

        Assert.That(text[..offset], Does.EndWith(". "));
        Assert.That(Sandbox.Speak("mk", [new Fragment(text[..offset])]), Has.Length.InRange(HeardSamples / 3, HeardSamples));
        Assert.That(MemoryMarshal.Cast<byte, short>(File.ReadAllBytes(Sandbox.PathOf("heard"))).ToArray(), Is.EqualTo(Sandbox.Speak("mk", [new Fragment(text[offset..])])));
        Assert.That(Sandbox.Run("library"), Does.Contain("story\t100%"));
    }

    [Test]
    public void AnEnglishDocumentIsSpoken()
    {
        Sandbox.Run("read", Sandbox.Write("a.txt", "Good morning."), "--output", "out");

        Assert.That(Samples("out/01.wav"), Is.EqualTo(Sandbox.Speak("en", [new Fragment("Good morning.")])));
    }

    [Test]
    public void ADocumentInAnOldFontIsSpokenByItsLanguagesVoice()
    {
        Sandbox.Run("read", Sandbox.Write("a.pdf", SamplePdfs.TextLayer([(700, "LimonS1", "Cati sasna")])), "--output", "out");

        Assert.That(Samples("out/01.wav"), Is.EqualTo(Sandbox.Speak("km", [new Fragment("ជាតិ សាសនា")])));
    }

    [Test]
    public void ThaiPastedFromAPdfIsPrintedAndPronouncedWhole()
    {
        const string Whole = "เขาทำงานในตำแหน่งสำคัญ";
        Sandbox.Write("a.txt", "เขาท างานในต าแหน่งส าคัญ\n");

        Assert.That(Sandbox.Run("read", "a.txt", "--print"), Is.EqualTo($"{Whole}\n"));
        Assert.That(Sandbox.Run("phonemes", "-v", "th", "-f", "a.txt"), Is.EqualTo(Sandbox.Run("phonemes", "-v", "th", Whole)));
    }

    [Test]
    public void AnUnwritableLibraryDoesNotStopReading()
    {
        Sandbox.Write("profile/library", "A file is in the folder's way.");

        Assert.That(Sandbox.Run("read", Sandbox.Write("a.txt", "Здраво"), "--print"), Is.EqualTo("Здраво\n"));
    }

    [Test]
    public void BrailleNeverReplacesTheDocument() => Assert.That(Sandbox.Refusal("read", Sandbox.Write("a.txt", "a"), "--braille", "a.txt"), Does.Contain("overwrite"));

    private static void AssertLegible(string printed, string recognized)
    {
        var (characters, errors) = PrintedPage.Compare(printed, recognized);
        Assert.That(errors, Is.LessThan(0.05 * characters), recognized);
    }

    [SupportedOSPlatform("linux")]
    private void InstallPlayer(string script)
    {
        File.SetUnixFileMode(Sandbox.Write("bin/pw-play", $"#!/bin/sh\n{script}\n"), UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        Sandbox.Variables["PATH"] = $"{Sandbox.PathOf("bin")}:/usr/bin:/bin";
    }

    private short[] Samples(string name)
    {
        using var wave = new WaveFileReader(Sandbox.PathOf(name));
        short[] samples = new short[wave.SampleCount];
        wave.ReadExactly(MemoryMarshal.AsBytes(samples.AsSpan()));
        return samples;
    }
}
