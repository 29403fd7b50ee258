using System.Globalization;
using SapiVoices.Builder.Acoustics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Trainers.Acoustics;

/// <summary>Generates the shipped voices from the recipes in voices.txt.</summary>
internal static class VoiceGeneration
{
    private static readonly DataFolder Recipes = new(Path.Combine("Training", "Trainers", "Acoustics"));

    [TrainingTask("train-voices-3-inventories", "Generates every voice's diphones from the acoustic model [NAME...]")]
    public static void Generate(TrainingContext context)
    {
        var model = AcousticModel.Load(AcousticTraining.ModelPath(context));
        var voiceData = new DataFolder(context.VoiceData);
        foreach (string[] row in Recipes.ReadTable("voices.txt", 3).Where(row => context.Arguments.Count == 0 || context.Arguments.Contains(row[0])))
        {
            Dictionary<string, string> own = Settings(row[1]), english = new(own);
            foreach (var (key, value) in Settings(row[2]))
                english[key] = value;

            var corpus = Corpus.Of(own["speaker"]);
            string credits = $"Generated, in the timbre of: {corpus.Credit}. The model was also trained on: {string.Join("; ", Corpus.All.Except([corpus]).Select(other => other.Credit))}.";
            var header = new VoiceHeader(row[0].Split('-')[0], corpus.Gender!.Value, corpus.SampleRate, Number(own["pitch"]), credits);
            new InventoryGenerator(model, voiceData).Generate(header, Design(context, model, own), Design(context, model, english))
                .Save(voiceData.Subfolder(VoiceLibrary.VoicesFolder).PathOf(row[0] + VoiceHeader.FileExtension));
            Console.WriteLine($"{row[0]}: generated");
        }
    }

    private static Dictionary<string, string> Settings(string column) =>
        column.Split(' ').Select(setting => setting.Split('=')).ToDictionary(setting => setting[0], setting => setting[1]);

    private static float Number(string text) => float.Parse(text, CultureInfo.InvariantCulture);

    private static VoiceDesign Design(TrainingContext context, AcousticModel model, Dictionary<string, string> settings)
    {
        float Setting(string name, float otherwise) => settings.TryGetValue(name, out string? text) ? Number(text) : otherwise;
        var speaker = AcousticTraining.LoadSpeaker(context, settings["speaker"]);
        var weights = settings["blend"].Split(',').Select(share => share.Split(':')).ToDictionary(share => share[0], share => Number(share[1]));
        var design = new VoiceDesign(speaker with { FormantScale = Setting("formants", speaker.FormantScale) }, [.. model.Speakers.Select(name => weights.GetValueOrDefault(name))]);
        return design with
        {
            Sharpness = Setting("sharpness", design.Sharpness),
            Breathiness = Setting("breathiness", design.Breathiness),
            Care = Setting("care", design.Care),
            Effort = Setting("effort", design.Effort),
            TapDepth = Setting("tap", design.TapDepth),
            ConsonantBoost = Setting("consonants", design.ConsonantBoost),
        };
    }
}
