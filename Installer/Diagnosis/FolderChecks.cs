using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;
using SapiVoices.Installer.Registration;
using static System.Security.AccessControl.FileSystemRights;

namespace SapiVoices.Installer.Diagnosis;

/// <summary>Checks that ordinary users cannot replace the DLL, which SYSTEM loads on the logon screen.</summary>
[SupportedOSPlatform("windows")]
internal static class FolderChecks
{
    private const FileSystemRights ReplacesChildren = DeleteSubdirectoriesAndFiles | ChangePermissions | TakeOwnership;

    private static readonly WellKnownSidType[] OrdinaryUsers =
    [
        WellKnownSidType.WorldSid, WellKnownSidType.AuthenticatedUserSid, WellKnownSidType.BuiltinUsersSid, WellKnownSidType.InteractiveSid,
    ];

    public static Finding Of(Installation installation)
    {
        var folder = new DirectoryInfo(installation.Folder);
        if (UsersHave(folder, WriteData | Delete | ReplacesChildren))
            return new($"Every user can change the files in {folder.FullName}, which the logon screen runs.", Finding.Reinstall);
        for (var above = folder.Parent; above is not null; above = above.Parent)
        {
            if (UsersHave(above, ReplacesChildren | (above.Parent is null ? 0 : Delete)))
                return Finding.Note($"Every user can put another folder in place of ours in {above.FullName}. Program Files is safer.");
        }

        return new($"Ordinary users cannot change {folder.FullName}.");
    }

    private static bool UsersHave(DirectoryInfo folder, FileSystemRights rights)
    {
        try
        {
            return folder.GetAccessControl(AccessControlSections.Access).GetAccessRules(true, true, typeof(SecurityIdentifier))
                .Cast<FileSystemAccessRule>()
                .Any(rule => rule.AccessControlType == AccessControlType.Allow
                    && !rule.PropagationFlags.HasFlag(PropagationFlags.InheritOnly)
                    && (rule.FileSystemRights & rights) != 0
                    && OrdinaryUsers.Any(((SecurityIdentifier)rule.IdentityReference).IsWellKnown));
        }
        catch (UnauthorizedAccessException)
        {
            // A folder that this user may not even look at is not open to all.
            return false;
        }
    }
}
