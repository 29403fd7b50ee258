using SapiVoices.Builder.Acoustics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;
using SapiVoices.Trainers.Recordings;

namespace SapiVoices.Trainers.Acoustics;

/// <summary>Generates the shipped voices from the recipes in voices.txt.</summary>
internal static class VoiceGeneration
{
    private const int SampleRate = 22050;

    [TrainingTask("train-voices-3-inventories", "Generates every voice's diphones from the acoustic model [NAME...]")]
    public static void Generate(TrainingContext context)
    {
        foreach (string[] row in VoiceRecipe.Folder.ReadTable("voices.txt", 3))
        {
            if (context.Arguments.Count > 0 && !context.Arguments.Contains(row[0]))
                continue;
            Generate(context, row[0], new VoiceRecipe(row[1]), new VoiceRecipe($"{row[1]} {row[2]}"))
                .Save(Path.Combine(context.VoiceData, VoiceLibrary.VoicesFolder, row[0] + VoiceHeader.FileExtension));
            Console.WriteLine($"{row[0]}: generated");
        }
    }

    public static ModelFileWriter Generate(TrainingContext context, string name, VoiceRecipe own, VoiceRecipe english)
    {
        string language = name.Split('-')[0];
        bool restricted = Corpus.Of(language).Any(corpus => corpus.IsRestricted);
        var model = AcousticModel.Load(AcousticTraining.ModelPath(context, restricted));
        var timbre = Corpus.Of(own.Speaker.Split('-')[0]).ToList();
        var others = Corpus.All.Except(timbre).Where(corpus => restricted || !corpus.IsRestricted);
        string credits = $"Generated, in the timbre of: {Corpus.Credits(timbre)}. The model was also trained on: {Corpus.Credits(others)}.";
        var gender = name.EndsWith("-female", StringComparison.Ordinal) ? VoiceGender.Female : VoiceGender.Male;
        return new InventoryGenerator(model, new DataFolder(context.VoiceData)).Generate(
            new VoiceHeader(language, gender, SampleRate, own.Pitch, credits),
            own.Design(context, model, language),
            english.Design(context, model, InventoryGenerator.English));
    }
}
