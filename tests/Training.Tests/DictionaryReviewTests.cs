using SapiVoices.Trainers;
using SapiVoices.Trainers.Khmer;
using SapiVoices.Trainers.Sinhala;
using SapiVoices.Trainers.Thai;

namespace SapiVoices.Training.Tests;

internal sealed class DictionaryReviewTests
{
    [TestCase("t ɨ k . ɗ oː h", "t ɨ k . ɗ ɑ h", "parts")]
    [TestCase("t ɨ k . ɗ oː h", "t ɨ k . ɗ uə h", null, Description = "The model does not bear the part out")]
    [TestCase("t ɨ k ɗ ɑ h", "t ɨ . k ɑː", "impossible")]
    public void AKhmerCompoundIsMendedOnlyOnASecondWitness(string entry, string guess, string? witness)
    {
        var readings = Readings(("ទឹក", "t ɨ k"), ("ដោះ", "ɗ ɑ h"), ("ទឹកដោះ", entry));
        var review = new KhmerReview(readings, new() { ["ទឹក"] = 1, ["ដោះ"] = 2 });
        var suspect = review.Suspects(word => word == "ទឹកដោះ" ? guess.Split(' ') : readings[word]).Single();
        Assert.That(suspect.Witness, Is.EqualTo(witness));
    }

    [Test]
    public void ASinhalaVowelIsMendedByTheOtherFormsOfItsStem()
    {
        var readings = Readings(("බලතල", "b a l ə t ə l ə"));
        Assert.That(Witness(), Is.Null);
        readings["බලතලය"] = "b a l ə t a l ə j ə".Split(' ');
        readings["බලතලට"] = "b a l ə t a l ə ʈ ə".Split(' ');
        Assert.That(Witness(), Is.Null, "a relative shares three phones after the vowel");
        readings["බලතලයට"] = "b a l ə t ə l ə j ə ʈ ə".Split(' ');
        readings["බලතලයක්"] = "b a l ə t a l ə j a k".Split(' ');
        Assert.That(Witness("බලතලයට"), Is.EqualTo("relatives"));

        string? Witness(string word = "බලතල") => new SinhalaReview(readings)
            .Suspects(other => other == word ? [.. readings[word][..5], "a", .. readings[word][6..]] : readings[other]).Single().Witness;
    }

    [TestCase("thon buri", 3)]
    [TestCase("thanaburi", 4)]
    [TestCase("chiang mai", 0)]
    public void ARomanisationShowsHowAThaiNameIsCut(string romanised, int syllables) =>
        Assert.That(PlaceNames.ToExample(new Place("ธนบุรี", romanised), 1)?.Readings[0].Path.Length ?? 0, Is.EqualTo(syllables));

    [Test]
    public void OnlyTheShippedEditionLearnsTheTestSplit()
    {
        var context = new TrainingContext("", "", "", []);
        Assert.That(Learned(null), Is.EqualTo(Enum.GetValues<Split>()));
        Assert.That(Learned(Split.Test), Is.EqualTo(new[] { Split.Train, Split.Development }));
        Assert.That(Learned(Split.Development), Is.EqualTo(new[] { Split.Train }));

        IEnumerable<Split> Learned(Split? scored) => Enum.GetValues<Split>().Where(new Edition(context, scored).Learns);
    }

    private static Dictionary<string, string[]> Readings(params (string Word, string Reading)[] entries) =>
        entries.ToDictionary(entry => entry.Word, entry => entry.Reading.Split(' '));
}
