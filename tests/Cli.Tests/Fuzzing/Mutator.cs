namespace SapiVoices.Cli.Tests.Fuzzing;

/// <summary>Damages good inputs in small random ways, which reaches deeper into a parser than noise does.</summary>
internal sealed class Mutator(int seed)
{
    private static readonly (char First, char Last)[] Ranges =
    [
        ('\0', '\u007F'), ('0', '9'), (' ', '/'), ('\u0080', '\u036F'), ('\u0400', '\u045F'), ('\u0D80', '\u0DF4'), ('\u0E00', '\u0E5B'),
        ('\u1780', '\u17F9'), ('\u2000', '\u206F'), ('\uD83C', '\uD83E'), ('\uDC00', '\uDFFF'), ('\uFE00', '\uFFFF'), ('\0', '\uFFFF'),
    ];

    public Random Random { get; } = new(seed);

    public T Pick<T>(IReadOnlyList<T> choices) => choices[Random.Next(choices.Count)];

    public string Text(IReadOnlyList<string> samples) => new(Mutate([.. Pick(samples)], [.. Pick(samples)], Character));

    public byte[] Bytes(byte[] sample) => Mutate(sample, sample, () => (byte)Random.Next(256));

    private char Character()
    {
        var (first, last) = Pick(Ranges);
        return (char)Random.Next(first, last + 1);
    }

    private T[] Mutate<T>(T[] sample, T[] other, Func<T> fresh)
    {
        List<T> items = [.. sample];
        for (int edits = Random.Next(1, 5); edits > 0; edits--)
        {
            int at = Random.Next(items.Count + 1), length = Math.Min(Random.Next(1, 9), items.Count - at), from = Random.Next(other.Length);
            switch (Random.Next(5))
            {
                case 0:
                    items.RemoveRange(at, length);
                    break;
                case 1:
                    items.InsertRange(at, other.Skip(from).Take(Random.Next(1, 20)));
                    break;
                case 2:
                    items.InsertRange(at, [.. Enumerable.Repeat(items.GetRange(at, length), Random.Next(1, 12)).SelectMany(piece => piece)]);
                    break;
                case 3 when length > 0:
                    items[at] = fresh();
                    break;
                default:
                    items.Insert(at, fresh());
                    break;
            }
        }

        return [.. items];
    }
}
