using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Prosody;

namespace SapiVoices.Trainers.Prosody;

/// <summary>Learns each phone's mean time and each condition's factors. The overall speed stays that of the rules.</summary>
internal static class DurationFit
{
    public static List<LearnedRow> Rows(List<SpokenSyllable> syllables, ProsodyTable table)
    {
        var rules = new LanguageProsody(table);
        var said = (
            from syllable in syllables
            from index in Enumerable.Range(0, syllable.Labels.Length)
            where IsUsable(syllable, index)
            let phone = rules.Allophone(syllable.Place, index)
            let byRule = rules.Durations.Seconds(syllable.Place, index, phone) / table.Required("duration", "pace")
            let label = syllable.Labels[index]

            // A release keeps the length of its rule, so only the closure is learned.
            let seconds = phone.IsPlosive && label.Middle < label.End
                ? label.Middle - label.Start + rules.Durations.Means(phone).Release
                : label.Seconds
            select (Phone: phone, Conditions: ConditionsOf(syllable, index), Seconds: Math.Clamp(seconds, 0.025, 0.4), byRule))
            .ToList();

        List<Phone> phones = [.. said.Select(example => example.Phone).Distinct().OrderBy(phone => phone.Symbol, StringComparer.Ordinal)];
        int firstPhone = 2 * DurationModel.Conditions.Length;
        var regression = new RidgeRegression(firstPhone + phones.Count);
        double speed = said.Average(example => Math.Log(example.Seconds / example.byRule));
        foreach (var (phone, conditions, seconds, _) in said)
        {
            var factors = conditions.Select(condition => (2 * condition + (phone.Has(Traits.Syllabic) ? 0 : 1), 1f));
            regression.Add([(firstPhone + phones.IndexOf(phone), 1), .. factors], Math.Log(seconds) - speed);
        }

        double[] priors =
        [
            .. DurationModel.Conditions.SelectMany(name => table.Numbers("factor", name, 2) ?? [1, 1]),
            .. phones.Select(phone => rules.Durations.Means(phone).Whole),
        ];
        double[] learned = Array.ConvertAll(regression.Solve(Array.ConvertAll(priors, Math.Log), ProsodyTraining.RuleStrength), Math.Exp);
        KeepLengthsApart(phones, learned.AsSpan(firstPhone), rules.Durations);
        return
        [
            .. phones.Select((phone, i) => new LearnedRow("duration", phone.Symbol, [1000 * learned[firstPhone + i]], "0")),
            .. from condition in DurationModel.Conditions.Index()
               where regression.HasSeen(2 * condition.Index) || regression.HasSeen(2 * condition.Index + 1)
               select new LearnedRow("factor", condition.Item, learned[(2 * condition.Index)..(2 * condition.Index + 2)], "0.00"),
        ];
    }

    /// <summary>
    /// Casual speech blurs long and short vowels, which tell words apart. Each pair stays at least as far apart as by rule.
    /// </summary>
    private static void KeepLengthsApart(List<Phone> phones, Span<double> means, DurationModel rules)
    {
        for (int brief = 0; brief < phones.Count; brief++)
        {
            int held = phones.FindIndex(phone => phone.Symbol == phones[brief].Symbol + "ː");
            if (held < 0)
                continue;
            double wanted = rules.Means(phones[held]).Whole / rules.Means(phones[brief]).Whole;
            double apart = Math.Sqrt(Math.Max(1, wanted * means[brief] / means[held]));
            (means[brief], means[held]) = (means[brief] / apart, means[held] * apart);
        }
    }

    /// <summary>
    /// The outer phones of a word cut from a sentence include the padding. A pause that we do not plan draws out the rhyme.
    /// </summary>
    private static bool IsUsable(SpokenSyllable syllable, int index) => syllable.Place.Before(index) != Phone.Silence
        && (syllable.Clip.Clip.Corpus.IsCutFromSentences
            ? syllable.Place.After(index) != Phone.Silence
            : syllable.PauseSeconds > 0 == syllable.Place.EndsPhrase || index < syllable.Place.Nucleus);

    /// <summary>A cut word starts no phrase, and a reader's lone words are drawn out for effect, as a menu item must not be.</summary>
    private static IEnumerable<int> ConditionsOf(SpokenSyllable syllable, int index)
    {
        uint ignored = DurationModel.LoneWord | (syllable.Clip.Clip.Corpus.IsCutFromSentences ? DurationModel.PhraseInitial : 0);
        uint bits = DurationModel.ConditionsOf(syllable.Place, index) & ~ignored;
        return Enumerable.Range(0, DurationModel.Conditions.Length).Where(bit => (bits >> bit & 1) != 0);
    }
}
