using System.Text;
using SapiVoices.Frontend.Languages.English;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Trainers.English;

/// <summary>Writes what <see cref="EnglishLexicon"/> reads.</summary>
internal static class EnglishLexiconWriter
{
    private const int BlockLength = 24;
    private const int MostShared = 0xF;

    public static void Write(Dictionary<string, string[]> readings, string path)
    {
        string[] symbols = [.. readings.Values.SelectMany(reading => reading).Distinct()];
        var (entries, blockStarts) = (new List<byte>(), new List<int>());
        foreach (string[] block in readings.Keys.Order(StringComparer.Ordinal).Chunk(BlockLength))
        {
            blockStarts.Add(entries.Count);
            byte[] lastLetters = [], lastCodes = [];
            foreach (string word in block)
            {
                byte[] letters = Encoding.ASCII.GetBytes(word), codes = Array.ConvertAll(readings[word], symbol => (byte)Array.IndexOf(symbols, symbol));
                var (sharedLetters, sharedCodes) = (Shared(letters, lastLetters), Shared(codes, lastCodes));
                entries.Add((byte)(sharedLetters << 4 | sharedCodes));
                Append(entries, letters.AsSpan(sharedLetters));
                Append(entries, codes.AsSpan(sharedCodes));
                (lastLetters, lastCodes) = (letters, codes);
            }
        }

        new ModelFileWriter(EnglishLexicon.Kind, EnglishLexicon.Version)
            .Add<byte>("entries", [.. entries])
            .Add<int>("blocks", [.. blockStarts, entries.Count])
            .Add("symbols", string.Join(' ', symbols))
            .Save(path);
    }

    // At least one byte stays unshared, to carry the end mark.
    private static int Shared(byte[] bytes, byte[] previous) => Math.Min(MostShared, bytes.AsSpan(..^1).CommonPrefixLength(previous));

    private static void Append(List<byte> entries, ReadOnlySpan<byte> bytes)
    {
        entries.AddRange(bytes);
        entries[^1] |= EnglishLexicon.Last;
    }
}
