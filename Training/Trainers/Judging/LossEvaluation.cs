using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Audio;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Trainers.Recordings;

namespace SapiVoices.Trainers.Judging;

/// <summary>Finds where a voice loses most beside a native speaker: in the renderer, the spectra, the durations or the pitch.</summary>
internal static class LossEvaluation
{
    private const int MostSentences = 20;

    [TrainingTask("evaluate-loss", "Rebuilds native sentences, swapping in our spectra, durations and pitch in turn [VOICE...]")]
    public static void Evaluate(TrainingContext context)
    {
        var (library, judges) = (new VoiceLibrary(context.VoiceData, context.Cache), new Judges(context));
        var transcriber = new Transcriber(new DataFolder(context.VoiceData), context.Cache);
        foreach (var voice in (context.Arguments.Count > 0 ? context.Arguments : ["th", "si"]).Select(library.Load))
        {
            string language = voice.Info.Language;
            var items = judges.Items($"ear-{language}-dev.tsv").DistinctBy(item => item[2]).ToDictionary(item => item[2]);

            // The front end may have changed since a clip was aligned.
            bool Matches(AlignedClip clip) => clip.Labels.Count(label => label.Phone != Phone.Silence)
                == transcriber.Words(clip.Clip.Text, language).Sum(word => word.Length);
            var clips = new AlignedCorpus(context).Load(language).Where(clip => items.ContainsKey(clip.Clip.Id) && Matches(clip))
                .Take(MostSentences).ToList();
            var meant = clips.ConvertAll(clip => items[clip.Clip.Id]);
            void Score(string name, List<Recording> sounds) =>
                Console.WriteLine($"{voice.Info.Name}, {name}: {judges.Ear(language, meant, sounds)}; {judges.Natural(sounds)}");

            Score("the recordings", clips.ConvertAll(clip => AudioFile.Read(clip.Clip.PathIn(context))));
            var rebuilder = new Rebuilder(library, voice);
            foreach (var ours in Enum.GetValues<Ours>())
                Score($"ours: {ours}",
                    clips.ConvertAll(clip => rebuilder.Rebuild(clip, transcriber.Phrases(clip.Clip.Text, language), ours)));
        }
    }
}
