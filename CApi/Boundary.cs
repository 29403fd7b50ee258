using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text;

namespace SapiVoices.CApi;

/// <summary>Keeps exceptions and managed objects on our side of a call from C.</summary>
internal static class Boundary
{
    public const nint Null = 0;

    // Handles are numbers that are never used twice, so that a stale one is an error and not a crash.
    private static readonly ConcurrentDictionary<nint, object> Objects = new();
    private static int lastHandle;

    [ThreadStatic]
    private static byte[]? lastError;

    public static nint LastError => AddressOf(lastError ??= Pinned(""));

    /// <summary>Keeps an error for sapivoices_error, and gives the result that tells of it.</summary>
    public static T Fail<T>(Exception error, T result)
    {
        lastError = Pinned(error is ArgumentException or FormatException ? error.Message : Describe(error));
        return result;
    }

    /// <summary>Other messages may quote the text, which may be a password.</summary>
    public static string Describe(Exception error) => error is VoiceDataException or UnknownVoiceException or UnauthorizedAccessException
        ? error.Message
        : $"{error.GetType()}{Environment.NewLine}{error.StackTrace}";

    public static nint Hold(object held)
    {
        nint handle = Interlocked.Increment(ref lastHandle);
        Objects[handle] = held;
        return handle;
    }

    public static T Find<T>(nint handle)
        where T : class => Objects.GetValueOrDefault(handle) as T ?? throw new ArgumentException("The engine or speech is not open.");

    public static void Release<T>(nint handle)
    {
        if (Objects.GetValueOrDefault(handle) is T)
            Objects.TryRemove(handle, out _);
    }

    public static string? Optional(nint text) => Marshal.PtrToStringUTF8(text);

    public static string Required(nint text, string name) => Optional(text) ?? throw new ArgumentException($"{name} is NULL.");

    /// <summary>A C string that stays in place for as long as the array is referenced.</summary>
    public static byte[] Pinned(string text)
    {
        byte[] bytes = GC.AllocateArray<byte>(Encoding.UTF8.GetByteCount(text) + 1, pinned: true);
        Encoding.UTF8.GetBytes(text, bytes);
        return bytes;
    }

    public static nint AddressOf(byte[] pinned) => Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0);
}
