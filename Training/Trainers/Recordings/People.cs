using System.Numerics.Tensors;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Voices;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.Recordings;

/// <summary>One speaker and microphone. Those with few clips share a <paramref name="Slot"/> of the acoustic model.</summary>
internal sealed record Person(string Slot, Speaker Speaker, List<Clip> Clips);

/// <summary>Sorts a language's clips by who speaks them.</summary>
internal static class People
{
    private const int GuessedPeople = 6, Rounds = 12, TimbreCepstra = 16;

    /// <summary>The Thai volunteers who read most, and the slots that they have to themselves. All three are men.</summary>
    private static readonly Dictionary<string, string> MainReaders = new()
    {
        ["cv_2eeefcd1"] = "th-1",
        ["cv_c7eb6ed0"] = "th-2",
        ["cv_3081dece"] = "th-3",
    };

    public static List<Person> Of(TrainingContext context, string language) =>
        [.. Corpus.Of(language).SelectMany(corpus => Of(context, corpus))];

    private static IEnumerable<Person> Of(TrainingContext context, Corpus corpus)
    {
        var clips = CorpusClips.Load(context, corpus).FindAll(clip => clip.Frames.Pitch.Count(hertz => hertz > 0) >= 12);
        if (corpus.IsCutFromSentences)
            return GuessPeople(context, corpus, clips).Select((own, rank) => Measure(own, $"{corpus.Language}-{rank + 1}", null));
        return clips.GroupBy(clip => clip.Reader).Select(own => MainReaders.TryGetValue(own.Key, out string? slot)
            ? Measure([.. own], slot, VoiceGender.Male)
            : Measure([.. own], corpus.Gender is null ? null : corpus.Language, corpus.Gender));
    }

    private static Person Measure(List<Clip> clips, string? slot, VoiceGender? known)
    {
        var gender = known ?? Speaker.GuessGender(clips.Select(clip => clip.Frames));
        var speaker = Speaker.Measure(clips.Select(clip => clip.Frames), gender, clips[0].Corpus.SampleRate);
        return new Person(slot ?? $"{clips[0].Corpus.Language}-{(gender == VoiceGender.Male ? "men" : "women")}", speaker, clips);
    }

    /// <summary>
    /// Words cut from one sentence share a speaker. Sentences are grouped by pitch and timbre, by k-means, the largest group first.
    /// </summary>
    private static IEnumerable<List<Clip>> GuessPeople(TrainingContext context, Corpus corpus, List<Clip> clips)
    {
        var sources = new DataFolder(corpus.PathIn(context)).ReadTable("clips.tsv", 4).ToDictionary(row => row[0], row => row[3]);
        var sentences = clips.GroupBy(clip => sources[clip.Id]).Select(words => (Words: words, Point: Describe(words)))
            .OrderBy(sentence => sentence.Point[0]).ToList();
        var groups = sentences.Chunk(sentences.Count / GuessedPeople + 1).ToList();
        for (int round = 0; round < Rounds; round++)
        {
            var centres = groups.ConvertAll(group => Envelope.Mean(group.Select(sentence => sentence.Point)));
            groups = [.. sentences.GroupBy(sentence => centres.MinBy(centre => TensorPrimitives.Distance<float>(centre, sentence.Point)))
                .Select(group => group.ToArray())];
        }

        return groups.Select(group => group.SelectMany(sentence => sentence.Words).ToList()).OrderByDescending(own => own.Count);
    }

    /// <summary>The mean cepstrum of the words, with their pitch in place of their loudness.</summary>
    private static float[] Describe(IEnumerable<Clip> words)
    {
        const float PerOctave = 60;
        float[] point = new float[TimbreCepstra];
        Envelope.ToCepstrum(Envelope.Mean(words.SelectMany(word => word.Frames.Decoded())), point);
        point[0] = PerOctave * MathF.Log2(UnitJudge.Median(words.SelectMany(word => word.Frames.Pitch).Where(hertz => hertz > 0)));
        return point;
    }
}
