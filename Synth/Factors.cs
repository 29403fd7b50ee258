namespace SapiVoices.Synth;

internal static class Factors
{
    /// <summary>Keeps a caller's factor in range, since hosts send anything. What is not a number counts as 1.</summary>
    public static double Hold(double factor, double least, double most) => double.IsNaN(factor) ? 1 : Math.Clamp(factor, least, most);
}
