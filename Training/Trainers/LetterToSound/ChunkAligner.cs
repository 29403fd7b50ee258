using System.Runtime.InteropServices;

namespace SapiVoices.Trainers.LetterToSound;

/// <summary>
/// Finds which letters stand for which symbols, by expectation maximisation over every way to pair them.
/// A letter gives a chunk of symbols, perhaps empty, or two letters give one symbol between them.
/// </summary>
internal sealed class ChunkAligner
{
    private const int Iterations = 6;
    private const int Forbidden = -1;

    // The first guess: each symbol more or fewer than one is this much less likely.
    private const double UnevenChunkPrior = 0.2;

    private readonly int longestChunk;
    private readonly Dictionary<string, int> chunkIds = new() { [""] = 0 };
    private readonly List<int> chunkLengths = [0];
    private readonly Dictionary<string, int> letterIds = [];
    private readonly Lattice[] lattices;

    // For each letter or pair of letters, a weight for each chunk. Single symbols have the lowest ids, so pairs have short rows.
    private readonly double[][] weights;
    private readonly List<Edge> edgeBuffer = [];
    private double[] forward = [];
    private double[] backward = [];

    private ChunkAligner(IReadOnlyList<Example> examples, int longestChunk)
    {
        this.longestChunk = longestChunk;
        foreach (string symbol in examples.SelectMany(example => example.Symbols))
            ChunkId([symbol]);
        int shortRow = chunkIds.Count;
        lattices = [.. examples.Select(BuildLattice)];
        double[] prior = [.. chunkLengths.Select(length => Math.Pow(UnevenChunkPrior, Math.Abs(length - 1)))];
        double[] pairPrior = [.. Enumerable.Repeat(UnevenChunkPrior * UnevenChunkPrior, shortRow)];
        weights = [.. letterIds.Keys.Select(letters => (double[])(letters.Length == 1 ? prior : pairPrior).Clone())];
    }

    /// <summary>For each example, how many symbols each letter takes, or null if it cannot be aligned.</summary>
    public static int[]?[] Align(IReadOnlyList<Example> examples, int longestChunk)
    {
        var aligner = new ChunkAligner(examples, longestChunk);
        for (int iteration = 0; iteration < Iterations; iteration++)
            aligner.Reestimate();
        return Array.ConvertAll(aligner.lattices, aligner.BestPath);
    }

    // Such marks stay with the sound after them. Left free, they fall on either side, and the tagger has to learn which.
    private static bool OpensSyllable(string symbol) => symbol is "." or "ˈ" or "ˌ";

    private Lattice BuildLattice(Example example)
    {
        var (letters, symbols) = (example.Spelling.Letters, example.Symbols);
        int[][] chunks = new int[symbols.Length + 1][];
        for (int start = 0; start <= symbols.Length; start++)
        {
            chunks[start] = new int[Math.Min(longestChunk, symbols.Length - start) + 1];
            for (int length = 1; length < chunks[start].Length; length++)
                chunks[start][length] = OpensSyllable(symbols[start + length - 1]) && start + length < symbols.Length ? Forbidden : ChunkId(symbols.AsSpan(start, length));
        }

        return new Lattice(LetterIds(letters, 1), LetterIds(letters, 2), chunks);
    }

    private int ChunkId(ReadOnlySpan<string> symbols)
    {
        string chunk = string.Join(' ', symbols);
        if (chunkIds.TryAdd(chunk, chunkIds.Count))
            chunkLengths.Add(symbols.Length - (symbols.Length > 1 && OpensSyllable(symbols[0]) ? 1 : 0));
        return chunkIds[chunk];
    }

    private int[] LetterIds(string word, int length)
    {
        int[] ids = new int[Math.Max(0, word.Length - length + 1)];
        for (int start = 0; start < ids.Length; start++)
        {
            string letters = word.Substring(start, length);
            letterIds.TryAdd(letters, letterIds.Count);
            ids[start] = letterIds[letters];
        }

        return ids;
    }

