using SapiVoices.Frontend.Segmentation;

namespace SapiVoices.Trainers.Segmentation;

/// <summary>Fits the weights of <see cref="SegmentationWeights"/> as a semi-Markov conditional random field, by AdaGrad.</summary>
internal sealed class SegmentationLearner(Vocabulary vocabulary, WordFeatures features, Random random)
{
    private const int EdgeRows = 1 << 17;
    private const int Roles = EdgeFeatures.Roles;

    private const float EdgeRate = 0.08f;
    private const float WordRate = 0.05f;

    /// <summary>The share of an edge's features that each step hides, so that the model does not lean on rare contexts.</summary>
    private const float EdgeDropout = 0.5f;

    /// <summary>The same for a word's features.</summary>
    private const float FeatureDropout = 0.05f;

    /// <summary>How often a word that only the lists hold is treated as unknown, as names in real text often are.</summary>
    private const float WordDropout = 0.1f;

    public Weights Edges { get; } = new(EdgeRows * Roles, EdgeRate);

    public Weights Words { get; } = new(WordFeatures.TableSize, WordRate);

    public Weights UnknownByLength { get; } = new(SegmentationWeights.MostClusters, 0.3f);

    /// <summary>Takes one step on a run, and gives the negative log probability that its segmentation had.</summary>
    public double Learn(TrainingRun run)
    {
        int[] rows = DrawRows(run);
        float[] roles = new float[run.Edges.Length * Roles];
        for (int i = 0; i < rows.Length; i++)
        {
            for (int role = 0; role < Roles && rows[i] >= 0; role++)
                roles[(i / EdgeFeatures.Count * Roles) + role] += Edges[(rows[i] * Roles) + role] / (1 - EdgeDropout);
        }

        var arcs = Arcs(run, roles);
        var (forward, backward) = SumPaths(arcs, run.Edges.Length);
        double loss = forward[^1];
        float[] gradients = new float[roles.Length];
        foreach (var arc in arcs)
        {
            bool right = run.IsWord(arc.From, arc.To);
            loss -= right ? arc.Score : 0;
            float gradient = (right ? 1 : 0) - (float)Math.Exp(forward[arc.From] + arc.Score + backward[arc.To] - forward[^1]);
            if (Math.Abs(gradient) > 1e-4f)
                Credit(arc, gradient, gradients);
        }

        for (int i = 0; i < rows.Length; i++)
        {
            for (int role = 0; role < Roles && rows[i] >= 0; role++)
                Edges.Add((rows[i] * Roles) + role, gradients[(i / EdgeFeatures.Count * Roles) + role]);
        }

        Edges.Step();
        Words.Step();
        UnknownByLength.Step();
        return loss;
    }

    private static int At(int edge, EdgeRole role) => (edge * Roles) + (int)role;

    private static (double[] Forward, double[] Backward) SumPaths(List<Arc> arcs, int edges)
    {
        double[] forward = new double[edges], backward = new double[edges];
        forward.AsSpan(1).Fill(double.NegativeInfinity);
        backward.AsSpan(..^1).Fill(double.NegativeInfinity);
        foreach (var arc in arcs)
            forward[arc.To] = LogSum(forward[arc.To], forward[arc.From] + arc.Score);
        for (int i = arcs.Count - 1; i >= 0; i--)
            backward[arcs[i].From] = LogSum(backward[arcs[i].From], backward[arcs[i].To] + arcs[i].Score);
        return (forward, backward);
    }

    private static double LogSum(double one, double other) =>
        Math.Max(one, other) + (Math.Abs(one - other) is < 12 and var gap ? Math.Log(1 + Math.Exp(-gap)) : 0);

    /// <summary>The rows of every edge's features, with -1 for those that are hidden.</summary>
    private int[] DrawRows(TrainingRun run)
    {
        int[] rows = new int[run.Edges.Length * EdgeFeatures.Count];
        for (int edge = 0; edge < run.Edges.Length; edge++)
            EdgeFeatures.Rows(run.Text, run.Edges, edge, EdgeRows, rows.AsSpan(edge * EdgeFeatures.Count));
        return Array.ConvertAll(rows, row => random.NextSingle() < EdgeDropout ? -1 : row);
    }

    private List<Arc> Arcs(TrainingRun run, float[] roles)
    {
        var arcs = new List<Arc>(run.Edges.Length * SegmentationWeights.MostClusters);
        float unknown = 0;
        foreach (var (from, to) in run.Spans())
        {
            unknown = to == from + 1 ? roles[At(from, EdgeRole.StartsUnknown)] : unknown + roles[At(to - 1, EdgeRole.InsideUnknown)];
            int[]? known = vocabulary.Find(run.Spelling(from, to)) is { } word && !Hides(run, word, from, to) ? features.Of(word, run.Fold) : null;
            known = known is null ? null : Array.FindAll(known, _ => random.NextSingle() >= FeatureDropout);
            float score = known is null
                ? unknown + roles[At(to, EdgeRole.EndsUnknown)] + UnknownByLength[to - from - 1]
                : Words.Sum(known) / (1 - FeatureDropout);
            arcs.Add(new Arc(from, to, score + roles[At(to, EdgeRole.Cut)], known));
        }

        return arcs;
    }

    private bool Hides(TrainingRun run, WordEvidence word, int from, int to) => run.IsWord(from, to)
        && (word.Word == run.Stranger || (word.Share == 0 && random.NextSingle() < WordDropout && word.Count(Usage.Whole, run.Fold) == 0));

    private void Credit(Arc arc, float gradient, float[] gradients)
    {
        gradients[At(arc.To, EdgeRole.Cut)] += gradient;
        if (arc.Features is not null)
        {
            foreach (int feature in arc.Features)
                Words.Add(feature, gradient);
            return;
        }

        UnknownByLength.Add(arc.To - arc.From - 1, gradient);
        gradients[At(arc.From, EdgeRole.StartsUnknown)] += gradient;
        gradients[At(arc.To, EdgeRole.EndsUnknown)] += gradient;
        for (int edge = arc.From + 1; edge < arc.To; edge++)
            gradients[At(edge, EdgeRole.InsideUnknown)] += gradient;
    }

    /// <summary>A possible word, with its features if it is known.</summary>
    private readonly record struct Arc(int From, int To, float Score, int[]? Features);

    /// <summary>Weights that gather a run's gradient and then take one AdaGrad step.</summary>
    internal sealed class Weights(int count, float rate)
    {
        /// <summary>Keeps the first steps of a rare feature small.</summary>
        private const float Damping = 0.1f;

        private readonly float[] values = new float[count];
        private readonly float[] squares = new float[count];
        private readonly float[] pending = new float[count];
        private readonly List<int> touched = [];

        public float[] Values => values;

        public float this[int index] => values[index];

        public float Sum(int[] indices)
        {
            float sum = 0;
            foreach (int index in indices)
                sum += values[index];
            return sum;
        }

        public void Add(int index, float gradient)
        {
            if (pending[index] == 0 && gradient != 0)
                touched.Add(index);
            pending[index] += gradient;
        }

        public void Step()
        {
            foreach (int index in touched)
            {
                squares[index] += pending[index] * pending[index];
                values[index] += rate * pending[index] / MathF.Sqrt(squares[index] + Damping);
                pending[index] = 0;
            }

            touched.Clear();
        }
    }
}
