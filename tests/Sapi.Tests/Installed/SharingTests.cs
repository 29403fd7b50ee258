using System.Security.AccessControl;
using System.Security.Principal;
using static SapiVoices.Sapi.Tests.Installed.Machine;

namespace SapiVoices.Sapi.Tests.Installed;

/// <summary>One installation serves every account, and the logon screen.</summary>
internal sealed class SharingTests : InstalledFixture
{
    private static readonly SecurityIdentifier Everyone = new(WellKnownSidType.WorldSid, null);

    [Test]
    public void OwnVoicesSettingsAndDictionariesReachOtherAccounts()
    {
        string own = CopyOfVoice(ShippedVoices[0], "dara");
        Assert.That(Install(), Is.Zero);

        Assert.That(CommandLine($"sapi add \"{own}\"").ExitCode, Is.Zero);

        string shared = View64.FileOf("dara");
        Assert.That(shared, Does.StartWith(Path.Combine(Root, "OwnVoices")).And.EqualTo(View32.FileOf("dara")));
        using (var screenReader = Published.Engine.Create(shared))
        {
            // A voice is built again while the old one speaks.
            File.Copy(CopyOfVoice(ShippedVoices[^1], "dara"), own, overwrite: true);
            Assert.That(CommandLine($"sapi add \"{own}\"").ExitCode, Is.Zero);
            Assert.That(File.ReadAllBytes(View64.FileOf("dara")).SequenceEqual(File.ReadAllBytes(own)));
            Assert.That(screenReader.Speak("1").IsAudible());
        }

        foreach (string command in new[] { "config digits on", "lexicon add --voice mk ТВ телевизија", "sapi logon" })
            Assert.That(CommandLine(command).ExitCode, Is.Zero, command);
        Assert.That(LogonProfiles.Select(folder => new SettingsFile(folder).Current.Reading.DigitsOneByOne), Has.All.True);
        Assert.That(LogonProfiles.Select(folder => File.ReadAllText($@"{folder}\dictionaries\mk.txt")), Has.All.Contains("телевизија"));
        Assert.That(CommandLine($"sapi logon --from \"{Published.NewFolder()}\"").ExitCode, Is.Zero);
        Assert.That(LogonProfiles.Select(folder => File.Exists($@"{folder}\dictionaries\mk.txt")), Has.All.False);

        Uninstall();

        Assert.That(LogonProfiles.Where(Directory.Exists), Is.Empty);
        Assert.That(shared, Does.Exist, "it may be the last copy");
    }

    [Test]
    public void OrdinaryUsersCannotChangeOurFilesAndOthersFilesKeepTheirPermissions([Values] bool holdsOtherFiles)
    {
        OpenToEveryone(Directory.CreateDirectory(Root).FullName);
        if (holdsOtherFiles)
            File.WriteAllText(Path.Combine(Root, "notes.txt"), "");

        Assert.That(Install("/VOICES=mk"), Is.Zero);

        Assert.That(Directory.GetDirectories(Root).Select(EveryoneCanWrite), Is.EqualTo(new[] { false, false, false }));
        Assert.That(EveryoneCanWrite(Root), Is.EqualTo(holdsOtherFiles));
        if (!holdsOtherFiles)
            return;
        Assert.That(CommandLine("doctor").Output, Does.Contain("Note: Every user can put another folder in place of ours"));
        OpenToEveryone(Release);
        Assert.That(CommandLine("doctor").Output, Does.Contain("Problem: Every user can change the files"));
    }

    private static void OpenToEveryone(string folder)
    {
        var security = new DirectoryInfo(folder).GetAccessControl(AccessControlSections.Access);
        const InheritanceFlags AllBelow = InheritanceFlags.ContainerInherit | InheritanceFlags.ObjectInherit;
        security.AddAccessRule(new(Everyone, FileSystemRights.FullControl, AllBelow, PropagationFlags.None, AccessControlType.Allow));
        new DirectoryInfo(folder).SetAccessControl(security);
        Assert.That(EveryoneCanWrite(folder));
    }

    private static bool EveryoneCanWrite(string folder) =>
        new DirectoryInfo(folder).GetAccessControl().GetAccessRules(true, true, typeof(SecurityIdentifier)).Cast<FileSystemAccessRule>()
            .Any(rule => rule.IdentityReference == Everyone && rule.FileSystemRights.HasFlag(FileSystemRights.WriteData));
}
