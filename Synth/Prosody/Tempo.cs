using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Synth.Prosody;

/// <summary>
/// Shares a change of rate within one phrase. Pauses and vowels give way before consonants do, and bursts last of all,
/// while the phrase as a whole takes the time asked for.
/// </summary>
internal sealed class Tempo
{
    public const double Slowest = 0.2, Fastest = 10;

    private const double PauseElasticity = 1.15, VowelElasticity = 1.15, ConsonantElasticity = 0.85, ReleaseElasticity = 0.6;

    private readonly double vowels, consonants, releases;
    private double scaledFor = 1, vowelScale = 1, consonantScale = 1, releaseScale = 1;

    public Tempo(IEnumerable<Segment> phrase)
    {
        foreach (var segment in phrase)
        {
            if (segment.Phone.IsVowel)
                vowels += segment.FirstHalf + segment.SecondHalf;
            else if (segment.Phone.IsPlosive)
                (consonants, releases) = (consonants + segment.FirstHalf, releases + segment.SecondHalf);
            else
                consonants += segment.FirstHalf + segment.SecondHalf;
        }
    }

    public (double First, double Second) Scale(Segment segment, double rate)
    {
        if (segment.Phone == Phone.Silence)
            return (segment.FirstHalf * Math.Pow(rate, rate > 1 ? -PauseElasticity : -1), 0);
        if (rate != scaledFor)
            Solve(rate);
        double scale = segment.Phone.IsVowel ? vowelScale : consonantScale;
        return (segment.FirstHalf * scale, segment.SecondHalf * (segment.Phone.IsPlosive ? releaseScale : scale));
    }

    private void Solve(double rate)
    {
        double vowel = Math.Pow(rate, -VowelElasticity), consonant = Math.Pow(rate, -ConsonantElasticity), release = Math.Pow(rate, -ReleaseElasticity);
        double fit = (vowels + consonants + releases) / rate / Math.Max(1e-9, vowels * vowel + consonants * consonant + releases * release);
        (scaledFor, vowelScale, consonantScale, releaseScale) = (rate, vowel * fit, consonant * fit, release * fit);
    }
}
