using SapiVoices.Frontend.Learning;

namespace SapiVoices.Frontend.LetterToSound;

/// <summary>Labels a word from left to right, keeping the few best readings so far. One step reads a letter or the word's end.</summary>
internal sealed class BeamSearch(LabelSet labels, WeightTable weights, int width, Spelling word)
{
    private readonly Step[] steps = new Step[(word.Letters.Length + 1) * width];
    private History[] histories = new History[width];
    private History[] nextHistories = new History[width];
    private int alive = 1;

    /// <summary>How many steps have been taken.</summary>
    public int Position { get; private set; }

    public bool IsDone => Position > word.Letters.Length;

    public float BestScore => ScoreOf(0);

    /// <summary>Reads the next letter.</summary>
    /// <param name="rightLabel">In training, the label that should win.</param>
    /// <param name="margin">In training, the head start of every other label.</param>
    /// <returns>What the spelling alone scores for <paramref name="rightLabel"/>.</returns>
    public float Advance(int rightLabel = -1, float margin = 0)
    {
        var (first, count) = labels.ChoicesAt(word.Letters, Position);
        var features = new LetterFeatures(word, Position);
        Span<uint> buffer = stackalloc uint[LetterFeatures.Most];
        Span<float> bySpelling = stackalloc float[WeightTable.RowLength(count)];
        Span<float> byHistory = stackalloc float[bySpelling.Length];
        Span<float> bySounds = stackalloc float[LabelSet.Openings];
        var choices = labels.Labels.AsSpan(first, count);
        if (count > 1)
        {
            Span<float> byShape = stackalloc float[LabelSet.Shapes];
            weights.ScoreRow(features.OfSpelling(buffer), bySpelling);
            weights.ScoreRow(features.OfSurroundings(buffer), byShape);
            for (int choice = 0; choice < count; choice++)
                bySpelling[choice] += byShape[choices[choice].Shape] + (first + choice == rightLabel ? 0 : margin);
        }

        var best = steps.AsSpan(Position * width, width);
        best.Fill(new Step(float.NegativeInfinity, 0, 0));
        for (int parent = 0; parent < alive; parent++)
        {
            weights.ScoreRow(features.OfHistory(histories[parent], buffer), byHistory);
            weights.ScoreRow(LetterFeatures.OfSounds(histories[parent], buffer), bySounds);
            float before = ScoreOf(parent), worst = best[^1].Score;
            for (int choice = 0; choice < count; choice++)
            {
                float score = before + bySpelling[choice] + byHistory[choice] + bySounds[choices[choice].Opening];
                if (score > worst)
                    worst = Insert(best, new Step(score, (ushort)(first + choice), (ushort)parent));
            }
        }

        alive = Math.Min(width, alive * count);
        for (int rank = 0; rank < alive; rank++)
            nextHistories[rank] = histories[best[rank].Parent].After(best[rank].Label, labels);
        (histories, nextHistories) = (nextHistories, histories);
        Position++;
        return rightLabel < 0 ? 0 : bySpelling[rightLabel - first];
    }

    /// <summary>The labels of the reading that was best after so many steps.</summary>
    public int[] BestLabels(int length)
    {
        int[] path = new int[length];
        for (int position = length - 1, rank = 0; position >= 0; position--)
        {
            var step = steps[position * width + rank];
            (path[position], rank) = (step.Label, step.Parent);
        }

        return path;
    }

    /// <summary>Puts a step in its place by score, dropping the worst, and returns the score to beat.</summary>
    private static float Insert(Span<Step> best, Step step)
    {
        int rank = best.Length - 1;
        for (; rank > 0 && best[rank - 1].Score < step.Score; rank--)
            best[rank] = best[rank - 1];
        best[rank] = step;
        return best[^1].Score;
    }

    private float ScoreOf(int rank) => Position == 0 ? 0 : steps[(Position - 1) * width + rank].Score;

    private readonly record struct Step(float Score, ushort Label, ushort Parent);
}
