using SharpGen.Runtime;

namespace SapiVoices.SapiEngine;

internal static class Boundary
{
    /// <summary>Does work for the host in our floating-point modes, and turns an exception into a log line and an HRESULT.</summary>
    public static int Run(string operation, Action work)
    {
        using var guard = FloatingPointGuard.Enter();
        try
        {
            work();
            return Result.Ok.Code;
        }
        catch (Exception error)
        {
            return EngineLog.Failure(operation, error);
        }
    }
}
