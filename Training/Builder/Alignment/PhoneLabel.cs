using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Alignment;

/// <summary>Where a phone lies in a recording, in seconds. The middle of a plosive is its burst.</summary>
internal readonly record struct PhoneLabel(Phone Phone, float Start, float Middle, float End)
{
    public PhoneLabel(Phone phone, float start, float end)
        : this(phone, start, (start + end) / 2, end)
    {
    }

    public float Seconds => End - Start;

    /// <summary>Whether it is a plosive that should have a burst, and none was found.</summary>
    public bool LacksBurst => Phone is { IsPlosive: true, Place: not Place.Glottal } && !Phone.Has(Traits.Unreleased) && Middle >= End;
}