    private void Reestimate()
    {
        double[][] counts = Array.ConvertAll(weights, row => new double[row.Length]);
        foreach (var lattice in lattices)
            Count(lattice, counts);

        double total = counts.Sum(row => row.Sum());
        foreach (var (letters, id) in letterIds)
        {
            for (int chunk = 0; chunk < counts[id].Length; chunk++)
            {
                // A pair pays once for each letter, or it would win just by making the path shorter.
                double share = counts[id][chunk] / total;
                weights[id][chunk] = letters.Length == 1 ? share : share * share;
            }
        }
    }

    /// <summary>Adds how often each pairing is expected in one word, by the forward-backward algorithm.</summary>
    private void Count(Lattice lattice, double[][] counts)
    {
        var edges = lattice.Edges(weights, edgeBuffer);
        Reset(ref forward, lattice.Nodes)[0] = 1;
        foreach (var edge in edges)
            forward[edge.To] += forward[edge.From] * edge.Weight;
        double total = forward[lattice.Nodes - 1];
        if (total < 1e-300)
            return;

        Reset(ref backward, lattice.Nodes)[^1] = 1 / total;
        for (int i = edges.Length - 1; i >= 0; i--)
        {
            var edge = edges[i];
            double onward = edge.Weight * backward[edge.To];
            backward[edge.From] += onward;
            counts[edge.Letters][edge.Chunk] += forward[edge.From] * onward;
        }
    }

    private int[]? BestPath(Lattice lattice)
    {
        // Equal paths, as through a doubled letter, must fall the same way in every word despite rounding.
        const double Tie = 1 - 1e-9;
        int[] cameFrom = new int[lattice.Nodes];
        Reset(ref forward, lattice.Nodes)[0] = 1;
        foreach (var edge in lattice.Edges(weights, edgeBuffer))
        {
            double score = forward[edge.From] * edge.Weight;
            if (score > forward[edge.To] * Tie)
                (forward[edge.To], cameFrom[edge.To]) = (score, edge.From);
        }

        if (forward[lattice.Nodes - 1] == 0)
            return null;
        int[] lengths = new int[lattice.Letters.Length];
        for (int node = lattice.Nodes - 1; node > 0; node = cameFrom[node])
            lengths[cameFrom[node] / lattice.Columns] = node % lattice.Columns - cameFrom[node] % lattice.Columns;
        return lengths;
    }

    private static Span<double> Reset(ref double[] buffer, int length)
    {
        if (buffer.Length < length)
            buffer = new double[length];
        Array.Clear(buffer, 0, length);
        return buffer.AsSpan(0, length);
    }

    private readonly record struct Edge(int From, int To, int Letters, int Chunk, double Weight);

    /// <summary>One word's pairings. A node is a number of letters read and a number of symbols written.</summary>
    private sealed record Lattice(int[] Letters, int[] Pairs, int[][] Chunks)
    {
        public int Columns => Chunks.Length;

        public int Nodes => (Letters.Length + 1) * Columns;

        /// <summary>The possible edges in forward order, held in <paramref name="found"/>.</summary>
        public ReadOnlySpan<Edge> Edges(double[][] weights, List<Edge> found)
        {
            found.Clear();
            int longest = Chunks[0].Length - 1;
            for (int letter = 0; letter < Letters.Length; letter++)
            {
                double[] row = weights[Letters[letter]];
                int fewestWritten = Math.Max(0, Columns - 1 - (Letters.Length - letter) * longest);
                for (int written = fewestWritten; written < Columns && written <= letter * longest; written++)
                {
                    int node = letter * Columns + written;
                    int[] chunks = Chunks[written];
                    for (int length = 0; length < chunks.Length; length++)
                    {
                        if (chunks[length] != Forbidden && row[chunks[length]] > 0)
                            found.Add(new Edge(node, node + Columns + length, Letters[letter], chunks[length], row[chunks[length]]));
                    }

                    if (letter < Pairs.Length && chunks is [_, not Forbidden, ..])
                        found.Add(new Edge(node, node + 2 * Columns + 1, Pairs[letter], chunks[1], weights[Pairs[letter]][chunks[1]]));
                }
            }

            return CollectionsMarshal.AsSpan(found);
        }
    }
}
