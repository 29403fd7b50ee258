using System.Text.RegularExpressions;

namespace SapiVoices.Sapi.Tests;

/// <summary>Faults that show only on Windows itself.</summary>
internal sealed class SetupScriptTests
{
    private static string[] Lines =>
        [.. Directory.GetFiles(Path.Combine(Published.Checkout, "Installer", "Setup")).SelectMany(File.ReadLines)];

    [Test]
    public void OnlyPlugInsThatRunNoProgramOfTheirOwnAreUsed() => Assert.That(
        Lines.Select(line => Regex.Match(line, @"^\s*(\w+)::").Groups[1].Value).Distinct(),
        Is.EquivalentTo(["", "System", "nsDialogs"]));

    [Test]
    public void FilesAreNamedWithBackslashes() =>
        Assert.That(Lines.Where(line => Regex.IsMatch(line, @"^\s*File ")).ToList(), Is.Not.Empty.And.None.Matches("\".*/"));
}
