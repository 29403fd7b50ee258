using System.IO.Hashing;
using System.Text;

namespace SapiVoices.Trainers;

internal enum Split
{
    Train,

    /// <summary>For choosing features and settings.</summary>
    Development,

    /// <summary>Reported on, by a twin that was neither trained nor tuned on it.</summary>
    Test,
}

internal static class DataSplit
{
    /// <summary>Assigns a word, or a sentence without its bars, by the last decimal digit of its CRC-32.</summary>
    public static Split Of(string text) => (Crc32.HashToUInt32(Encoding.UTF8.GetBytes(text)) % 10) switch
    {
        0 => Split.Test,
        1 => Split.Development,
        _ => Split.Train,
    };
}
