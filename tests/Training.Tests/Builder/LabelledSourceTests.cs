using System.Globalization;
using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Corpora;
using SapiVoices.Builder.Voices;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Recorded;
using SapiVoices.Trainers.Judging;

namespace SapiVoices.Training.Tests.Builder;

/// <summary>The ways in which phones come to be labelled, beyond the plain sentences of <see cref="BuiltVoiceTests"/>.</summary>
internal sealed class LabelledSourceTests : ScratchFixture
{
    [Test]
    public void TextGridsAndTranscriptsBothGiveDiphthongsAndUnreleasedStops()
    {
        Record("th", "เสือกัดวัว", "aligned");
        Write("aligned.txt", "เสือกัดวัว");
        var labels = Record("th", "เมียรักลูก", "labelled").Labels;
        Write("labelled.TextGrid", string.Create(CultureInfo.InvariantCulture, $"\"ooTextFile\" \"TextGrid\" 0 9 <exists> 1 \"IntervalTier\" \"phones\" 0 9 {labels.Count} ")
            + string.Concat(labels.Select(label => string.Create(CultureInfo.InvariantCulture, $"{label.Start} {label.End} \"{label.Phone}\" "))));

        var survey = Survey.Of(new SurveyOptions(Folder) { Language = "th" }, DataFolder.BesideProgram, Folder, new BuildLog(_ => { }));
        VoiceAssembler.Assemble(survey, new VoiceChoices(), new BuildLog(_ => { })).Save(PathOf("th.voice"));

        Assert.That(survey.Candidates.Select(candidate => $"{candidate.First.Phone}-{candidate.Second.Phone}"), Is.SupersetOf(new[] { "s-ɯa", "a-t̚", "w-ua", "m-ia", "a-k̚" }));
        Assert.That(new VoiceLibrary(userFolder: Folder).Load(PathOf("th.voice")).Inventory, Is.TypeOf<RecordedInventory>());
    }

    [Test]
    public void ADiphoneCutInTheClosureOrAfterTheBurstLeavesFromNearTheBurst([Values(0.2f, 0.7f)] float cut)
    {
        var affricate = Record("mk", "мацата", "d1").Labels.Single(label => label.Phone.Manner == Manner.Affricate);
        float start = float.Lerp(affricate.Start, affricate.End, cut);
        Write("x.est", string.Create(CultureInfo.InvariantCulture, $"EST_File index\nEST_Header_End\nts-a d1 {start} {affricate.End} {affricate.End + 0.04f}\n"));

        var leaving = TakeLoader.Load(new CorpusFolder(Folder, new PhoneMap(), null), 1, new BuildLog(_ => { })).Single().Labels[0];

        Assert.That(leaving.End - leaving.Middle, Is.InRange(0.02, 0.08), "the friction between the burst and the vowel");
    }

    private Utterance Record(string voice, string text, string name)
    {
        var said = Utterance.Of(new VoiceLibrary(userFolder: Folder).Load(voice), text);
        File.WriteAllBytes(PathOf(name + ".wav"), said.ToRecording().ToWave());
        return said;
    }
}
