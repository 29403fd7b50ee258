using System.Collections;
using System.Numerics;
using System.Runtime.InteropServices;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Dictionaries;

/// <summary>
/// The entries of a dictionary file, never changed once read. They are ranges of a few large arrays,
/// so that 100,000 of them load quickly and cost little more than their text.
/// </summary>
internal sealed class UserDictionary : IUserWords
{
    private const int MostReports = 20;
    private const uint HashSeed = 2166136261;

    private readonly string text = "";
    private readonly List<char> keys = [];
    private readonly List<Entry> entries = [];

    /// <summary>An open-addressed table of entry numbers, counted from 1.</summary>
    private readonly int[] slots = [0];

    /// <summary>A bit for the hash of each prefix of each key, so that most searches stop within a few letters.</summary>
    private readonly BitArray prefixes = new(1);

    /// <summary>Loads every good line, and reports the bad ones by number.</summary>
    public UserDictionary(string text, Language language, Action<string> report)
    {
        this.text = text;
        var (scratch, number, faults) = (new CleanText(), 0, 0);
        entries.Capacity = text.AsSpan().Count('\n') is var lines && lines < text.Length / 4 ? lines + 1 : 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            number++;
            if (DictionaryFile.IsComment(line))
                continue;
            if (DictionaryFile.Split(line, out var headword, out var reading) is { } fault)
            {
                if (++faults <= MostReports)
                    report($"line {number} is skipped: {fault}.");
                continue;
            }

            int keyStart = keys.Count;
            DictionaryFile.AppendKey(headword, language, scratch, keys);
            text.AsSpan().Overlaps(reading, out int readingStart);
            entries.Add(new Entry(keyStart, readingStart, (ushort)(keys.Count - keyStart), (ushort)reading.Length));
        }

        if (faults > MostReports)
            report($"{faults - MostReports} more lines are skipped.");
        keys.TrimExcess();
        slots = new int[BitOperations.RoundUpToPowerOf2((uint)(2 * entries.Count) + 1)];
        prefixes = new BitArray((int)BitOperations.RoundUpToPowerOf2((uint)(4 * keys.Count) + 1));
        for (int index = 0; index < entries.Count; index++)
            Insert(index);
    }

    private UserDictionary()
    {
    }

    public static UserDictionary Empty { get; } = new();

    public bool IsEmpty => entries.Count == 0;

    /// <summary>How to say a word: a respelling, or IPA between slashes.</summary>
    public string? Find(ReadOnlySpan<char> word)
    {
        if (IsEmpty)
            return null;
        uint hash = HashSeed;
        foreach (char character in word)
            hash = Extend(hash, character);
        return Probe(word, hash) is { } entry ? text.Substring(entry.ReadingStart, entry.ReadingLength) : null;
    }

    public int LongestPrefix(ReadOnlySpan<char> text) => Longest(text, wholeTokens: false);

    /// <summary>The length of the longest headword that the text starts with and that does not end inside a word or number.</summary>
    public int LongestTokens(ReadOnlySpan<char> text) => Longest(text, wholeTokens: true);

    private int Longest(ReadOnlySpan<char> text, bool wholeTokens)
    {
        var (hash, longest) = (HashSeed, 0);
        for (int length = 1; entries.Count > 0 && length <= Math.Min(text.Length, DictionaryFile.LongestHeadword); length++)
        {
            hash = Extend(hash, text[length - 1]);
            if (!prefixes[Reduce(hash, prefixes.Length)])
                break;
            if (!(wholeTokens && IsInsideToken(text, length)) && Probe(text[..length], hash) is not null)
                longest = length;
        }

        return longest;
    }

    private static bool IsInsideToken(ReadOnlySpan<char> text, int at)
    {
        static bool IsPart(ReadOnlySpan<char> text, int at) => at < text.Length
            && (char.IsDigit(text[at]) || text[at] is '\u200C' or '\u200D' or '\u00AD' || Characters.IsLetterOrMark(text.RuneAt(at)));

        // An apostrophe continues a word, and a separator a number.
        bool joins = text.OrSpace(at) == '\'' || (char.IsDigit(text[at - 1]) && text.OrSpace(at) is '.' or ',' or ':');
        return IsPart(text, at - 1) && IsPart(text, joins ? at + 1 : at);
    }

    /// <summary>A later line replaces an earlier one with the same key.</summary>
    private void Insert(int index)
    {
        var key = KeyOf(entries[index]);
        uint hash = HashSeed;
        foreach (char character in key)
        {
            hash = Extend(hash, character);
            prefixes[Reduce(hash, prefixes.Length)] = true;
        }

        int slot = Reduce(hash, slots.Length);
        while (slots[slot] != 0 && !KeyOf(entries[slots[slot] - 1]).SequenceEqual(key))
            slot = (slot + 1) % slots.Length;
        slots[slot] = index + 1;
    }

    /// <summary>A key in capitals matches only itself, and comes before one in lower case, which matches any case.</summary>
    private Entry? Probe(ReadOnlySpan<char> word, uint hash)
    {
        Entry? found = null;
        for (int slot = Reduce(hash, slots.Length); slots[slot] != 0; slot = (slot + 1) % slots.Length)
        {
            var entry = entries[slots[slot] - 1];
            if (KeyOf(entry).SequenceEqual(word))
                return entry;
            if (IsLowerCaseOf(KeyOf(entry), word))
                found = entry;
        }

        return found;
    }

    private static bool IsLowerCaseOf(ReadOnlySpan<char> key, ReadOnlySpan<char> word)
    {
        int same = 0;
        while (key.Length == word.Length && same < key.Length && key[same] == char.ToLowerInvariant(word[same]))
            same++;
        return key.Length == word.Length && same == key.Length;
    }

    private ReadOnlySpan<char> KeyOf(Entry entry) => CollectionsMarshal.AsSpan(keys).Slice(entry.KeyStart, entry.KeyLength);

    /// <summary>FNV-1a, which grows a letter at a time.</summary>
    private static uint Extend(uint hash, char character) => (hash ^ char.ToLowerInvariant(character)) * 16777619;

    private static int Reduce(uint hash, int size) => (int)((ulong)(hash * 2654435769) * (uint)size >> 32);

    private readonly record struct Entry(int KeyStart, int ReadingStart, ushort KeyLength, ushort ReadingLength);
}
