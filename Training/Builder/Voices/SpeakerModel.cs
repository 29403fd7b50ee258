using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Builder.Voices;

/// <summary>The shipped acoustic model, taught one more speaker. It renders the diphones that their recordings lack.</summary>
internal sealed class SpeakerModel
{
    private const float LearningRate = 0.0004f;

    /// <summary>This share of training repeats what the model already says, so that it keeps the sounds that the speaker never made.</summary>
    private const double RehearsedShare = 0.3;

    private const string OwnSlot = "new", English = InventoryGenerator.English;

    private readonly AcousticModel model;
    private readonly InventoryGenerator generator;
    private readonly DataFolder voiceData;
    private readonly string language;
    private readonly (int Own, int Accent) slots;
    private VoiceDesign own;

    public SpeakerModel(DataFolder voiceData, string language, Speaker speaker)
    {
        (this.voiceData, this.language, Speaker) = (voiceData, language, speaker);
        model = AcousticModel.Load(voiceData.Subfolder(VoiceLibrary.VoicesFolder).PathOf(AcousticModel.FileName));
        generator = new InventoryGenerator(model, voiceData);
        slots = (model.SlotOf(OwnSlot), model.SlotOf(AcousticModel.AccentOf(language)));
        own = new VoiceDesign(speaker, model.BlendOf(OwnSlot, language), new Spread([]));
    }

    public Speaker Speaker { get; }

    /// <summary>Gives each candidate its example, and trains on them.</summary>
    public void Learn(List<Candidate> candidates, BuildLog log)
    {
        const string Stage = "Learning the speaker's voice";
        log.Progress(Stage, 0);
        var examples = new List<DiphoneExample>();
        foreach (var candidate in candidates)
        {
            PhoneLabel[] first = Parts(candidate.First), second = Parts(candidate.Second);
            candidate.Example = DiphoneExamples.Cut(candidate.Take.Frames, [first[^1], second[0]], Speaker, slots).FirstOrDefault();
            var glide = DiphoneExamples.Cut(candidate.Take.Frames, candidate.Take.Labels.Length > 2 ? second : [], Speaker, slots);
            examples.AddRange(glide.Append(candidate.Example).OfType<DiphoneExample>());
        }

        if (examples.Count == 0)
            throw new InvalidDataException("No sound in the recordings is of a length that speech has. Check their texts or labels.");

        // A voice needs its rare diphones as much as its common ones.
        DiphoneExample[][] byDiphone = [.. examples.GroupBy(example => (example.Context.First, example.Context.Second)).Select(alike => alike.ToArray())];
        var rehearsed = Rehearsal();
        DiphoneExample Draw(Random random)
        {
            if (random.NextDouble() < RehearsedShare)
                return rehearsed[random.Next(rehearsed.Count)];
            IReadOnlyList<DiphoneExample> pool = random.Next(3) == 0 ? byDiphone[random.Next(byDiphone.Length)] : examples;
            return pool[random.Next(pool.Count)];
        }

        // Each example is seen some eight times; more would learn its accidents.
        model.Train(Draw, Math.Clamp(examples.Count / 16, 40, 800), LearningRate, (done, _) => log.Progress(Stage, done));
        own = own with { Spread = Spread.Measure(model, examples, own.Blend) };
    }

    /// <summary>How the speaker says each diphone with care, coded as an example is.</summary>
    public IEnumerable<float[]> Typical(IEnumerable<DiphoneContext> diphones) =>
        model.Predict(diphones.Select(diphone => (diphone with { Semitones = 0, Decibels = own.Effort }, own.Blend)));

    /// <summary>How loud the generated voice is in the middle of each phone, in dB from full scale.</summary>
    public Dictionary<Phone, float> Levels(IReadOnlyList<Phone> phones)
    {
        var pairs = phones.SelectMany(phone => phones.Where(other => other != Phone.Silence && other.IsVowel != phone.IsVowel).DefaultIfEmpty(phone).Select(other => (other, phone))).ToList();
        return pairs.Zip(generator.RendererFor(language, own).Render(pairs), (pair, halves) => (pair.phone, Level: Envelope.Power(halves.Entering.Frames[^1])))
            .GroupBy(level => level.phone).ToDictionary(alike => alike.Key, alike => alike.Average(level => level.Level));
    }

    public ModelFileWriter Generate(VoiceHeader header) =>
        generator.Generate(header, own, own with { Blend = model.BlendOf(English, English) });

    /// <summary>The model knows a diphthong as its two vowels.</summary>
    private static PhoneLabel[] Parts(PhoneLabel label) => label.Phone.Parts is [var first, var second]
        ? [new PhoneLabel(first, label.Start, label.Middle), new PhoneLabel(second, label.Middle, label.End)]
        : [label];

    private List<DiphoneExample> Rehearsal()
    {
        var random = new Random(3);
        float Seconds() => 0.025f + 0.05f * random.NextSingle();
        IEnumerable<DiphoneExample> Rehearse(IReadOnlyList<Phone> phones, string speaker, string accent)
        {
            var diphones =
                phones.SelectMany(_ => phones, (first, second) => new DiphoneContext(first, second, Seconds(), Seconds(), 0, own.Effort))
                .ToList();
            float[] blend = model.BlendOf(speaker, accent);
            return diphones.Zip(model.Predict(diphones.Select(diphone => (diphone, blend))), (diphone, coded) => new DiphoneExample(
                diphone, model.SlotOf(speaker), model.SlotOf(AcousticModel.AccentOf(accent)),
                Array.ConvertAll(coded, value => (Half)value)));
        }

        Phone[] plain = [.. InventoryGenerator.PhonesOf(voiceData, language).Phones.Where(phone => !phone.IsDiphthong)];
        return
        [
            .. Rehearse(InventoryGenerator.PhonesOf(voiceData, English).Phones, English, English),
            .. Rehearse(plain, AcousticModel.AccentOf(language), language),
        ];
    }
}
