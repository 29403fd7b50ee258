using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Prompts;
using SapiVoices.Builder.Reports;
using SapiVoices.Builder.Voices;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Recorded;
using SapiVoices.Trainers.Judging;

namespace SapiVoices.Training.Tests.Builder;

/// <summary>Builds one voice from sentences that a shipped voice speaks at uneven levels, with a few bad recordings among them.</summary>
internal sealed class BuiltVoiceTests
{
    private const string Heard = "Мама ми дава лимон и малина.", Markup = "<b>мала</b> маса";

    private static readonly string[] Sentences =
    [
        Heard, "Децата си играат под оревот.", "Возот тргнува во седум часот.", "Тој ги заборави клучевите на масата.", "Цела ноќ врнеше силен дожд.",
        "Сестра ми работи во болница.", "Затвори ја вратата пред да излезеш.", "Ќе се видиме следната недела.", "Мајка ми купи риба на пазар.",
        "Лимонот и малината се на масата.", "Дали сакаш да ручаш со мене?", "Денес времето е многу убаво.", "Ана ни дава млеко и мед.", "Нема никого дома.",
    ];

    private readonly Dictionary<TimeScaling, Voice> voices = [];
    private string folder;
    private VoiceLibrary library;
    private Voice speaker;
    private Survey survey;

    [OneTimeSetUp]
    public void Build()
    {
        folder = Directory.CreateTempSubdirectory("sapivoices").FullName;
        library = new VoiceLibrary(userFolder: folder);
        speaker = library.Load("mk-male");
        byte[] Say(string text, float gain) => new Recording([.. new float[3000], .. Speak(speaker, text).Samples.Select(sample => gain * sample), .. new float[3000]], speaker.SampleRate).ToWave();
        (string Text, byte[] File)[] recordings =
        [
            .. Sentences.Select((text, i) => (text, Say(text, i % 2 == 0 ? 0.2f : 0.8f))),
            ("Мајка ми дава риба.", Clip(Say("Мајка ми дава риба.", 1))),
            (Markup, "not a sound"u8.ToArray()),
            ("Тишина.", new Recording(new float[16000], 16000).ToWave()),
            ("Шест чешли се скршија.", Say("Ана мие лимон во вино.", 0.5f)),
        ];
        var prompts = new PromptList(folder, "mk", []).With(recordings.Select(recording => (recording.Text, "")));
        prompts.Save();
        foreach (var (prompt, (_, file)) in prompts.Items.Zip(recordings))
            AtomicFile.Write(prompts.RecordingOf(prompt), stream => stream.Write(file));

        var log = new BuildLog(_ => { });
        survey = Survey.Of(new SurveyOptions(folder), DataFolder.BesideProgram, folder, log);
        foreach (var scaling in Enum.GetValues<TimeScaling>())
        {
            string path = Path.Combine(folder, $"{scaling}.voice");
            VoiceAssembler.Assemble(survey, new VoiceChoices { Scaling = scaling }, log).Save(path);
            voices[scaling] = library.Load(path);
        }
    }

    [OneTimeTearDown]
    public void Delete() => Scratch.Delete(folder);

    [Test]
    public void BadRecordingsAreNamedAndSkipped() => Assert.That(survey.Skipped.Select(skipped => skipped.Id), Is.EqualTo(new[] { "0016", "0017", "0018" }));

    [Test]
    public void TheAlignerFindsTheBoundariesThatWereSpoken()
    {
        var spoken = Utterance.Of(speaker, Sentences[1]).Labels.FindAll(label => label.Phone != Phone.Silence);
        var found = survey.Candidates.First(candidate => candidate.Take.Id == "0002").Take.Labels.Where(label => label.Phone != Phone.Silence);

        Assert.That(spoken.Zip(found, (truth, label) => Math.Abs(label.End - 3000f / speaker.SampleRate - truth.End)).Average(), Is.LessThan(0.015));
    }

    [Test]
    public void TheVoiceHasTheSpeakersGenderPitchAndSeveralCandidates()
    {
        var inventory = (RecordedInventory)voices[TimeScaling.Psola].Inventory;

        Assert.That(inventory.Header.Gender, Is.EqualTo(VoiceGender.Male));
        Assert.That(inventory.Header.Pitch, Is.EqualTo(speaker.Inventory.Header.Pitch).Within(12).Percent);
        Assert.That(inventory.Candidates(Phone.Parse("m"), Phone.Parse("a")), Has.Count.GreaterThan(1));
    }

    [Test]
    public void ItSoundsLikeTheSpeakerAtAnEvenLevel([Values] TimeScaling scaling, [Values(0, 1)] int sentence)
    {
        Recording original = Speak(speaker, Sentences[sentence]), built = Speak(voices[scaling], Sentences[sentence]);

        Assert.That(Scratch.Decibels(built.Samples), Is.EqualTo(Scratch.Decibels(original.Samples)).Within(3));
        Assert.That(Distortion(built, original), Is.LessThan(0.6 * Distortion(Speak(voices[scaling], Sentences[5]), original)));
    }

