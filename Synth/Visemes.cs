using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Synth;

/// <summary>Chooses a mouth shape from how a phone is made, so that it serves any language.</summary>
internal static class Visemes
{
    public static Viseme Of(string? symbol) =>
        !string.IsNullOrEmpty(symbol) && Phone.TryParse(symbol, out var phone) ? Of(phone) : Viseme.Silence;

    private static Viseme Of(Phone phone) => phone switch
    {
        { Manner: Manner.Silence } => Viseme.Silence,
        { IsDiphthong: true } => OfDiphthong(phone),
        { IsVowel: true } => OfVowel(phone),
        _ => OfConsonant(phone),
    };

    private static Viseme OfDiphthong(Phone phone) => (OfVowel(phone.Parts[0]), phone.Parts[1].Has(Traits.Rounded)) switch
    {
        (Viseme.Aa or Viseme.AeAxAh, true) => Viseme.Aw,
        (Viseme.Aa, false) => Viseme.Ay,
        (Viseme.Ao or Viseme.Ow, false) when phone.Parts[1].Articulation.Backness < 0.4 => Viseme.Oy,
        (var first, _) => first,
    };

    private static Viseme OfVowel(Phone vowel) => vowel.Articulation switch
    {
        _ when vowel.Has(Traits.Rhotic) => Viseme.Er,
        var made when vowel.Has(Traits.Rounded) => made.Height > 0.75 ? Viseme.WUw : made.Height > 0.5 ? Viseme.Ow : Viseme.Ao,
        { Height: > 0.75f } => Viseme.YIyIh,
        { Height: < 0.1f } => Viseme.Aa,
        { Height: > 0.25f, Backness: < 0.3f } => Viseme.EyEhUh,
        _ => Viseme.AeAxAh,
    };

    private static Viseme OfConsonant(Phone phone) => (phone.Manner, phone.Place) switch
    {
        (Manner.Lateral, _) => Viseme.L,
        (Manner.Approximant, Place.Bilabial or Place.Velar) => Viseme.WUw,
        (Manner.Approximant, Place.Palatal) => Viseme.YIyIh,
        (_, Place.Bilabial) => Viseme.PBM,
        (_, Place.Labiodental) => Viseme.FV,
        (_, Place.Glottal) => Viseme.H,
        (_, Place.Velar) => Viseme.KGNg,
        (Manner.Trill or Manner.Approximant, _) => Viseme.R,
        (_, Place.Postalveolar or Place.Palatal) => Viseme.ShChJhZh,
        _ when phone.Has(Traits.Sibilant) => Viseme.SZ,
        (Manner.Fricative, _) => Viseme.ThDh,
        _ => Viseme.DTN,
    };
}
