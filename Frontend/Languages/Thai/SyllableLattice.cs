using System.Runtime.InteropServices;
using static SapiVoices.Frontend.Languages.Thai.ThaiScript;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>Every way in which the spelling rules let a word be cut into syllables. At least one always reaches its end.</summary>
internal sealed class SyllableLattice
{
    /// <summary>The cost of reading what is misspelt, which no model outweighs.</summary>
    public const int LastResort = 1000;

    private const int SyllableCost = 4;
    private const int SharedLetterCost = 3;
    private const int SilentLetterCost = 5;

    private readonly List<ThaiSyllable> syllables;
    private readonly bool[] reached;

    public SyllableLattice(string word)
    {
        Word = word;
        syllables = new(word.Length * 4);
        reached = new bool[JunctionCount];
        reached[0] = true;
        for (int position = 0; position < word.Length; position++)
        {
            for (var joint = Joint.Plain; joint <= Joint.DeferredVowel; joint++)
            {
                if (reached[new Junction(position, joint).Index])
                    AddSyllablesFrom(new Junction(position, joint));
            }
        }
    }

    public string Word { get; }

    public Junction End => new(Word.Length, Joint.Plain);

    public int JunctionCount => End.Index + 1;

    /// <summary>The candidates, in the order of their starts.</summary>
    public ReadOnlySpan<ThaiSyllable> Syllables => CollectionsMarshal.AsSpan(syllables);

    /// <summary>The syllables at some indices, less the stray characters among them.</summary>
    public ThaiSyllable[] Spoken(int[] path) =>
        Array.FindAll(Array.ConvertAll(path, index => syllables[index]), syllable => syllable.Vowel is not null);

    private char At(int index) => Word.AsSpan().At(index);

    private void AddSyllablesFrom(Junction from)
    {
        var (before, start) = (syllables.Count, from.Position);
        char leadingSign = from.Joint == Joint.DeferredVowel ? Word[start - 2] : IsLeadingVowel(Word[start]) ? Word[start++] : '\0';
        Span<ThaiOnset> onsets = stackalloc ThaiOnset[ThaiOnset.MostReadings];
        foreach (var onset in onsets[..ThaiOnset.Read(Word, start, onsets)])
        {
            foreach (var vowel in onset.IsVocalic && leadingSign == 0 ? ThaiVowel.OfVocalicLetters : ThaiVowel.With(leadingSign))
            {
                int vowelEnd = vowel.Match(Word, start + onset.Length, out char toneMark);
                if (vowelEnd >= 0)
                    AddEndings(new(from, onset, vowel, toneMark, vowelEnd) { Cost = SyllableCost + onset.Cost + vowel.Cost + Oddity(onset, vowel, toneMark, vowelEnd) });
            }
        }

        if (start > from.Position && IsConsonant(At(start)) && IsConsonant(At(start + 1)))
            Add(BareConsonant(from, start, SyllableCost + ThaiVowel.UnwrittenA.Cost) with { To = new(start + 1, Joint.DeferredVowel) });
        if (syllables.Count == before)
            Add(IsConsonant(Word[from.Position]) ? BareConsonant(from, from.Position, LastResort) : Stray(from));
    }

    private ThaiSyllable BareConsonant(Junction from, int position, int cost) =>
        new(from, new(OnsetKind.Single, Word[position]), ThaiVowel.UnwrittenA, '\0', position + 1) { To = new(position + 1, Joint.Plain), Cost = cost };

    private static ThaiSyllable Stray(Junction from) =>
        new(from, default, null, '\0', from.Position + 1) { To = new(from.Position + 1, Joint.Plain), Cost = LastResort };

    /// <summary>What the rules hold for or against this onset with this vowel, here.</summary>
    private int Oddity(ThaiOnset onset, ThaiVowel vowel, char toneMark, int vowelEnd)
    {
        if (onset is { Kind: OnsetKind.SilentLeader, First: 'อ' })
            return At(vowelEnd - 1) == 'า' || At(vowelEnd - 2) == 'ู' ? 0 : 20;
        if (vowel == ThaiVowel.UnwrittenA)
            return toneMark != 0 || onset.Kind == OnsetKind.SilentLeader ? 20 : vowelEnd == Word.Length ? 6 : 0;
        if (vowel == ThaiVowel.UnwrittenOpenO && onset.Kind == OnsetKind.Single && At(vowelEnd) == 'ร')
            return onset.First == 'บ' ? -11 : IsConsonant(At(vowelEnd + 1)) ? -5 : 0;
        return 0;
    }

