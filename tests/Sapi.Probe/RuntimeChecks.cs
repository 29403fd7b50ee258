using System.Runtime.CompilerServices;

namespace SapiVoices.Sapi.Probe;

/// <summary>
/// The parts of the runtime that rest on build/crosslink and that no input makes the engine use on demand.
/// This program is linked in the same way as the engine.
/// </summary>
internal static class RuntimeChecks
{
    public static IEnumerable<(string Name, Func<bool> Holds)> All() =>
    [
        ("64-bit numbers convert", () => (long)Unknown(-1e15) == -1_000_000_000_000_000 && (double)Unknown(ulong.MaxValue) == 18446744073709551616.0),
        ("a null reference is an exception", () => Throws<NullReferenceException>(() => Unknown<string>(null).Length)),
        ("a division by zero is an exception", () => Throws<DivideByZeroException>(() => Unknown(1) / Unknown(0))),
    ];

    /// <summary>Hides a value from the compiler.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T Unknown<T>(T value) => value;

    private static bool Throws<T>(Func<int> work)
        where T : Exception
    {
        try
        {
            work();
            return false;
        }
        catch (T)
        {
            return true;
        }
    }
}
