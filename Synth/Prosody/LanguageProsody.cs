using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Synth.Prosody;

/// <summary>How one language times, tunes and colours its phones. One instance serves all threads.</summary>
internal sealed class LanguageProsody(ProsodyTable table)
{
    private readonly Dictionary<Phone, Phone> codas = Allophones(table, "coda");
    private readonly Dictionary<Phone, Phone> strongOnsets = Allophones(table, "strong onset");
    private readonly Dictionary<Phone, Phone> beforeSonorants = Allophones(table, "onset before sonorant");
    private readonly float[] pauses = [0, table.Required("pause", "small"), table.Required("pause", "normal"), table.Required("pause", "big")];
    private readonly float unstressedDecibels = table.Required("loudness", "unstressed"), emphasisDecibels = table.Required("loudness", "emphasis");

    public DurationModel Durations { get; } = new(table);

    public PitchModel Pitch { get; } = new(table);

    /// <summary>The allophones that need units of their own.</summary>
    public IEnumerable<Phone> ReleasedAllophones =>
        codas.Values.Concat(strongOnsets.Values).Concat(beforeSonorants.Values).Where(phone => !phone.Has(Traits.Unreleased));

    public float PauseSeconds(PhraseBreak after) => Math.Max(0, pauses[(int)after] / 1000);

    /// <summary>The form that the syllable's phone at <paramref name="index"/> takes there.</summary>
    public Phone Allophone(SyllablePlace place, int index)
    {
        var phone = place.Phones[index];
        if (index > place.Nucleus)
            return codas.GetValueOrDefault(phone, phone);
        if (index > 0 || index == place.Nucleus)
            return phone;
        if (place.After(index).Manner is Manner.Nasal or Manner.Lateral or Manner.Approximant && beforeSonorants.TryGetValue(phone, out var allophone))
            return allophone;
        return place.Index == 0 || place.Syllable.Stress != Stress.None ? strongOnsets.GetValueOrDefault(phone, phone) : phone;
    }

    public float Decibels(SyllablePlace place, int index) =>
        index != place.Nucleus ? 0
        : place.IsAccented && place.Word.Style.Emphasis ? emphasisDecibels
        : place.Syllable.Stress == Stress.None || (place.Word.IsFunctionWord && !place.IsInLoneWord) ? unstressedDecibels : 0;

    private static Dictionary<Phone, Phone> Allophones(ProsodyTable table, string kind)
    {
        var found = new Dictionary<Phone, Phone>();
        foreach (var (name, value) in table.Rows(kind))
        {
            if (!Phone.TryParse(name, out var phone) || !Phone.TryParse(value, out var allophone))
                throw new VoiceDataException($"{ProsodyTable.RulesFile} is damaged: '{kind} {name}' must name two phones. Install it again.");
            found[phone] = allophone;
        }

        return found;
    }
}