    private void AddEndings(ThaiSyllable open)
    {
        var (vowel, end) = (open.Vowel!, open.VowelEnd);
        if (vowel.Final != FinalLetter.Required)
            AddSilentEndings(open, end);
        else if (IsMark(At(end - 1)) && vowel.IsWritten && (!IsConsonant(At(end)) || ThaiConsonant.Of(Word[end]).Final is null))
            AddSilentEndings(open with { Cost = LastResort / 2 }, end);
        if (vowel == ThaiVowel.DoubleR)
            Add(open with { To = new(end - 1, Joint.SharedLetter), Cost = open.Cost + SharedLetterCost });
        if (vowel.Final == FinalLetter.Never)
            return;

        AddFinal(open, end);
        if (At(end + 1) == Silencer)
            AddFinal(open, end + 2); // ฟาร์ม, ฟิล์ม
        else if (At(end) == 'ห' ? At(end + 1) == 'ม' : At(end) == 'ร' && vowel.IsWritten && At(end + 1) is 'ถ' or 'ต' or 'ค' or 'ท' or 'ธ' or 'ษ')
            AddFinal(WithSilent(open, 1), end + 1); // พรหม, สามารถ
    }

    private void AddFinal(ThaiSyllable open, int position)
    {
        char letter = At(position);
        if (!IsConsonant(letter) || !CanClose(open.Vowel!, letter))
            return;
        var closed = open with { Final = letter };
        char next = At(position + 1);
        if (next == Phinthu)
            position++;
        AddSilentEndings(closed, position + 1);
        if (position + 1 < Word.Length && next != Silencer && next != Phinthu && letter != 'ง')
            Add(closed with { To = new(position, Joint.SharedLetter), Cost = closed.Cost + SharedLetterCost });

        // Pali and Sanskrit spellings keep more than Thai can say: ชาติ, เหตุ, จักร, พุทธ, สิทธิ.
        if (next is 'ิ' or 'ุ' && letter is 'ต' or 'ด' or 'ม' or 'ธ' or 'ถ' or 'ท')
            AddSilentEndings(WithSilent(closed, 1), position + 2);
        else if (IsSilentAfterFinal(letter, next))
            AddSilentEndings(WithSilent(closed, 1), position + 2);
    }

    private static bool CanClose(ThaiVowel vowel, char letter)
    {
        if (ThaiConsonant.Of(letter).Final is null)
            return false;
        if (vowel == ThaiVowel.UnwrittenBeforeR)
            return letter == 'ร';
        return vowel != ThaiVowel.UnwrittenO || letter is not ('ร' or 'ว' or 'ย');
    }

    private static bool IsSilentAfterFinal(char final, char next) =>
        next == final || (next == 'ร' && "กคชตทป".Contains(final)) || (final, next) is ('ท', 'ธ') or ('ฏ' or 'ษ', 'ฐ') or ('ต', 'ถ') or ('ก', 'ข' or 'ซ' or 'ส');

    private static ThaiSyllable WithSilent(ThaiSyllable syllable, int letters) =>
        syllable with { SilentLetters = syllable.SilentLetters + letters, Cost = syllable.Cost + (letters * SilentLetterCost) };

    /// <summary>Ends a syllable at <paramref name="end"/>, or after the letters that a silencer there cancels: ศุกร์, จันทร์, สิทธิ์, ลักษมณ์.</summary>
    private void AddSilentEndings(ThaiSyllable syllable, int end)
    {
        if (CanStartSyllable(end))
            Add(syllable with { To = new(end, Joint.Plain) });
        int mostLetters = syllable.FinalSound is null ? 2 : 3;
        for (int letters = 1; letters <= mostLetters && IsConsonant(At(end + letters - 1)); letters++)
        {
            int mark = IsVowelMark(At(end + letters)) ? end + letters + 1 : end + letters;
            if (At(mark) != Silencer)
                continue;

            // Only Sanskrit's ทร์ and its kin are commonly silenced together.
            int extra = letters == 2 && syllable.Final != 0 ? 0 : letters - 1;
            AddSilentEndings(WithSilent(syllable, extra), mark + 1);
        }
    }

    private bool CanStartSyllable(int position) =>
        !IsMark(At(position)) && !IsFollowingVowel(At(position)) && At(position + 1) != Silencer;

    private void Add(ThaiSyllable syllable)
    {
        syllables.Add(syllable);
        reached[syllable.To.Index] = true;
    }
}
