namespace SapiVoices.Trainers.Prosody;

/// <summary>Least squares that pulls each weight towards a prior, so that what the data lacks keeps its rule.</summary>
internal sealed class RidgeRegression(int size)
{
    private const int Sweeps = 400;

    private readonly double[,] products = new double[size, size];
    private readonly double[] moments = new double[size];

    public void Add(IReadOnlyList<(int Index, float Value)> features, double target)
    {
        foreach (var (row, value) in features)
        {
            moments[row] += value * target;
            foreach (var (column, other) in features)
                products[row, column] += value * other;
        }
    }

    public bool HasSeen(int index) => products[index, index] > 0;

    /// <summary>Solves by Gauss-Seidel sweeps. Each prior counts as <paramref name="strength"/> examples.</summary>
    public double[] Solve(IReadOnlyList<double> priors, double strength)
    {
        double[] weights = [.. priors];
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            for (int row = 0; row < size; row++)
            {
                double rest = moments[row] + strength * priors[row];
                for (int column = 0; column < size; column++)
                    rest -= column == row ? 0 : products[row, column] * weights[column];
                weights[row] = rest / (products[row, row] + strength);
            }
        }

        return weights;
    }
}
