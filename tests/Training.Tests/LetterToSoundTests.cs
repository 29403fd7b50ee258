using SapiVoices.Frontend.Learning;
using SapiVoices.Frontend.LetterToSound;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.Learning;
using SapiVoices.Trainers.LetterToSound;

namespace SapiVoices.Training.Tests;

/// <summary>Teaches the learner a made-up language: c is s before e or i, sh is one sound, x is two, and a final e is silent.</summary>
internal sealed class LetterToSoundTests
{
    private static readonly LetterToSoundOptions Small = new() { Slots = 100_000, Passes = 6 };

    [Test]
    public void ItReadsWordsThatItNeverSaw()
    {
        string[] words = Words(1200);
        var model = LetterToSoundTrainer.Train([.. words[..1000].Select(ToExample)], Small, PathOf("unseen"));
        Assert.That(words[1000..].Count(word => model.Read(new Spelling(word)).SequenceEqual(Reading(word))), Is.GreaterThanOrEqualTo(196));
    }

    [Test]
    public void TheAlignerGivesEachLetterItsOwnSounds()
    {
        Example[] examples = [ToExample("taxone"), .. Words(500).Select(ToExample)];
        Assert.That(ChunkAligner.Align(examples, 3)[0], Is.EqualTo(new[] { 1, 1, 2, 1, 1, 0 }));
    }

    [Test]
    public void AWeightyExceptionIsRemembered()
    {
        var exception = new Example(new Spelling("cetona"), ["k", "e", "t", "o", "n", "a"], Weight: 8);
        var model = LetterToSoundTrainer.Train([exception, .. Words(500).Select(ToExample)], Small, PathOf("exception"));
        Assert.That(model.Read(exception.Spelling), Is.EqualTo(exception.Symbols));
        Assert.That(model.Read(new Spelling("cina"))[0], Is.EqualTo("s"));
    }

    [Test]
    public void AHintDecidesWhatTheLettersCannot()
    {
        static Spelling Hinted(string word, int hint) => new(word, [.. word.Select(_ => hint)]);

        var examples = Words(200).SelectMany(word => new Example[]
        {
            new(Hinted(word, 0), Reading(word)),
            new(Hinted(word, 1), Array.ConvertAll(Reading(word), phone => phone == "t" ? "d" : phone)),
        });
        var model = LetterToSoundTrainer.Train([.. examples], Small, PathOf("hints"));
        Assert.That((model.Read(Hinted("tanoto", 0))[0], model.Read(Hinted("tanoto", 1))[0]), Is.EqualTo(("t", "d")));
    }

    [Test]
    public void TrainingTwiceGivesTheSameFile()
    {
        Example[] examples = [.. Words(200).Select(ToExample)];
        LetterToSoundTrainer.Train(examples, Small, PathOf("first"));
        LetterToSoundTrainer.Train(examples, Small, PathOf("second"));
        Assert.That(File.ReadAllBytes(PathOf("first")).SequenceEqual(File.ReadAllBytes(PathOf("second"))), Is.True);
    }

    [Test]
    public void SavedWeightsAreTheMeanOverTraining()
    {
        uint[] early = [FeatureHash.Mix(1, 1)], late = [FeatureHash.Mix(1, 2)];
        var perceptron = new AveragedPerceptron(10_000);
        perceptron.Update(early, 2);
        for (int example = 0; example < 1000; example++)
        {
            if (example == 750)
                perceptron.Update(late, -2, choice: 3);
            perceptron.NextExample();
        }

        var writer = new ModelFileWriter("test", 1);
        perceptron.Write(writer);
        writer.Save(PathOf("mean"));
        using var file = ModelFile.Open(PathOf("mean"), "test", 1);
        var weights = QuantisedWeights.Read(file);
        float[] row = new float[WeightTable.Block];
        weights.ScoreRow(late, row);
        Assert.That(new[] { weights.Sum(early), row[3], row[2] }, Is.EqualTo(new[] { 2, -0.5f, 0 }).Within(0.02f));
    }

    // Models stay mapped until the process ends, so they go in the build's output rather than a folder that we would delete.
    private static string PathOf(string name) => Path.Combine(TestContext.CurrentContext.WorkDirectory, name + ".model");

    private static Example ToExample(string word) => new(new Spelling(word), Reading(word));

    private static string[] Reading(string word) =>
        [.. word.Replace("ce", "se").Replace("ci", "si").Replace('c', 'k').Replace("sh", "ʃ").Replace("x", "ks").TrimEnd('e').Select(phone => phone.ToString())];

    private static string[] Words(int count)
    {
        var random = new Random(1);
        string[] syllables = [.. from onset in "c t n m sh x".Split(' ') from vowel in "aeio" select onset + vowel];
        return [.. Enumerable.Range(0, 4 * count).Select(_ => string.Concat(random.GetItems(syllables, random.Next(2, 5)))).Distinct().Take(count)];
    }
}
