using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;
using SapiVoices.Trainers.Judging;
using SapiVoices.Trainers.Prosody;
using SapiVoices.Trainers.Recordings;
using static SapiVoices.Synth.Tests.Spoken;

namespace SapiVoices.Synth.Tests;

internal sealed class AcousticTrainingTests
{
    [Test]
    public void TheAlignerFindsWhereAVoicePutItsPhones()
    {
        var utterance = Utterance.Of(Library.Load("mk"), "Денес времето е убаво, а малите деца си играат со топка во паркот");
        var frames = SpeechFrames.Analyze(utterance.ToRecording());
        var features = AlignmentFeatures.Of(frames, Speaker.Measure([frames], VoiceGender.Male, utterance.SampleRate));
        var words = new Transcriber(DataFolder.BesideProgram, EmptyUserFolder).Words("Денес времето е убаво, а малите деца си играат со топка во паркот", "mk");
        var seed = PhoneModels.Load(DataFolder.BesideProgram.Subfolder("voices").PathOf(PhoneModels.FileName));

        var found = ForcedAligner.AlignAll([(features, words)], seed, rounds: 2)[0].Labels;
        var errors = found.Where(IsSound).Zip(utterance.Labels.Where(IsSound), (ours, truth) => Math.Abs(ours.End - truth.End)).Order().ToList();
        Assert.That(errors[errors.Count * 3 / 4], Is.LessThan(0.025));
        Assert.That(found.Count(label => !IsSound(label) && label.Seconds > 0.15), Is.EqualTo(1), "the pause at the comma");
    }

    [Test]
    public void TheNetworkLearnsWhatNoLinearModelCan()
    {
        var random = new Random(1);
        var network = new Network([6, 96, 32], random);
        float error = 0;
        for (int step = 0; step < 300; step++)
        {
            for (int row = 0; row < Network.Batch; row++)
            {
                float first = network.Input(row)[0] = 2 * random.Next(2) - 1, second = network.Input(row)[1] = 2 * random.Next(2) - 1;
                network.Target(row).Fill(first * second);
            }

            error = network.Learn(0.003f);
        }

        Assert.That(error, Is.LessThan(0.01));
    }

    [Test]
    public void TheShippedModelAndOtherLanguagesVoicesOweNothingToTheSinhalaRecordings()
    {
        var model = AcousticModel.Load(DataFolder.BesideProgram.Subfolder("voices").PathOf(AcousticModel.FileName));
        Assert.That(model.Knows("th-1"));
        Assert.That(model.Knows("si") || model.Knows(AcousticModel.AccentOf("si")), Is.False);
        foreach (string name in VoiceNames)
            Assert.That(Library.Load(name).Inventory.Header.Credits.Contains("Path Nirvana"), Is.EqualTo(name[..2] == "si"), name);
    }

    [TestCase(300, 2300)]
    [TestCase(600, 1800)]
    public void FormantsAreFoundAndMoved(float first, float second)
    {
        float[] formants = [first, second, 2800, 3600, 4500];
        static float Resonance(float hertz, float centre) =>
            -10 * MathF.Log10(MathF.Pow(1 - hertz * hertz / (centre * centre), 2) + MathF.Pow(120 * hertz / (centre * centre), 2));
        float[] frame = [.. Enumerable.Range(0, SpectralFrame.Knots).Select(knot => SpectralFrame.HertzAt(knot))
            .Select(hertz => formants.Sum(centre => Resonance(hertz, centre)) - 20 * MathF.Log10(1 + hertz / 100))];
        var found = Formants.Of(frame, 5000).Value;
        Assert.That(new[] { found.First, found.Second }, Is.EqualTo(new[] { first, second }).Within(8).Percent);

        new FormantShift(found, new Formants(1.2f * first, 0.85f * second)).Apply(frame, 1);
        var moved = Formants.Of(frame, 5000).Value;
        Assert.That(new[] { moved.First, moved.Second }, Is.EqualTo(new[] { 1.2f * first, 0.85f * second }).Within(10).Percent);
    }

    [Test]
    public void RidgeRegressionFitsWhatItSeesAndKeepsThePriorOfTheRest()
    {
        var regression = new RidgeRegression(3);
        for (int i = 0; i < 1000; i++)
            regression.Add([(0, 1), (1, i % 2)], 5 + 2 * (i % 2));
        Assert.That(regression.Solve([0, 0, 9], strength: 1), Is.EqualTo(new[] { 5.0, 2, 9 }).Within(0.02));
    }

    [TestCase("yue", "gwok3", "k w ɔː k̚")]
    [TestCase("yue", "jyu1", "j yː")]
    [TestCase("yue", "ngaai6", "ŋ aː j")]
    [TestCase("cmn", "qian1", "tɕʰ i ɛ n")]
    [TestCase("cmn", "si4", "s ɨː")]
    public void RomanisedSyllablesGiveTheirPhones(string language, string syllable, string phones) =>
        Assert.That(string.Join<Phone>(' ', Romanised.Phones(language, syllable)), Is.EqualTo(phones));

    private static bool IsSound(PhoneLabel label) => label.Phone != Phone.Silence;
}
