using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.Contrasts;
using SapiVoices.Trainers.Judging;
using static SapiVoices.Synth.Tests.Spoken;

namespace SapiVoices.Synth.Tests;

/// <summary>The distinctions that carry words, measured in the audio.</summary>
internal sealed class ContrastTests
{
    private static readonly string[] Voices = ["km-male", "km-female", "th-male", "th-female"];

    [Test]
    public void AspiratedStopsDelayVoicing([ValueSource(nameof(Voices))] string voice, [Values("p", "t", "k")] string stop) =>
        Assert.That(Meter(voice).VoiceOnsetTime(stop + "ʰ") - Meter(voice).VoiceOnsetTime(stop), Is.GreaterThanOrEqualTo(40));

    [Test]
    public void LongVowelsLastLonger([ValueSource(nameof(Voices))] string voice, [Values("a", "i", "u")] string vowel)
    {
        var lengths = Meter(voice).VowelLengths([vowel + "ː", vowel]);
        Assert.That(lengths[0] / lengths[1], Is.GreaterThanOrEqualTo(1.7));
    }

    [Test]
    public void ThaiTonesAreToldApartInSentences([Values("th-male", "th-female")] string voice)
    {
        string[] sentences =
        [
            "แม่ไปซื้อข้าวสารที่ร้านใกล้บ้าน", "น้องสาวของฉันชอบอ่านหนังสือเก่า", "หมาสีขาววิ่งไล่แมวอยู่หลังวัด", "พ่อขับรถไปส่งลูกสองคนทุกเช้า",
            "เขาถามว่าไก่ย่างร้านนี้ขายดีไหม", "ฝนตกหนักจนน้ำท่วมถนนหน้าบ้าน", "ป้าใส่เสื้อสีฟ้าไปหาหมอเมื่อวาน", "ครูสอนให้เด็กเขียนชื่อของตัวเอง",
            "ม้าสามตัวกินหญ้าอยู่ริมแม่น้ำ", "พรุ่งนี้เราจะไปเที่ยวภูเขาแต่เช้า", "ยายนั่งเล่าเรื่องเก่าให้หลานฟัง", "เสือใหญ่นอนหลับอยู่ใต้ต้นไม้สูง",
        ];
        var (share, count) = Meter(voice).TonesToldApart(sentences, new Transcriber(DataFolder.BesideProgram, EmptyUserFolder));
        Assert.That(count, Is.GreaterThan(80));
        Assert.That(share, Is.GreaterThanOrEqualTo(0.9));
    }

    [Test]
    public void ToneMarksGiveRisingLowAndFallingContours([Values(1, 2.5)] double rate)
    {
        float[] Contour(string word) => [.. Say("th", word, speech => speech.Rate = rate).Pitch.Where(hertz => hertz > 0).Select(hertz => 12 * MathF.Log2(hertz))];
        float[] rising = Contour("เสือ"), low = Contour("เสื่อ"), falling = Contour("เสื้อ");
        Assert.That(rising[^2] - rising.Min(), Is.GreaterThan(2));
        Assert.That(falling.Max() - falling[^2], Is.GreaterThan(2));
        Assert.That(falling.Average() - low.Average(), Is.GreaterThan(4));
    }

    [Test]
    public void KhmerClustersAreAspiratedAndFinalsUnreleased() => Assert.That(
        Say("km", "ខ្មែរក្រក", speech => speech.ReportsPhonemes = true).OfKind(SpeechEventKind.Phoneme).Select(phone => phone.Name).Where(name => name[0] == 'k'),
        Is.EqualTo(new[] { "kʰ", "k", "k̚" }));

    [TestCase("km", "ទឹក")]
    [TestCase("th", "ปิด")]
    public void AShortWordAloneIsOneVoicedSyllableWithNoFinalBurst(string voice, string word)
    {
        var spoken = Say(voice, word, speech => speech.ReportsPhonemes = true);
        long end = spoken.OfKind(SpeechEventKind.Phoneme).Single(phone => phone.Name == "_").Sample;
        Assert.That(spoken.Pitch.Count(hertz => hertz > 0) * SpeechFrames.StepSeconds, Is.InRange(0.07, 0.2));
        Assert.That(spoken.Slice(end - spoken.SampleRate / 70, spoken.Samples.Length).Rms, Is.LessThan(spoken.Rms / 16));
    }

