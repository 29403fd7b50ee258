using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.Acoustics;
using SapiVoices.Trainers.Prosody;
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
