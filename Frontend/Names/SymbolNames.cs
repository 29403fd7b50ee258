using System.Text;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Names;

/// <summary>The names of emoji and symbols, searched in place in a mapped model.</summary>
internal sealed class SymbolNames
{
    public const string FileName = "symbols.model";

    /// <summary>English has a second such table, for the letters of alphabets that no language of ours writes.</summary>
    public const string LettersFileName = "letter-names.model";

    private const string Kind = "table of symbol names";
    private const char EmojiStyle = '\uFE0F';

    private readonly MappedArray<char> keys;
    private readonly MappedArray<int> keyStarts;
    private readonly MappedArray<byte> names;
    private readonly MappedArray<int> nameStarts;

    public SymbolNames(DataFolder data, string fileName = FileName)
    {
        var model = data.OpenModel(fileName, Kind, 1);
        (keys, keyStarts) = (model.Array<char>("keys"), model.Array<int>("key starts"));
        (names, nameStarts) = (model.Array<byte>("names"), model.Array<int>("name starts"));
        if (keyStarts.Length != nameStarts.Length || keyStarts.Span is not [0, .., var keysEnd] || keysEnd != keys.Length || nameStarts.Span[^1] != names.Length)
            throw model.Damaged("its sections do not match");
    }

    public static void Save(string path, IEnumerable<KeyValuePair<string, string>> symbols)
    {
        var (keys, names) = (new List<char>(), new List<byte>());
        List<int> keyStarts = [0], nameStarts = [0];
        foreach (var (symbol, name) in symbols.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            keys.AddRange(symbol);
            names.AddRange(Encoding.UTF8.GetBytes(name));
            keyStarts.Add(keys.Count);
            nameStarts.Add(names.Count);
        }

        new ModelFileWriter(Kind, 1)
            .Add<char>("keys", [.. keys]).Add<int>("key starts", [.. keyStarts])
            .Add<byte>("names", [.. names]).Add<int>("name starts", [.. nameStarts])
            .Save(path);
    }

    /// <summary>The longest symbol or sequence that the text starts with. As in CLDR, U+FE0F makes no difference.</summary>
    public (int Length, string Name)? Find(ReadOnlySpan<char> text)
    {
        Span<char> key = stackalloc char[CharacterNames.LongestCharacter];
        var (keyLength, found, foundLength) = (0, -1, 0);
        for (int at = 0; at < Math.Min(text.Length, key.Length); at++)
        {
            if (text[at] == EmojiStyle)
            {
                foundLength += found >= 0 && foundLength == at ? 1 : 0;
                continue;
            }

            key[keyLength++] = text[at];
            int index = FirstNotBefore(key[..keyLength]);
            if (index == keyStarts.Length - 1 || !KeyAt(index).StartsWith(key[..keyLength]))
                break;
            if (KeyAt(index).Length == keyLength)
                (found, foundLength) = (index, at + 1);
        }

        return found < 0 ? null : (foundLength, Encoding.UTF8.GetString(names.Span[nameStarts.Span[found]..nameStarts.Span[found + 1]]));
    }

    private ReadOnlySpan<char> KeyAt(int index) => keys.Span[keyStarts.Span[index]..keyStarts.Span[index + 1]];

    private int FirstNotBefore(ReadOnlySpan<char> key)
    {
        var (low, high) = (0, keyStarts.Length - 1);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = KeyAt(middle).SequenceCompareTo(key) < 0 ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
