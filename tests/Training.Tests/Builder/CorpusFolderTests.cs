using System.Text;
using SapiVoices.Builder.Corpora;

namespace SapiVoices.Training.Tests.Builder;

internal sealed class CorpusFolderTests : ScratchFixture
{
    private const string LongTextGrid = """
        File type = "ooTextFile"
        Object class = "TextGrid"

        xmin = 0
        xmax = 1
        tiers? <exists>
        size = 2
        item []:
            item [1]:
                class = "IntervalTier"
                name = "words"
                xmin = 0
                xmax = 1
                intervals: size = 1
                intervals [1]:
                    xmin = 0
                    xmax = 1
                    text = "a ""quoted"" 7 word"
            item [2]:
                class = "IntervalTier"
                name = "phones"
                xmin = 0
                xmax = 1
                intervals: size = 3
                intervals [1]:
                    xmin = 0
                    xmax = 2.5e-1
                    text = ""
                intervals [2]:
                    xmin = 0.25
                    xmax = 0.5
                    text = "ʃ"
                intervals [3]:
                    xmin = 0.5
                    xmax = 1
                    text = "a:"
        """;

    private const string ShortDiphoneGrid = """
        File type = "ooTextFile"
        Object class = "TextGrid"
        0 1 <exists> 2
        "IntervalTier" "diphones" 0 1 3
        0 0.2 "" 0.2 0.6 "m-a" 0.6 1 ""
        "TextTier" "boundaries" 0 1 1
        0.3 ""
        """;

    [TestCase("wavs/one.wav", "metadata.csv", "one|Text 1|текст\n")]
    [TestCase("wavs/khm_0308_77.wav", "line_index.tsv", "khm_0308_77\t\tтекст\r\n")]
    [TestCase("data/0a/0a1.flac", "utt_spk_text.tsv", "0a1\tb2\tтекст\n")]
    [TestCase("sin_2241_03.wav", "si_lines.txt", "( sin_2241_03 \" текст \" )\n")]
    [TestCase("clips/common_1.mp3", "validated.tsv", "client_id\tpath\tsentence_id\tsentence\tup_votes\nf00\tcommon_1.mp3\t9\tтекст\t2\n")]
    [TestCase("audio/one.opus", "index.tsv", "one\tтекст\n")]
    [TestCase("take.1.WAV", "take.1.txt", "\uFEFFтекст\n")]
    [TestCase("wav/0002.wav", "prompts.tsv", "SapiVoices prompts\t1\tmk\n0001\tдруг\n0002\tтекст\n")]
    public void EachLayoutPairsTheRecordingWithItsText(string audio, string list, string contents)
    {
        Write(audio, "");
        Write(list, contents);

        var corpus = Open();

        Assert.That(corpus.Entries.Select(entry => (entry.Text, Path.GetFullPath(corpus.AudioOf(entry)))), Is.EqualTo(new[] { ("текст", Path.GetFullPath(PathOf(audio))) }));
    }

    [TestCase(null, "b1 b2")]
    [TestCase("an", "a1")]
    public void OnlyOneSpeakerIsUsed(string? speaker, string expected)
    {
        Array.ForEach(["a1.mp3", "b1.mp3", "b2.mp3"], name => Write(name, ""));
        Write("validated.tsv", "client_id\tpath\tsentence\nana\ta1.mp3\tа\nbob\tb1.mp3\tб\nbob\tb2.mp3\tв\n");
        Assert.That(string.Join(' ', new CorpusFolder(Folder, new PhoneMap(), speaker).Entries.Select(entry => entry.Id)), Is.EqualTo(expected));
    }

    [Test]
    public void ATextGridInUtf16GivesItsPhoneTier()
    {
        Write("one.wav", "");
        File.WriteAllText(PathOf("one.TextGrid"), LongTextGrid, Encoding.BigEndianUnicode);
        Assert.That(Describe(Open()), Is.EqualTo("_ 0 0.25, ʃ 0.25 0.5, aː 0.5 1"));
    }

    [Test]
    public void ATextGridMayMarkJustADiphone()
    {
        Write("one.wav", "");
        Write("one.TextGrid", ShortDiphoneGrid);
        Assert.That(Describe(Open()), Is.EqualTo("m 0.2 0.3, a 0.3 0.6"));
    }

    [Test]
    public void ABrokenTextGridSpoilsOnlyItsOwnRecording()
    {
        Write("one.wav", "");
        Write("one.TextGrid", LongTextGrid[..400]);
        Write("two.TextGrid", LongTextGrid);
        Assert.That(Open().Entries.Select(entry => entry.Problem is null), Is.EqualTo(new[] { false, true }));
    }

    [Test]
    public void APhoneMapLetsOneSymbolServeAsSeveralPhonesOrNone()
    {
        Write("wav/d1.wav", "");
        Write("dic/x.est", "EST_File index\nNumEntries 3\nEST_Header_End\nl-# d1 0.1 0.2 0.3\nh-a d1 0.4 0.5 0.6\nQ-a d1 0.7 0.8 0.9\n");
        var map = PhoneMap.Read(Write("map.txt", "// a comment\nl\tl ɫ\nh\n"));

        Assert.That(Describe(new CorpusFolder(Folder, map, null)), Is.EqualTo("l 0.1 0.2, _ 0.2 0.3, ɫ 0.1 0.2, _ 0.2 0.3"));
        Assert.That(map.Unknown, Is.EqualTo(new[] { "Q" }));
    }

    [Test]
    public void AFolderWithoutTextsSaysWhatItNeeds()
    {
        Write("one.wav", "");
        Assert.That(Open, Throws.TypeOf<InvalidDataException>().With.Message.Contains("metadata.csv"));
    }

    private static string Describe(CorpusFolder corpus) =>
        string.Join(", ", corpus.Entries.Single().Stretches.SelectMany(stretch => stretch.Labels).Select(label => $"{label.Phone} {label.Start} {label.End}"));

    private CorpusFolder Open() => new(Folder, new PhoneMap(), null);
}
