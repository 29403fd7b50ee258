using System.Globalization;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Recordings;

/// <summary>A clip with the place of every phone. One that <paramref name="IsHeldOut"/> is never trained on.</summary>
internal sealed record AlignedClip(Person Person, Clip Clip, PhoneLabel[] Labels, bool IsHeldOut);

/// <summary>Loads a language's recordings, aligning them once and keeping the labels in the cache.</summary>
internal sealed class AlignedCorpus(TrainingContext context)
{
    /// <summary>A phone any longer has swallowed a stray word or a click.</summary>
    private const float LongestPhoneSeconds = 0.6f;

    private readonly Transcriber transcriber = new(new DataFolder(context.VoiceData), context.Cache);

    private string SeedPath => Path.Combine(context.VoiceData, VoiceLibrary.VoicesFolder, PhoneModels.FileName);

    [TrainingTask("align-speech", "Analyses and aligns the recordings of the given languages, or of all, into the cache")]
    public static void AlignAll(TrainingContext context)
    {
        foreach (string language in context.Arguments.Count > 0 ? context.Arguments : Corpus.Languages)
            new AlignedCorpus(context).Load(language);
    }

    /// <summary>The clips that fit their text, and those that are held out.</summary>
    public List<AlignedClip> Load(string language)
    {
        var people = People.Of(context, language);
        var heldOut = new HeldOut(context, language);
        string cache = Path.Combine(context.Cache, language + ".labels");
        if (!File.Exists(cache))
            File.WriteAllLines(
                cache, [.. Align(people, heldOut).Select(clip => string.Join('\t', clip.Labels.Select(Format).Prepend(clip.Id)))]);
        var labels = File.ReadLines(cache).Select(line => line.Split('\t'))
            .ToDictionary(row => row[0], row => Array.ConvertAll(row[1..], Parse));
        return
        [
            .. from person in people
               from clip in person.Clips
               where labels.ContainsKey(clip.Id)
               select new AlignedClip(person, clip, labels[clip.Id], heldOut.Holds(clip)),
        ];
    }

    private static string Format(PhoneLabel label) =>
        string.Create(CultureInfo.InvariantCulture, $"{label.Phone} {label.Start:0.####} {label.Middle:0.####} {label.End:0.####}");

    private static PhoneLabel Parse(string text)
    {
        string[] parts = text.Split(' ');
        float[] times = Array.ConvertAll(parts[1..], time => float.Parse(time, CultureInfo.InvariantCulture));
        return new PhoneLabel(Phone.Parse(parts[0]), times[0], times[1], times[2]);
    }

    private static Phone[][] BetweenPauses(List<PhoneLabel> labels)
    {
        int pauses = 0;
        var runs = labels.GroupBy(label => label.Phone == Phone.Silence ? -++pauses : pauses).Where(run => run.Key >= 0);
        return [.. runs.Select(run => run.Select(label => label.Phone).ToArray())];
    }

    /// <summary>Whether the aligner took a stretch of vowel for a pause, as it must where the reader added a word.</summary>
    private static bool HasStraySpeech(PhoneLabel[] labels, SpeechFrames frames) => labels.Any(label => label.Phone == Phone.Silence
        ? frames.Between(label.Start, label.End).Count(frames.IsLoudVoicing) * SpeechFrames.StepSeconds > 0.06
        : label.Seconds > LongestPhoneSeconds);

    /// <summary>Fits the aligner's first models to the two corpora that come with labels.</summary>
    private void TrainSeed()
    {
        var statistics = new PhoneStatistics();
        foreach (string language in (string[])["ru", "en"])
        {
            var (person, heldOut) = (People.Of(context, language).Single(), new HeldOut(context, language));
            foreach (var clip in person.Clips.Where(clip => !heldOut.Holds(clip)))
                statistics.Add(GivenLabels(clip), AlignmentFeatures.Of(clip.Frames, person.Speaker));
        }

        statistics.Fit(null).Save(SeedPath);
    }

    private IEnumerable<(string Id, PhoneLabel[] Labels)> Align(List<Person> people, HeldOut heldOut)
    {
        if (!File.Exists(SeedPath))
            TrainSeed();
        var clips = people.SelectMany(person => person.Clips.Select(clip => (person, clip))).ToList();
        var corpus = clips[0].clip.Corpus;
        var aligned = ForcedAligner.AlignAll(
            clips.ConvertAll(own => (AlignmentFeatures.Of(own.clip.Frames, own.person.Speaker), Words(own.clip))),
            PhoneModels.Load(SeedPath),
            rounds: corpus.Language is "ru" or "en" ? 2 : 6);

        // The worst fits are mostly misread texts. Microphones differ, so each person is judged beside themselves.
        var leastFits = clips.Zip(aligned).Where(pair => pair.Second is not null)
            .GroupBy(pair => pair.First.person, pair => pair.Second!.Fit)
            .ToDictionary(fits => fits.Key, fits => fits.Order().ElementAt(fits.Count() / (corpus.Gender is null ? 14 : 50)));
        int kept = 0;
        foreach (var ((person, clip), phones) in clips.Zip(aligned))
        {
            bool unvalidated = corpus.Gender is null && !corpus.IsCutFromSentences;
            if (phones is null
                || (!heldOut.Holds(clip)
                    && (phones.Fit < leastFits[person] || (unvalidated && HasStraySpeech(phones.Labels, clip.Frames)))))
            {
                continue;
            }

            BurstFinder.Refine(phones.Labels, clip.Frames);
            FestivalLabels.MarkAllophones(phones.Labels, corpus.Language);
            kept++;
            yield return (clip.Id, phones.Labels);
        }

        Console.WriteLine($"{corpus.Language}: {kept} of {clips.Count} recordings fit their text");
    }

    private List<PhoneLabel> GivenLabels(Clip clip) =>
        FestivalLabels.Read(clip.Corpus.PathIn(context, "labels", clip.Id + ".lab"), clip.Corpus.Language);

    private Phone[][] Words(Clip clip) => clip.Corpus.Language switch
    {
        "ru" or "en" => BetweenPauses(GivenLabels(clip)),
        "yue" or "cmn" => [Romanised.Phones(clip.Corpus.Language, clip.Text)!],
        _ => transcriber.Words(clip.Text, clip.Corpus.Language),
    };
}
