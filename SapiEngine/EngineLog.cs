using System.Globalization;
using SapiVoices.Installer.Diagnosis;
using SapiVoices.SapiEngine.Com;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace SapiVoices.SapiEngine;

/// <summary>A rolling log in the user's profile. It opens at its first line, never throws and never holds spoken text.</summary>
internal static class EngineLog
{
    private static readonly Lazy<Logger> File = new(() => new LoggerConfiguration()
        .MinimumLevel.Debug()
        // Not shared, since that waits on a lock between processes. A second host gets a numbered file of its own.
        .WriteTo.File(
            Path.Combine(EngineLogFiles.Folder, EngineLogFiles.Prefix + ".log"),
            formatProvider: CultureInfo.InvariantCulture,
            fileSizeLimitBytes: 1 << 20,
            rollingInterval: RollingInterval.Day,
            rollOnFileSizeLimit: true,
            retainedFileCountLimit: 10)
        .CreateLogger());

    public static void Warning(string problem) => Write(LogLevel.Warning, "{Problem}", problem);

    /// <summary>Logs an error, and gives its HRESULT.</summary>
    public static int Failure(string operation, Exception error)
    {
        int result = SapiResult.For(error);
        // Other messages may quote the text, which may be a password.
        string cause = error is VoiceDataException or UnknownVoiceException or UnauthorizedAccessException
            ? error.Message
            : $"{error.GetType()}{Environment.NewLine}{error.StackTrace}";
        Write(LogLevel.Error, "{Operation} failed with 0x{Result:X8}: {Cause}", operation, result, cause);
        return result;
    }

    public static void Write(LogLevel level, string template, params ReadOnlySpan<object?> values)
    {
        try
        {
            if (level <= EngineModule.Settings.Current.LogLevel)
                File.Value.Write(ToSerilog(level), template, values.ToArray());
        }
        catch (Exception)
        {
            // There is nowhere left to report it, and speech must go on.
        }
    }

    private static LogEventLevel ToSerilog(LogLevel level) => level switch
    {
        LogLevel.Error => LogEventLevel.Error,
        LogLevel.Warning => LogEventLevel.Warning,
        LogLevel.Information => LogEventLevel.Information,
        _ => LogEventLevel.Debug,
    };
}
