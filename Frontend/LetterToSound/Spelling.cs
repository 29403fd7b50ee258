namespace SapiVoices.Frontend.LetterToSound;

/// <summary>A word as the letter-to-sound model sees it.</summary>
/// <param name="Letters">What gets read. A language may reorder its letters or add its own, such as one for an unwritten vowel.</param>
/// <param name="Hints">
/// Whatever else the language knows, such as each letter's class or how its rules read it.
/// Every hint has one number for each letter, and means the same in training as in use.
/// </param>
internal sealed record Spelling(string Letters, params int[][] Hints)
{
    public const int MostHints = 6;
}
