using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Languages.Macedonian;

/// <summary>
/// Short words lean on a neighbour. Most simply lose their stress, but some form one group with it,
/// which is stressed on its third syllable from the end like any word.
/// </summary>
internal static class MacedonianClitics
{
    public static void Connect(ReadOnlySpan<Word> words)
    {
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = GroupEnd(words, start);
            if (end > start + 1)
                StressAsOneWord(words[start..end]);
            else if (end < words.Length && IsProclitic(words[start].Text))
                words[start].Syllables = words[start].Syllables.StressedOn(-1);
        }

        for (int i = 0; i + 1 < words.Length; i++)
        {
            if (IsPreposition(words[i].Text) && words[i + 1].Syllables is [{ Phones: [var next, ..] }, ..] && next.Has(Traits.Voiced))
                KeepFinalVoicing(words[i]);
        }
    }

    private static int GroupEnd(ReadOnlySpan<Word> words, int start)
    {
        string first = words[start].Text;
        int host = start + 1;
        if (IsPreposition(first))
            return host < words.Length && IsFullPronoun(words[host].Text) ? host + 1 : host;

        bool drawsStress = first == "не" || (start == 0 && IsQuestionWord(first));
        if (!drawsStress && IsProclitic(first))
            return host;
        while (host < words.Length && (IsShortPronoun(words[host].Text) || (drawsStress && words[host].Text is "ќе" or "да" or "би" or "сум" or "сме" or "сте" or "е")))
            host++;

        // не́ знам, не го́ видов, како се́ викаш. A question word with no clitic may be asking about a noun.
        if (drawsStress && (first == "не" || host > start + 1))
            return host == words.Length ? host : CanShareStress(words[host]) ? host + 1 : start + 1;

        // донеси́ ми го, носејќи́ му го: elsewhere the pronouns belong to the verb that follows them.
        return host == words.Length || first.EndsWith("јќи", StringComparison.Ordinal) ? host : start + 1;
    }

    // A long word would take the group's stress for itself, and leave the negation or the question unheard.
    private static bool CanShareStress(Word host) => host.Syllables.Length < MacedonianLanguage.StressFromEnd && !IsProclitic(host.Text);

    private static void StressAsOneWord(ReadOnlySpan<Word> group)
    {
        int stressed = -MacedonianLanguage.StressFromEnd;
        foreach (var word in group)
            stressed += word.Syllables.Length;

        // A word with a stress of its own that is not the regular one keeps it.
        var last = group[^1].Syllables;
        if (Array.FindIndex(last, syllable => syllable.Stress == Stress.Primary) is var own && own > Math.Max(0, last.Length - MacedonianLanguage.StressFromEnd))
            stressed += MacedonianLanguage.StressFromEnd - last.Length + own;

        stressed = Math.Max(0, stressed);
        foreach (var word in group)
        {
            word.Syllables = word.Syllables.StressedOn(stressed);
            word.IsFunctionWord &= stressed < 0 || stressed >= word.Syllables.Length;
            stressed -= word.Syllables.Length;
        }
    }

    private static void KeepFinalVoicing(Word preposition)
    {
        if (preposition.Syllables is [.. var before, { Phones: [.. var rest, { IsVowel: false }] } last])
            preposition.Syllables = [.. before, last with { Phones = [.. rest, MacedonianRules.Read(preposition.Text, runsIntoVoice: true).Phones[^1]] }];
    }

    private static bool IsProclitic(string word) =>
        IsShortPronoun(word) || IsPreposition(word) || word is "и" or "а" or "но" or "да" or "ќе" or "би" or "ли" or "е" or "сум" or "сме" or "сте";

    private static bool IsShortPronoun(string word) =>
        word is "ме" or "те" or "го" or "ја" or "нѐ" or "ве" or "ги" or "ми" or "ти" or "му" or "ѝ" or "ни" or "ви" or "им" or "се" or "си";

    private static bool IsFullPronoun(string word) => word is "мене" or "тебе" or "него" or "неа" or "нас" or "вас" or "нив" or "себе";

    private static bool IsPreposition(string word) =>
        word is "во" or "на" or "за" or "со" or "од" or "до" or "по" or "кај" or "кон" or "при" or "без" or "над" or "под" or "пред" or "зад" or "низ" or "врз";

    private static bool IsQuestionWord(string word) => word is "што" or "кој" or "како" or "каде" or "колку" or "зошто";
}
