using static SapiVoices.Frontend.Learning.FeatureHash;

namespace SapiVoices.Frontend.LetterToSound;

/// <summary>
/// What the model looks at when it reads one letter. Each method fills a buffer of <see cref="Most"/> hashes and returns
/// the part that it used. Any change here needs a new <see cref="LetterToSoundModel.Version"/> and retrained models.
/// </summary>
internal readonly ref struct LetterFeatures(Spelling word, int position)
{
    public const int Most = 40 + 10 * Spelling.MostHints;

    private const int Reach = 4;
    private const int LongestNgram = 6;
    private const int Outside = -1;

    private readonly string letters = word.Letters;

    // Each pair is how far a run of hints reaches to the left and to the right.
    private static ReadOnlySpan<byte> HintWindows => [0, 0, 1, 0, 0, 1, 1, 1, 0, 2, 2, 0, 2, 2, 1, 3];

    /// <summary>Features of the spelling, which vote among this letter's labels.</summary>
    public Span<uint> OfSpelling(Span<uint> features)
    {
        int count = 0;
        uint focus = Mix(1, Letter(0)), leftward = focus;
        for (int left = 0; left <= Reach && position - left >= Outside; left++)
        {
            uint ngram = features[count++] = leftward = Mix(leftward, Letter(-left));
            ngram = Mix(ngram, 0);
            for (int right = 1; right <= Reach && left + right < LongestNgram && position + right <= letters.Length; right++)
                features[count++] = ngram = Mix(ngram, Letter(right));
        }

        // Endings decide much that lies far before them, such as stress.
        int toEnd = Math.Min(letters.Length - position, 10);
        uint ending = Mix(focus, 2, toEnd);
        for (int back = 1; back <= 4; back++)
            ending = features[count++] = Mix(ending, At(letters.Length - back));
        features[count++] = Mix(Mix(focus, 3, toEnd), Math.Min(position, 6));
        features[count++] = Mix(focus, 4, Letter(2));
        features[count++] = Mix(focus, 5, Letter(-2));
        features[count++] = Mix(Mix(focus, 6, Letter(2)), Letter(3));
        features[count++] = Mix(Mix(focus, 7, Letter(-2)), Letter(-3));
        return features[..AddHints(focus, features, count)];
    }

    /// <summary>Features that leave the letter itself out, and vote among label shapes.</summary>
    public Span<uint> OfSurroundings(Span<uint> features)
    {
        uint next = features[0] = Mix(8, Letter(1));
        uint previous = features[1] = Mix(9, Letter(-1));
        features[2] = Mix(next, Letter(2));
        features[3] = Mix(features[2], Letter(3));
        features[4] = Mix(previous, Letter(-2));
        features[5] = Mix(Mix(10, Letter(-1)), Letter(1));
        return features[..AddHints(11, features, 6)];
    }

    /// <summary>Features of the reading so far, which vote among this letter's labels.</summary>
    public Span<uint> OfHistory(in History history, Span<uint> features)
    {
        uint focus = Mix(12, Letter(0));
        uint lastLabel = features[0] = Mix(focus, 1, (ushort)history.Labels);
        uint twoLabels = features[1] = Mix(focus, 2, (int)history.Labels);
        features[2] = Mix(twoLabels, (ushort)(history.Labels >> 32));
        features[3] = Mix(features[2], (ushort)(history.Labels >> 48));
        features[4] = Mix(lastLabel, Letter(1));
        features[5] = Mix(focus, 3, (ushort)history.Symbols);
        features[6] = Mix(focus, 4, (int)history.Symbols);
        features[7] = Mix(features[6], (ushort)(history.Symbols >> 32));
        features[8] = Mix(Mix(focus, 5, (byte)history.Classes), Letter(1));
        features[9] = Mix(Mix(focus, 6, (ushort)history.Classes), (int)history.ClassesSeen);
        return features[..10];
    }

    /// <summary>Features of the sounds so far, whatever letters gave them, which vote on the sound that comes next.</summary>
    public static Span<uint> OfSounds(in History history, Span<uint> features)
    {
        features[0] = Mix(14, (ushort)history.Symbols);
        features[1] = Mix(15, (int)history.Symbols);
        features[2] = Mix(features[1], (ushort)(history.Symbols >> 32));
        return features[..3];
    }

    private int AddHints(uint seed, Span<uint> features, int count)
    {
        uint together = Mix(seed, 13);
        for (int kind = 0; kind < word.Hints.Length; kind++)
        {
            int[] hints = word.Hints[kind];
            for (int window = 0; window < HintWindows.Length; window += 2)
            {
                uint run = Mix(seed, 100 + kind * HintWindows.Length + window);
                for (int at = position - HintWindows[window]; at <= position + HintWindows[window + 1]; at++)
                    run = Mix(run, (uint)at < hints.Length ? hints[at] : Outside);
                features[count++] = run;
            }

            together = Mix(together, hints[position]);
            if (kind > 0)
                features[count++] = together;
        }

        return count;
    }

    private int Letter(int offset) => At(position + offset);

    private int At(int index) => (uint)index < letters.Length ? letters[index] : Outside;
}
