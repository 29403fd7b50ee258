using System.Numerics;
using System.Numerics.Tensors;
using Floats = System.Numerics.Vector<float>;

namespace SapiVoices.Builder.Acoustics;

/// <summary>A fully connected network with rectified hidden layers, trained by AdamW a batch at a time. It serves one thread.</summary>
internal sealed class Network
{
    public const int Batch = 192;

    private const float WeightDecay = 0.05f;

    /// <summary>Errors beyond this pull no harder, so that a misaligned example does little harm.</summary>
    private const float HuberLimit = 1.2f;

    private readonly int[] widths;
    private readonly Parameter[] weights, biases;
    private readonly float[][] activations, errors;
    private readonly float[] transposed;
    private int steps;

    /// <param name="widths">Of each layer: the input a multiple of 6, hidden layers of 96, the output of 32.</param>
    /// <param name="random">Draws the first weights.</param>
    public Network(int[] widths, Random random)
    {
        this.widths = widths;
        weights = [.. widths.Zip(widths.Skip(1), (from, to) => new Parameter(from * to))];
        biases = [.. widths.Skip(1).Select(width => new Parameter(width))];
        activations = Array.ConvertAll(widths, width => new float[Batch * width]);
        errors = Array.ConvertAll(widths, width => new float[Batch * width]);
        transposed = new float[widths.Max() * Math.Max(widths.Max(), Batch)];
        for (int layer = 0; layer < weights.Length; layer++)
        {
            float range = MathF.Sqrt((layer == weights.Length - 1 ? 0.5f : 6f) / widths[layer]);
            for (int i = 0; i < weights[layer].Values.Length; i++)
                weights[layer].Values[i] = range * (2 * random.NextSingle() - 1);
        }
    }

    public IReadOnlyList<int> Widths => widths;

    /// <summary>Every weight and bias, in a fixed order, for saving and loading.</summary>
    public IEnumerable<float[]> Values => weights.Concat(biases).Select(parameter => parameter.Values);

    public Span<float> Input(int row) => activations[0].AsSpan(row * widths[0], widths[0]);

    public ReadOnlySpan<float> Output(int row) => activations[^1].AsSpan(row * widths[^1], widths[^1]);

    /// <summary>Where the wanted output of a row goes before <see cref="Learn"/>. One that is not a number is not learned.</summary>
    public Span<float> Target(int row) => errors[^1].AsSpan(row * widths[^1], widths[^1]);

    /// <summary>Makes one input count for nothing, until it is learned.</summary>
    public void Forget(int input) => weights[0].Values.AsSpan(input * widths[1], widths[1]).Clear();

    public void Predict()
    {
        for (int layer = 0; layer < weights.Length; layer++)
        {
            float[] output = activations[layer + 1];
            int width = widths[layer + 1];
            Matrix.Multiply(activations[layer], weights[layer].Values, output, Batch, widths[layer], width);
            for (int row = 0; row < Batch; row++)
                TensorPrimitives.Add(output.AsSpan(row * width, width), biases[layer].Values, output.AsSpan(row * width, width));
            if (layer < weights.Length - 1)
                TensorPrimitives.Max(output, 0f, output);
        }
    }

    /// <summary>Takes one step towards the targets, and returns the mean squared error before it.</summary>
    public float Learn(float learningRate)
    {
        Predict();
        float[] error = errors[^1];
        TensorPrimitives.Subtract(activations[^1], error, error);
        for (int i = 0; i < error.Length; i += Floats.Count)
            Vector.ConditionalSelect(Vector.IsNaN(new Floats(error, i)), Floats.Zero, new Floats(error, i)).CopyTo(error, i);
        float loss = TensorPrimitives.SumOfSquares(error) / error.Length;
        TensorPrimitives.Clamp(error, -HuberLimit, HuberLimit, error);

        steps++;
        for (int layer = weights.Length - 1; layer >= 0; layer--)
        {
            int from = widths[layer], to = widths[layer + 1];
            Matrix.Transpose(activations[layer], transposed, Batch, from);
            Matrix.Multiply(transposed, errors[layer + 1], weights[layer].Gradient, from, Batch, to);
            Array.Clear(biases[layer].Gradient);
            for (int row = 0; row < Batch; row++)
                TensorPrimitives.Add(biases[layer].Gradient, errors[layer + 1].AsSpan(row * to, to), biases[layer].Gradient);
            if (layer > 0)
                PassErrorBack(layer);
            weights[layer].Update(learningRate, WeightDecay, steps);
            biases[layer].Update(learningRate, 0, steps);
        }

        return loss;
    }

    private void PassErrorBack(int layer)
    {
        int from = widths[layer], to = widths[layer + 1];
        float[] error = errors[layer], activation = activations[layer];
        Matrix.Transpose(weights[layer].Values, transposed, from, to);
        Matrix.Multiply(errors[layer + 1], transposed, error, Batch, to, from);
        for (int i = 0; i < error.Length; i += Floats.Count)
            Vector.ConditionalSelect(Vector.GreaterThan(new Floats(activation, i), Floats.Zero), new Floats(error, i), Floats.Zero).CopyTo(error, i);
    }

    private sealed class Parameter(int size)
    {
        private const float MomentumKept = 0.9f, VarianceKept = 0.995f;

        /// <summary>Keeps idle weights' moments out of the slow denormal range.</summary>
        private const float Tiny = 1e-15f;

        private readonly float[] momentum = new float[size], variance = new float[size];

        public float[] Values { get; } = new float[size];

        public float[] Gradient { get; } = new float[size];

        public void Update(float learningRate, float decay, int step)
        {
            float rate = learningRate * MathF.Sqrt(1 - MathF.Pow(VarianceKept, step)) / (1 - MathF.Pow(MomentumKept, step));
            for (int i = 0; i < size; i += Floats.Count)
            {
                var gradient = new Floats(Gradient, i) + new Floats(Tiny);
                Floats mean = new Floats(momentum, i) * MomentumKept + gradient * (1 - MomentumKept);
                Floats square = new Floats(variance, i) * VarianceKept + gradient * gradient * (1 - VarianceKept);
                mean.CopyTo(momentum, i);
                square.CopyTo(variance, i);
                (new Floats(Values, i) * (1 - learningRate * decay) - mean * rate / (Vector.SquareRoot(square) + new Floats(1e-5f))).CopyTo(Values, i);
            }
        }
    }
}
