using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Corpora;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Voices;

/// <summary>Reads and analyses a corpus's recordings, naming and skipping those that cannot be used.</summary>
internal static class TakeLoader
{
    /// <summary>Alignment takes memory by the square of a recording's length.</summary>
    private const int LongestUnlabelledSeconds = 60;

    private const float ShortestSeconds = 0.15f, ContextSeconds = 0.2f, ShortestFrictionSeconds = 0.02f;

    /// <summary>Reads entries in order, as long as their recordings add up to no more than so many minutes.</summary>
    public static List<Take> Load(CorpusFolder corpus, double minutes, BuildLog log)
    {
        var entries = corpus.Entries.Where(entry => entry.Text is not null || entry.Problem is not null || entry.Stretches.Count > 0).ToList();
        int sampleRate = ChooseSampleRate(entries.Select(corpus.AudioOf).OfType<string>());
        var takes = new List<Take>();
        var (seconds, done) = (0.0, 0);
        foreach (var batch in entries.Chunk(4 * Environment.ProcessorCount))
        {
            log.Progress("Reading the recordings", Math.Max((double)done / entries.Count, seconds / 60 / minutes));
            foreach (var (entry, (own, problem)) in batch.Zip(batch.AsParallel().AsOrdered().Select(entry => TryLoad(entry, corpus.AudioOf(entry), sampleRate)).ToList()))
            {
                seconds += own.Sum(take => take.Audio.Seconds);
                if (seconds > 60 * minutes)
                {
                    log.Say($"Using the first {minutes} minutes, which are {done} of {entries.Count} recordings.");
                    return takes;
                }

                if (problem is not null)
                    log.Skip(entry.Id, problem);
                takes.AddRange(own);
                done++;
            }
        }

        return takes;
    }

    /// <summary>The first recording that can be read decides.</summary>
    private static int ChooseSampleRate(IEnumerable<string> files)
    {
        foreach (string file in files)
        {
            try
            {
                return AudioFile.Read(file).SampleRate >= 22050 ? 22050 : 16000;
            }
            catch (InvalidDataException)
            {
                // It is named when its turn comes.
            }
        }

        return 16000;
    }

    private static (List<Take> Takes, string? Problem) TryLoad(CorpusEntry entry, string? path, int sampleRate)
    {
        if (entry.Problem is not null || path is null)
            return ([], entry.Problem ?? "Its sound file is missing.");
        try
        {
            var recording = AudioFile.Read(path);
            var levels = SoundLevels.Of(recording);
            if (levels.IsSilent || recording.Seconds < ShortestSeconds)
                return ([], "It is silent or too short.");
            if (entry.Text is null && entry.Stretches.Any(stretch => stretch.Labels[^1].Middle > recording.Seconds))
                return ([], "Its labels run past the end of its sound.");
            if (entry.Text is null)
                return ([.. entry.Stretches.Select(stretch => Cut(entry.Id, recording, levels, stretch, sampleRate))], null);
            if (recording.Seconds > LongestUnlabelledSeconds)
                return ([], $"It is longer than {LongestUnlabelledSeconds} seconds. Divide it into sentences.");
            recording = recording.Resample(sampleRate);
            return ([new Take(entry.Id, entry.Text, recording, SpeechFrames.Analyze(recording), levels.Clips)], null);
        }
        catch (InvalidDataException error)
        {
            return ([], error.Message);
        }
    }

    private static Take Cut(string id, Recording whole, SoundLevels levels, LabelledStretch stretch, int sampleRate)
    {
        float origin = Math.Max(0, stretch.Labels[0].Start - ContextSeconds);
        var audio = whole.Slice(origin, stretch.Labels[^1].End + ContextSeconds).Resample(sampleRate);
        var frames = SpeechFrames.Analyze(audio);
        PhoneLabel[] labels = Array.ConvertAll(stretch.Labels, label => new PhoneLabel(label.Phone, label.Start - origin, label.Middle - origin, label.End - origin));
        if (stretch.IsDiphone)
            FindBurstOfDiphone(labels, frames);
        else
            BurstFinder.Refine(labels, frames);
        return new Take(id, null, audio, frames, [.. levels.Clips.Select(time => time - origin)]) { Labels = labels, SyllableStarts = GuessSyllables(labels) };
    }

    /// <summary>Other systems cut a plosive in its closure, so its burst lies in the diphone that leaves it.</summary>
    private static void FindBurstOfDiphone(PhoneLabel[] labels, SpeechFrames frames)
    {
        var (first, second) = (labels[0], labels[1]);
        labels[1] = second with { Phone = second.Phone.IsPlosive ? Phone.Parse("ʔ") : second.Phone };
        BurstFinder.Refine(labels, frames);

        // Some cut an affricate just after its burst, and then the vowel's onset passes for one.
        if (first.Phone.Manner == Manner.Affricate && labels[0].Middle > first.End - ShortestFrictionSeconds)
            labels[0] = first;
        labels[1] = second with { Start = Math.Min(labels[0].End, second.End) };
    }

    /// <summary>Labels do not show syllables, so each is taken to start with the consonant before its vowel.</summary>
    private static bool[] GuessSyllables(PhoneLabel[] labels) => [.. labels.Select((label, i) =>
        i == 0 || label.Phone == Phone.Silence || labels[i - 1].Phone == Phone.Silence
        || (label.Phone.IsVowel ? labels[i - 1].Phone.IsVowel : i + 1 < labels.Length && labels[i + 1].Phone.IsVowel))];
}
