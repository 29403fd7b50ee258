using System.Globalization;
using SapiVoices.Builder.Acoustics;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Acoustics;

/// <summary>The settings of one shipped voice in one language, from voices.txt. See docs/training.md.</summary>
internal sealed class VoiceRecipe(string settings)
{
    private const string LoanMark = "blend/";

    /// <summary>A later setting replaces an earlier one.</summary>
    private readonly Dictionary<string, string> values = settings.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(setting => setting.Split('=')).GroupBy(setting => setting[0]).ToDictionary(alike => alike.Key, alike => alike.Last()[1]);

    public static DataFolder Folder { get; } = new(Path.Combine("Training", "Trainers", "Acoustics"));

    public string Speaker => values["speaker"];

    public float Pitch => Number(values["pitch"]);

    public VoiceDesign Design(TrainingContext context, AcousticModel model, string language)
    {
        float Setting(string name, float otherwise) => values.TryGetValue(name, out string? text) ? Number(text) : otherwise;
        float[] Blend(string shares) =>
            model.Blend(shares.Split(',').Select(share => share.Split(':')).Select(share => (share[0], Number(share[1]))));
        var (speaker, spread) = AcousticTraining.LoadSpeaker(context, Speaker);
        var design = new VoiceDesign(speaker, Blend(values["blend"]), spread);
        design = design with
        {
            Variance = Setting("variance", design.Variance),
            Contrast = Setting("contrast", design.Contrast),
            Breathiness = Setting("breathiness", design.Breathiness),
            Care = Setting("care", design.Care),
            Effort = Setting("effort", design.Effort),
            TapDepth = Setting("tap", design.TapDepth),
            ConsonantBoost = Setting("consonants", design.ConsonantBoost),
            Treble = Setting("treble", design.Treble),
            Sibilance = Setting("sibilance", design.Sibilance),
            Loans = (
                from setting in values
                where language != InventoryGenerator.English && setting.Key.StartsWith(LoanMark, StringComparison.Ordinal)
                from symbol in setting.Key[LoanMark.Length..].Split(',')
                select (Phone.Parse(symbol), Blend(setting.Value))).ToDictionary(),
        };

        // Formants are moved before the vocal tract is scaled.
        var unscaled = design with { Speaker = speaker with { FormantScale = 1 } };
        var renderer = new InventoryGenerator(model, new DataFolder(context.VoiceData)).RendererFor(language, unscaled);
        return design with
        {
            Speaker = speaker with { FormantScale = Setting("formants", speaker.FormantScale) },
            StandIns = StandIns.Of(language).For(renderer),
        };
    }

    private static float Number(string text) => float.Parse(text, CultureInfo.InvariantCulture);
}
