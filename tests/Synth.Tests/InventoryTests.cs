using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;
using static SapiVoices.Synth.Tests.Spoken;

namespace SapiVoices.Synth.Tests;

internal sealed class InventoryTests
{
    [TestCaseSource(typeof(Spoken), nameof(VoiceNames))]
    public void HoldsEveryDiphoneOfItsLanguageAndOfEnglish(string name)
    {
        var inventory = (SpectralInventory)Library.Load(name).Inventory;
        float[] frame = new float[SpectralFrame.Size];
        foreach (string language in new[] { name[..2], "en" })
        {
            var phones = InventoryGenerator.PhonesOf(DataFolder.BesideProgram, language).Phones;
            Assert.That(inventory.PhoneSets.Single(set => set.Language == language).Phones, Is.EquivalentTo(phones));
            foreach (var (first, vowel) in from first in phones from vowel in phones where vowel.IsVowel select (first, vowel))
            {
                var half = inventory.Find(language, first, vowel).Entering;
                inventory.Decode(half, half.FrameCount - 1, frame);
                if (Envelope.Power(frame) < -38 || frame[SpectralFrame.Knots] < 0.7f)
                    Assert.Fail($"{first}-{vowel} does not reach a loud, voiced vowel");
            }
        }
    }

    [Test]
    public void KhmerHasAtLeastThePublishedDiphones() =>
        Assert.That(Math.Pow(InventoryGenerator.PhonesOf(DataFolder.BesideProgram, "km").Phones.Count, 2), Is.GreaterThanOrEqualTo(2809));

    [TestCase("th", "ɓ", "b")]
    [TestCase("th", "p̚", "p")]
    [TestCase("mk", "aː", "a")]
    [TestCase("mk", "θ", "f")]
    [TestCase("si", "kʰ", "k")]
    [TestCase("en", "r", "ɹ")]
    public void AMissingPhoneFallsBackToItsNearest(string language, string missing, string nearest)
    {
        var set = InventoryGenerator.PhonesOf(DataFolder.BesideProgram, language);
        Assert.That(set.Phones[set.IndexOfNearest(Phone.Parse(missing))].Symbol, Is.EqualTo(nearest));
    }

    [Test]
    public void ForeignPhonesAreNeverSilent([Values("ʒ y", "ɣ ø", "θ ɒ")] string ipa) =>
        Assert.That(Say("th", [new Fragment(FragmentKind.Phonemes, "?".AsMemory()) { Substitute = ipa }]).Rms, Is.GreaterThan(0.02));
}
