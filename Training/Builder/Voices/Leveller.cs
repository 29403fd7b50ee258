using SapiVoices.Builder.Alignment;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Voices;

/// <summary>Evens out levels: each take as a whole, then each phone's middle, where units join, to that of the generated voice.</summary>
internal sealed class Leveller
{
    // In dB. Raising a phone also raises the room's noise.
    private const float MostRaised = 6, MostLowered = 15, MostPeakAboveTarget = 5;

    private readonly Dictionary<Phone, float> targets;
    private readonly float speechLevel;

    public Leveller(Survey survey)
    {
        targets = survey.Model.Levels(survey.Phones);
        speechLevel = UnitJudge.Median(survey.Candidates.Where(candidate => candidate.Second.Phone.IsVowel)
            .Select(candidate => Shortfall(candidate.Take, candidate.Second) + candidate.Take.Frames.SpeechLevel).DefaultIfEmpty(targets.Values.Max()));
    }

    /// <summary>The gain at the middle of a label, in dB. A plosive or a pause has no steady level, and follows its neighbours.</summary>
    public float GainAt(Take take, int index)
    {
        float whole = speechLevel - take.Frames.SpeechLevel;
        var steady = (IsSteady(take.Labels[index]) ? [index] : new[] { index - 1, index + 1 })
            .Where(other => other >= 0 && other < take.Labels.Length && IsSteady(take.Labels[other]));
        return whole + steady.Select(other => Math.Clamp(Shortfall(take, take.Labels[other]) - whole, -MostLowered, MostRaised)).DefaultIfEmpty().Average();
    }

    private bool IsSteady(PhoneLabel label) => label.Phone.Manner is >= Manner.Fricative and not Manner.Trill && targets.ContainsKey(label.Phone);

    /// <summary>A vowel that fades before its middle is judged by its peak, which the gain would otherwise blow up.</summary>
    private float Shortfall(Take take, PhoneLabel label)
    {
        IEnumerable<float> Between(float start, float end) => take.Frames.Loudness[take.FrameAt(start)..(take.FrameAt(Math.Max(start, end)) + 1)];
        float middle = Between(label.Middle - 0.01f, label.Middle + 0.01f).Average();
        return targets[label.Phone] - (label.Phone.IsVowel ? Math.Max(middle, Between(label.Start, label.End).Max() - MostPeakAboveTarget) : middle);
    }
}
