using SharpGen.Runtime;

namespace SapiVoices.SapiEngine.Com;

/// <summary>The result codes that SharpGen lacks.</summary>
internal static class SapiResult
{
    public const int NoAggregation = unchecked((int)0x80040110);
    public const int ClassNotAvailable = unchecked((int)0x80040111);
    public const int Uninitialized = unchecked((int)0x80045001);
    private const int NotFound = unchecked((int)0x8004503A);
    private const int FileNotFound = unchecked((int)0x80070002);
    private const int FileCorrupt = unchecked((int)0x80070570);

    public static int For(Exception error) => error switch
    {
        UnknownVoiceException => NotFound,
        VoiceDataException { InnerException: FileNotFoundException or DirectoryNotFoundException } => FileNotFound,
        VoiceDataException => FileCorrupt,
        UnauthorizedAccessException or System.Security.SecurityException => Result.AccessDenied.Code,
        OutOfMemoryException => Result.OutOfMemory.Code,
        ArgumentException => Result.InvalidArg.Code,
        _ => Result.Fail.Code,
    };
}
