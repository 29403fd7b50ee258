using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Alignment;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Voices;

/// <summary>Finds the candidates that were clipped, mislabelled or mumbled, and ranks the rest by how typical they are.</summary>
internal static class UnitJudge
{
    /// <summary>A candidate this doubtful is some other sound.</summary>
    private const float WrongAbove = 1.45f;

    private const float ShortestHalfSeconds = 0.012f;

    public static void Judge(List<Candidate> candidates, SpeakerModel model)
    {
        var measured = candidates.FindAll(candidate => candidate.Example is not null);
        var alike = measured.GroupBy(candidate => (candidate.Example!.Context.First, candidate.Example.Context.Second)).ToList();
        var halves = (
            from diphone in alike.Zip(model.Typical(alike.Select(said => Careful([.. said.Select(candidate => candidate.Example!.Context)]))))
            from candidate in diphone.First
            from side in new[] { (candidate.First.Phone, Half: 0), (candidate.Second.Phone, Half: 1) }
            where side.Phone != Phone.Silence
            select (candidate, Kind: (side.Phone.Manner, side.Half), Distance: Distance(candidate.Example!.Coded, diphone.Second, side.Half))).ToList();

        // Noise varies more than a vowel does, so each half is measured against its own kind.
        var usual = halves.GroupBy(half => half.Kind, half => half.Distance).ToDictionary(kind => kind.Key, kind => Median(kind) + 1e-6f);
        var doubts = halves.ToLookup(half => half.candidate, half => half.Distance / usual[half.Kind]);
        foreach (var candidate in candidates)
        {
            candidate.Doubt = MathF.Sqrt(doubts[candidate].DefaultIfEmpty(2 * WrongAbove).Average(doubt => doubt * doubt));
            candidate.Flaw = FlawOf(candidate);
        }
    }

    /// <summary>The takes whose sound does not match their text.</summary>
    public static IEnumerable<Take> Misread(IEnumerable<Candidate> candidates) => candidates.GroupBy(candidate => candidate.Take)
        .Where(own => own.Key.Text is not null && Median(own.Select(candidate => candidate.Doubt)) > MisreadAbove(own.Count())).Select(own => own.Key);

    public static float Median(IEnumerable<float> values)
    {
        float[] sorted = [.. values.Order()];
        return sorted.Length == 0 ? 0 : sorted[sorted.Length / 2];
    }

    /// <summary>The median of a sentence is about 1 if its text is right and 1.4 if not. That of a few diphones strays further by chance.</summary>
    private static float MisreadAbove(int diphones) => 1.16f + 0.7f / MathF.Sqrt(diphones);

    /// <summary>Labels that a person placed are trusted further than the aligner's.</summary>
    private static float MostDoubt(Take take) => take.Text is null ? WrongAbove : 1.1f;

    private static DiphoneContext Careful(List<DiphoneContext> said) => said[0] with
    {
        FirstSeconds = 1.2f * Median(said.Select(diphone => diphone.FirstSeconds)),
        SecondSeconds = 1.2f * Median(said.Select(diphone => diphone.SecondSeconds)),
    };

    private static float Distance(Half[] said, float[] typical, int half)
    {
        float sum = 0;
        for (int i = half * typical.Length / 2; i < (half + 1) * typical.Length / 2; i++)
            sum += Half.IsNaN(said[i]) ? 0 : float.Pow((float)said[i] - typical[i], 2);
        return MathF.Sqrt(sum);
    }

    private static Flaw FlawOf(Candidate candidate)
    {
        var (take, first, second) = (candidate.Take, candidate.First, candidate.Second);
        if (take.Clips.Any(time => time >= candidate.Start && time <= candidate.End))
            return Flaw.Clipped;
        if (candidate.Example is null || IsTooShort(first, candidate.Boundary - candidate.Start) || IsTooShort(second, candidate.End - candidate.Boundary))
            return Flaw.OddLength;

        // A plosive before a vowel had a burst; if none was found, it may lie in what passes for the closure.
        if (first.LacksBurst || (second.LacksBurst && take.Labels.ElementAtOrDefault(candidate.Index + 2).Phone is { IsVowel: true }))
            return Flaw.NoBurst;
        if (LacksVoicing(take, first) || LacksVoicing(take, second))
            return Flaw.NoVoicing;
        return candidate.Doubt <= MostDoubt(take) ? Flaw.None : candidate.Doubt <= WrongAbove ? Flaw.Indistinct : Flaw.Atypical;
    }

    private static bool IsTooShort(PhoneLabel label, float seconds) => label.Phone.Manner > Manner.Affricate && seconds < ShortestHalfSeconds;

    private static bool LacksVoicing(Take take, PhoneLabel label) =>
        label.Phone.Manner is >= Manner.Nasal and not Manner.Trill && take.Frames.Pitch[take.FrameAt(label.Middle)] == 0;
}
