using System.Globalization;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Acoustics;

/// <summary>The clips of one speaker, or of all the men or all the women of a corpus with many.</summary>
internal sealed record SpeakerClips(string Name, Corpus Corpus, Speaker Speaker, List<Clip> Clips);

/// <summary>Loads corpora with the place of every phone, aligning them once and keeping the labels in the cache.</summary>
internal sealed class AlignedCorpus(TrainingContext context)
{
    private readonly Transcriber transcriber = new(new DataFolder(context.VoiceData), context.Cache);
    private readonly Dictionary<Corpus, List<SpeakerClips>> loaded = [];

    private string SeedPath => Path.Combine(context.VoiceData, VoiceLibrary.VoicesFolder, PhoneModels.FileName);

    public List<SpeakerClips> Speakers(Corpus corpus)
    {
        if (loaded.TryGetValue(corpus, out var speakers))
            return speakers;
        var groups = CorpusClips.Load(context, corpus).GroupBy(clip => corpus.Gender ?? GuessGender(clip)).OrderBy(group => group.Key);
        return loaded[corpus] = [.. groups.Select(group => new SpeakerClips(
            corpus.Gender is null ? $"{corpus.Language}-{(group.Key == VoiceGender.Male ? "men" : "women")}" : corpus.Language,
            corpus, Speaker.Measure(group.Select(clip => clip.Frames), group.Key, corpus.SampleRate), [.. group]))];
    }

    /// <summary>The clips that fit their text, with their phones.</summary>
    public List<(Clip Clip, PhoneLabel[] Labels)> Labelled(SpeakerClips speaker)
    {
        string cache = Path.Combine(context.Cache, speaker.Name + ".labels");
        if (!File.Exists(cache))
            File.WriteAllLines(cache, Align(speaker).Select(clip => string.Join('\t', clip.Labels.Select(Format).Prepend(clip.Id))).ToList());
        var clips = speaker.Clips.ToDictionary(clip => clip.Id);
        return [.. File.ReadLines(cache).Select(line => line.Split('\t')).Select(columns => (clips[columns[0]], Array.ConvertAll(columns[1..], Parse)))];
    }

    /// <summary>Fits the aligner's first models to the two corpora that come with labels.</summary>
    public void TrainSeed()
    {
        var statistics = new PhoneStatistics();
        foreach (var speaker in Speakers(Corpus.Of("ru")).Concat(Speakers(Corpus.Of("en"))))
        {
            foreach (var clip in speaker.Clips.Where(clip => !speaker.Corpus.IsHeldOut(clip.Id)))
                statistics.Add(GivenLabels(speaker.Corpus, clip), AlignmentFeatures.Of(clip.Frames, speaker.Speaker));
        }

        statistics.Fit(null).Save(SeedPath);
    }

    private static VoiceGender GuessGender(Clip clip) =>
        clip.Frames.Pitch.Count(hertz => hertz > Speaker.WomenAboveHertz) > clip.Frames.Pitch.Count(hertz => hertz is > 0 and <= Speaker.WomenAboveHertz) ? VoiceGender.Female : VoiceGender.Male;

    private static string Format(PhoneLabel label) => string.Create(CultureInfo.InvariantCulture, $"{label.Phone} {label.Start:0.####} {label.Middle:0.####} {label.End:0.####}");

    private static PhoneLabel Parse(string text)
    {
        string[] parts = text.Split(' ');
        float[] times = Array.ConvertAll(parts[1..], time => float.Parse(time, CultureInfo.InvariantCulture));
        return new PhoneLabel(Phone.Parse(parts[0]), times[0], times[1], times[2]);
    }

    private IEnumerable<(string Id, PhoneLabel[] Labels)> Align(SpeakerClips speaker)
    {
        if (!File.Exists(SeedPath))
            TrainSeed();
        bool hasLabels = speaker.Corpus.Language is "ru" or "en";
        var aligned = ForcedAligner.AlignAll(
            speaker.Clips.ConvertAll(clip => (AlignmentFeatures.Of(clip.Frames, speaker.Speaker), Words(speaker.Corpus, clip))),
            PhoneModels.Load(SeedPath), hasLabels ? 2 : 5, round => Console.WriteLine($"{speaker.Name}: alignment round {round}"));

        // The worst fits are mostly misread texts and noisy microphones.
        float[] fits = [.. aligned.OfType<AlignedPhones>().Select(phones => phones.Fit).Order()];
        float leastFit = fits[fits.Length / (speaker.Corpus.Gender is null ? 8 : 50)];
        foreach (var (clip, phones) in speaker.Clips.Zip(aligned))
        {
            if (phones is null || phones.Fit < leastFit)
                continue;
            BurstFinder.Refine(phones.Labels, clip.Frames);
            FestivalLabels.MarkAllophones(phones.Labels, speaker.Corpus.Language);
            yield return (clip.Id, phones.Labels);
        }
    }

    private List<PhoneLabel> GivenLabels(Corpus corpus, Clip clip) =>
        FestivalLabels.Read(Path.Combine(CorpusClips.FolderOf(context, corpus), "labels", clip.Id + ".lab"), corpus.Language);

    private Phone[][] Words(Corpus corpus, Clip clip) => corpus.Language switch
    {
        "ru" or "en" => BetweenPauses(GivenLabels(corpus, clip)),
        "yue" or "cmn" => [Romanised.Phones(corpus.Language, clip.Text)!],
        _ => transcriber.Words(clip.Text, corpus.Language),
    };

    private static Phone[][] BetweenPauses(List<PhoneLabel> labels)
    {
        int pauses = 0;
        return [.. labels.GroupBy(label => label.Phone == Phone.Silence ? -++pauses : pauses).Where(run => run.Key >= 0).Select(run => run.Select(label => label.Phone).ToArray())];
    }
}