    [Test]
    public void ImplosivesAreVoicedThroughTheirClosure([Values("km-male", "km-female")] string voice, [Values("ɓ p", "ɗ t")] string pair)
    {
        double LateClosureLevel(string stop)
        {
            var spoken = Say(voice, [new Fragment(FragmentKind.Phonemes, "?".AsMemory()) { Substitute = $"m aː . ˈ {stop} aː" }], speech => speech.ReportsPhonemes = true);
            long vowel = spoken.OfKind(SpeechEventKind.Phoneme)[3].Sample;
            return 20 * Math.Log10(spoken.Slice(vowel - spoken.SampleRate * 50 / 1000, vowel - spoken.SampleRate * 25 / 1000).Rms);
        }

        Assert.That(LateClosureLevel(pair[..1]) - LateClosureLevel(pair[2..]), Is.GreaterThan(15));
    }

    [Test]
    public void KhmerOpenVowelsLieApart([Values("km-male", "km-female")] string voice)
    {
        float SecondFormant(string vowel)
        {
            var (frames, labels) = Analyzed(voice, $"ˈ t {vowel} t");
            var middle = frames.Between(labels[1].Middle - 0.03f, labels[1].Middle + 0.03f).Select(frames.Decoded().ElementAt);
            return Formants.Of(Envelope.Mean(middle), voice == "km-male" ? 5000 : 5800).Value.Second;
        }

        Assert.That(SecondFormant("aː") - SecondFormant("ɑː"), Is.InRange(300, 700));
    }

    [Test]
    public void AKhmerFinalHIsAFaintBreath([Values("km-male", "km-female")] string voice)
    {
        var (frames, labels) = Analyzed(voice, "ˈ t a h . ˈ t aː");
        float Level(PhoneLabel label) => frames.Between(label.Middle, label.End).Average(frame => frames.Loudness[frame]);
        Assert.That(Level(labels[1]) - Level(labels[2]), Is.GreaterThan(8));
    }

    [Test]
    public void AKhmerRIsTapped([Values("km-male", "km-female")] string voice)
    {
        var (frames, labels) = Analyzed(voice, "m aː . ˈ r aː");
        float vowel = frames.Between(labels[3].Start, labels[3].End).Max(frame => frames.Loudness[frame]);
        Assert.That(vowel - frames.Between(labels[2].Start, labels[2].End).Min(frame => frames.Loudness[frame]), Is.GreaterThan(10));
    }

    [TestCase("km", "អ្នកទៅផ្សារ", "។")]
    [TestCase("si", "ඔයා ගෙදර යනවා", ".")]
    [TestCase("mk", "Ти одиш дома", ".")]
    [TestCase("th", "คุณจะไปโรงเรียน", ".")]
    public void QuestionsAndContinuationsEndHigherThanStatements(string voice, string words, string stop)
    {
        double End(string text) => 12 * Math.Log2(Say(voice, text).Pitch.Where(hertz => hertz > 0).TakeLast(12).Average());
        Assert.That(End(words + "?") - End(words + stop), Is.GreaterThan(1.5));
        Assert.That(End(words + ",") - End(words + stop), Is.GreaterThan(0.5));
    }

    [Test]
    public void MacedonianWhQuestionsFall()
    {
        float[] voiced = [.. Say("mk", "Каде живее твојата мајка?").Pitch.Where(hertz => hertz > 0)];
        Assert.That(12 * Math.Log2(voiced.Take(25).Average() / voiced.TakeLast(12).Average()), Is.GreaterThan(3));
    }

    private static (SpeechFrames Frames, List<PhoneLabel> Labels) Analyzed(string voice, string ipa)
    {
        var utterance = Utterance.Of(Library.Load(voice), new Fragment(FragmentKind.Phonemes, "?".AsMemory()) { Substitute = ipa });
        return (SpeechFrames.Analyze(utterance.ToRecording()), utterance.Labels);
    }

    private static ContrastMeter Meter(string voice) => new(Library.Load(voice), ContrastMeter.OwnTracker);
}