    [Test]
    public void ItTakesThePitchAskedFor([Values] TimeScaling scaling, [Values(0.7, 1.5)] double pitch)
    {
        float Median(double factor) => UnitJudge.Median(PitchTracker.Track(
            Utterance.Of(voices[scaling], new Fragment(Heard) { Style = new SpeechStyle { Pitch = factor } }).ToRecording(), 0.01f).Where(hertz => hertz > 0));

        Assert.That(Median(pitch) / Median(1), Is.EqualTo(pitch).Within(4).Percent);
    }

    [Test]
    public void AnyRateKeepsItsLevelAndRepeatsExactly([Values] TimeScaling scaling, [Values(0.2, 3, 10)] double rate)
    {
        Recording normal = Speak(voices[scaling], Sentences[3]), changed = Speak(voices[scaling], Sentences[3], rate);

        Assert.That(changed.Seconds * rate, Is.EqualTo(normal.Seconds).Within(8).Percent);
        Assert.That(Scratch.Decibels(changed.Samples), Is.EqualTo(Scratch.Decibels(normal.Samples)).Within(5));
        Assert.That(Speak(voices[scaling], Sentences[3], rate).Samples.SequenceEqual(changed.Samples));
    }

    [TestCase("Ѕвезда, џуџе и ѓеврек")]
    [TestCase("Open the window")]
    public void ItSaysWhatWasNeverRecorded(string text)
    {
        var said = Utterance.Of(voices[TimeScaling.Psola], text);
        var vowels = said.Labels.Where(label => label.Phone.IsVowel).Select(label => Scratch.Decibels(said.ToRecording().Slice(label.Start, label.End).Samples));
        Assert.That(vowels, Is.Not.Empty.And.All.GreaterThan(-35));
    }

    [Test]
    public void ItSpeaksAtAnotherVoicesSampleRate([Values] TimeScaling scaling)
    {
        string hostPath = Path.Combine(folder, $"host-{scaling}.voice");
        survey.Model.Generate(survey.Header with { SampleRate = 16000 }).Save(hostPath);
        var host = library.Load(hostPath);
        Assert.That(host.SampleRate, Is.Not.EqualTo(voices[scaling].SampleRate));
        string name = $"guest-{scaling}";
        new VoiceShelf(DataFolder.BesideProgram, folder).Install(voices[scaling].Info.Path, name, replace: false);

        var guest = Utterance.Of(host, new Fragment(Heard) { Style = new SpeechStyle { Voice = name } }).ToRecording();

        Recording own = Speak(voices[scaling], Heard);
        Assert.That(Distortion(guest.Resample(own.SampleRate), own), Is.LessThan(0.5 * Distortion(Speak(voices[scaling], Sentences[5]), own)));
    }

    [Test]
    public void TheReportNamesWhatToRecordAgainAndKeepsTextAsText()
    {
        string path = Path.Combine(folder, "check.html");
        new CheckReport(survey, new Findings(survey)).Save(path);

        Assert.That(Regex.Replace(File.ReadAllText(path), "(base64,.{5})[^\"]*", "$1"), Does.Contain("--again 16 17 18 15").And.Contain("&lt;b&gt;").And.Not.Contain(Markup)
            .And.Contain("too loud").And.Contain("data:audio/wav;base64,UklGR").And.Contain("data:image/png;base64,iVBOR"));
    }

    [Test]
    public void ARefusedInstallLeavesTheInstalledVoiceAlone()
    {
        var shelf = new VoiceShelf(DataFolder.BesideProgram, folder);
        string good = voices[TimeScaling.Psola].Info.Path, cut = Path.Combine(folder, "cut.voice"), installed = shelf.Install(good, "mk-mine", replace: false);
        File.WriteAllBytes(cut, File.ReadAllBytes(good)[..100_000]);

        Assert.That(() => shelf.Install(cut, "mk-mine", replace: true), Throws.TypeOf<VoiceDataException>());
        Assert.That(() => shelf.Install(voices[TimeScaling.Oscillator].Info.Path, "mk-mine", replace: false), Throws.TypeOf<IOException>());
        Assert.That(File.ReadAllBytes(installed).SequenceEqual(File.ReadAllBytes(good)));
        Assert.That(new VoiceLibrary(userFolder: folder).Voices.Select(voice => voice.Name), Does.Contain("mk-mine"));
    }

    [Test]
    public void ShippedAndUnsafeNamesAreRefused([Values("mk-male", "MK", "../outside", "")] string name) =>
        Assert.That(() => new VoiceShelf(DataFolder.BesideProgram, folder).Install(voices[TimeScaling.Psola].Info.Path, name, replace: true), Throws.ArgumentException);

    /// <summary>Puts three samples in the middle of a WAV file at full scale.</summary>
    private static byte[] Clip(byte[] file)
    {
        MemoryMarshal.Cast<byte, short>(file.AsSpan()).Slice(file.Length / 4, 3).Fill(short.MaxValue);
        return file;
    }

    private static Recording Speak(Voice voice, string text, double rate = 1) => Utterance.Of(voice, text, rate).ToRecording();

    private static double Distortion(Recording one, Recording other) => Trainers.Building.SoundDistance.Between(one, other);
}
