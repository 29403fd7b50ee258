using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Acoustics;

internal sealed record Clip(string Id, string Text, SpeechFrames Frames);

/// <summary>Reads a corpus's recordings, analysing them once and keeping the result in the cache.</summary>
internal static class CorpusClips
{
    private const string CacheKind = "analysed corpus";

    public static string FolderOf(TrainingContext context, Corpus corpus) => Path.Combine(context.Corpora, "speech", corpus.Folder);

    public static List<Clip> Load(TrainingContext context, Corpus corpus)
    {
        string folder = FolderOf(context, corpus), cache = Path.Combine(context.Cache, $"{corpus.Folder.Replace('/', '-')}.frames");
        var rows = new DataFolder(folder).ReadTable("index.tsv", 2).Where(row => Romanised.IsUsable(corpus.Language, row[1])).ToList();
        if (!File.Exists(cache))
        {
            var writer = new ModelFileWriter(CacheKind, 1);
            foreach (var (index, row) in rows.Index())
            {
                byte[] audio = File.ReadAllBytes(Path.Combine(folder, "audio", row[0] + ".opus"));
                var frames = SpeechFrames.Analyze(OggOpus.Decode(audio, corpus.SampleRate > 16000 ? 24000 : 16000));
                writer.Add<byte>(row[0], frames.Encoded).Add<float>(row[0] + " pitch", frames.Pitch);
                if ((index + 1) * 5 / rows.Count != index * 5 / rows.Count)
                    Console.WriteLine($"{corpus.Folder}: analysed {index + 1} of {rows.Count}");
            }

            writer.Save(cache);
        }

        using var file = ModelFile.Open(cache, CacheKind, 1);
        return rows.ConvertAll(row => new Clip(row[0], row[1], new SpeechFrames(file.Array<byte>(row[0]).Span.ToArray(), file.Array<float>(row[0] + " pitch").Span.ToArray())));
    }

    [TrainingTask("analyse-speech", "Analyses the recordings of the given languages, or of all, into the cache")]
    public static void Analyse(TrainingContext context)
    {
        foreach (var corpus in Corpus.All.Where(corpus => context.Arguments.Count == 0 || context.Arguments.Contains(corpus.Language)))
            Load(context, corpus);
    }
}
