using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Recordings;

/// <summary>One recording. <paramref name="Reader"/> is empty where the corpus does not say who speaks.</summary>
internal sealed record Clip(Corpus Corpus, string Id, string Text, string Reader, SpeechFrames Frames)
{
    public string PathIn(TrainingContext context) => Corpus.PathIn(context, "audio", Id + ".opus");
}

/// <summary>Reads a corpus's recordings, analysing them once and keeping the result in the cache.</summary>
internal static class CorpusClips
{
    private const string CacheKind = "analysed corpus";

    public static List<Clip> Load(TrainingContext context, Corpus corpus)
    {
        string cache = Path.Combine(context.Cache, $"{corpus.Folder.Replace('/', '-')}.frames");
        var rows = new DataFolder(corpus.PathIn(context)).ReadTable("index.tsv", 2)
            .FindAll(row => Romanised.IsUsable(corpus.Language, row[1]));
        if (!File.Exists(cache))
        {
            Console.WriteLine($"{corpus.Folder}: analysing {rows.Count} recordings");
            var writer = new ModelFileWriter(CacheKind, 1);
            foreach (string[] row in rows)
            {
                byte[] audio = File.ReadAllBytes(corpus.PathIn(context, "audio", row[0] + ".opus"));
                var frames = SpeechFrames.Analyze(OggOpus.Decode(audio, corpus.SampleRate > 16000 ? 24000 : 16000));

                // Labels that come with a corpus count from the start of its files.
                if (corpus.Gender is null && !corpus.IsCutFromSentences)
                    frames = frames.CutToSpeech();
                writer.Add<byte>(row[0], frames.Encoded).Add<float>(row[0] + " pitch", frames.Pitch);
            }

            writer.Save(cache);
        }

        using var file = ModelFile.Open(cache, CacheKind, 1);
        SpeechFrames Frames(string id) => new(file.Array<byte>(id).Span.ToArray(), file.Array<float>(id + " pitch").Span.ToArray());
        return rows.ConvertAll(row => new Clip(corpus, row[0], row[1], row.ElementAtOrDefault(2) ?? "", Frames(row[0])));
    }
}
