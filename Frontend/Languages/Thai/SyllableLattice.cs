using System.Runtime.InteropServices;
using static SapiVoices.Frontend.Languages.Thai.ThaiScript;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>Every way in which the spelling rules let a word be cut into syllables. At least one always reaches its end.</summary>
internal sealed class SyllableLattice
{
    private readonly List<ThaiSyllable> syllables;
    private readonly bool[] reached;
    private readonly bool mayBeAbbreviation;

    public SyllableLattice(string word)
    {
        Word = word;
        syllables = new(word.Length * 5);
        reached = new bool[JunctionCount];
        reached[0] = true;
        mayBeAbbreviation = !word.AsSpan().ContainsAnyExceptInRange('ก', 'ฮ');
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
                if (vowelEnd >= 0 && IsHeardAt(vowel, start, vowelEnd))
                    AddEndings(Priced(new(from, onset, vowel, toneMark, vowelEnd)));
            }
        }

        if (start > from.Position && IsConsonant(At(start)) && IsConsonant(At(start + 1)))
            Add(Priced(BareConsonant(from, start)) with { To = new(start + 1, Joint.DeferredVowel) });
        if (syllables.Count == before)
            Add((IsConsonant(Word[from.Position]) ? BareConsonant(from, from.Position) : Stray(from)) with { Cost = ReadingCosts.LastResort });
    }

    /// <summary>Offers the rarer unwritten vowels only where they occur, and never takes เ-อะ or แหยะ apart.</summary>
    private bool IsHeardAt(ThaiVowel vowel, int start, int end)
    {
        if (start > 0 && end == start + 1 && Word.AsSpan(start - 1) is ['แ', 'ห', var next, 'ะ', ..])
            return ThaiOnset.PairKind('ห', next) is null;
        if (vowel == ThaiVowel.LongE)
            return !Word.AsSpan(end).StartsWith("อะ");
        if (vowel == ThaiVowel.UnwrittenO)
            return At(end + 1) != Phinthu;
        if (vowel == ThaiVowel.UnwrittenU)
            return Word.AsSpan(Math.Max(start - 1, 0)).StartsWith("มมติ");
        return vowel != ThaiVowel.UnwrittenOpenO || At(end) == 'ร' || Word[start] == 'บ' || (mayBeAbbreviation && end == start + 1);
    }

    private ThaiSyllable Priced(ThaiSyllable opening) => opening with { Cost = ReadingCosts.OfOpening(Word, opening) };

    private ThaiSyllable BareConsonant(Junction from, int position) =>
        new(from, new(OnsetKind.Single, Word[position]), ThaiVowel.UnwrittenA, '\0', position + 1) { To = new(position + 1, Joint.Plain) };

    private static ThaiSyllable Stray(Junction from) =>
        new(from, default, null, '\0', from.Position + 1) { To = new(from.Position + 1, Joint.Plain) };

    private void AddEndings(ThaiSyllable open)
    {
        var (vowel, end) = (open.Vowel!, open.VowelEnd);
        if (vowel.Final != FinalLetter.Required)
            AddSilentEndings(open, end);
        else if (IsMark(At(end - 1)) && vowel.IsWritten && (!IsConsonant(At(end)) || ThaiConsonant.Of(Word[end]).Final is null))
            AddSilentEndings(open with { Cost = ReadingCosts.LastResort / 2 }, end);
        if (vowel == ThaiVowel.DoubleR)
            Add(open with { To = new(end - 1, Joint.SharedLetter), Cost = open.Cost + ReadingCosts.SharedLetter });
        if (vowel.Final == FinalLetter.Never)
            return;
        if (vowel.IsWritten && Word.AsSpan(end).StartsWith("รษ"))
            Add(WithSilent(open, 1) with { To = new(end + 1, Joint.Plain) }); // ศีรษะ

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
        var closed = open with { Final = letter, Cost = open.Cost + ReadingCosts.OfFinal(letter) };
        char next = At(position + 1);
        AddSilentEndings(closed, next == Phinthu ? position + 2 : position + 1);
        if (CanShare(closed, position))
            Add(closed with { To = new(position, Joint.SharedLetter), Cost = closed.Cost + ReadingCosts.SharedLetter });

        // Pali and Sanskrit spellings keep more than Thai can say: ชาติ, เหตุ, จักร, พุทธ, กษัตริย์, กิติ์.
        if (IsSilentAfterFinal(letter, next))
            AddSilentEndings(WithSilent(closed, 1), position + 2);
        if (Word.AsSpan(position).StartsWith("ติ์") || Word.AsSpan(position + 1).StartsWith("ริย์"))
            AddSilentEndings(WithSilent(closed, 1), position + 3);
    }

    /// <summary>Letters are shared in Pali and Sanskrit words, which have no ่ or ้, and in a few such as ตุ๊กตา.</summary>
    private bool CanShare(ThaiSyllable closed, int position) =>
        position + 1 < Word.Length && At(position + 1) is not (Silencer or Phinthu) && closed.Final != 'ง' && closed.ToneMark is not ('\u0E48' or '\u0E49');

    private static bool CanClose(ThaiVowel vowel, char letter)
    {
        if (vowel == ThaiVowel.UnwrittenBeforeR)
            return letter == 'ร';

        // A glide never follows a vowel made at its own place, and ั with ว is a vowel of its own.
        return letter switch
        {
            'ย' => vowel.IsWritten && vowel.Sound(false).Symbol is not ("i" or "e" or "ɛ" or "ia"),
            'ว' => vowel.IsWritten && vowel.Sound(vowel.IsLong).Symbol is not ("u" or "uː" or "ua" or "a"),
            'ร' => vowel != ThaiVowel.UnwrittenO,
            _ => ThaiConsonant.Of(letter).Final is not null,
        };
    }

    private static bool IsSilentAfterFinal(char final, char next) => next switch
    {
        'ิ' => "ตดมธฏรฒ".Contains(final),
        'ุ' => final is 'ต' or 'ร',
        'ร' => "กคชตทป".Contains(final),
        Silencer => final == 'ล', // อีเมล์
        _ => next == final || (final, next) is ('ท', 'ธ') or ('ฏ' or 'ษ', 'ฐ') or ('ต', 'ถ') or ('ก', 'ข' or 'ซ' or 'ส'),
    };

    private static ThaiSyllable WithSilent(ThaiSyllable syllable, int letters) =>
        syllable with { SilentLetters = syllable.SilentLetters + letters, Cost = syllable.Cost + (letters * ReadingCosts.SilentLetter) };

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

            // Only Sanskrit's ตร์ and ทร์ are commonly silenced together.
            bool isCommon = letters == 1 || (syllable.Final != 0 && Word.AsSpan(end, letters) is "ตร" or "ทร");
            AddSilentEndings(isCommon ? syllable : WithSilent(syllable, letters), mark + 1);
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
