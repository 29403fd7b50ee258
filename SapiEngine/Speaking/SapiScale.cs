namespace SapiVoices.SapiEngine.Speaking;

/// <summary>SAPI's steps as factors.</summary>
internal static class SapiScale
{
    // Hosts exceed the nominal ±10. This is far beyond what can be heard, and keeps every product finite.
    private const int Limit = 100;

    public static double Rate(int steps) => Math.Pow(3, Math.Clamp(steps, -Limit, Limit) / 10.0);

    public static double Pitch(int steps) => Math.Pow(2, Math.Clamp(steps, -Limit, Limit) / 24.0);

    public static double Volume(uint percent) => Math.Min(percent, 100) / 100.0;
}
