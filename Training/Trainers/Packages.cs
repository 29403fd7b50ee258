using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;

namespace SapiVoices.Trainers;

/// <summary>Fetches public data that is published as a package, into the cache and only once.</summary>
internal static class Packages
{
    /// <summary>Unpacks an npm package, and returns its folder.</summary>
    public static string Npm(string cache, string name, string version)
    {
        string folder = Path.Combine(cache, $"{name}-{version}");
        if (!Directory.Exists(folder))
        {
            if (!File.Exists(folder + ".tgz"))
                Run($"npm pack --silent {name}@{version}", cache);
            using var archive = new GZipStream(File.OpenRead(folder + ".tgz"), CompressionMode.Decompress);
            TarFile.ExtractToDirectory(archive, Directory.CreateDirectory(folder + ".part").FullName, overwriteFiles: true);
            Directory.Move(folder + ".part", folder);
        }

        return Path.Combine(folder, "package");
    }

    /// <summary>Unpacks a Debian package without installing it, and returns its folder.</summary>
    public static string Debian(string cache, string name)
    {
        if (!Directory.Exists(Path.Combine(cache, name)))
            Run($"apt-get download -qq {name} && dpkg-deb -x {name}_*.deb {name}.part && mv {name}.part {name}", cache);
        return Path.Combine(cache, name);
    }

    /// <summary>Runs a shell command in a folder, and returns what it prints.</summary>
    /// <exception cref="IOException">It fails.</exception>
    public static string Run(string command, string folder)
    {
        ProcessStartInfo shell = OperatingSystem.IsWindows() ? new("cmd", ["/c", command]) : new("sh", ["-c", command]);
        shell.WorkingDirectory = folder;
        shell.RedirectStandardOutput = true;
        shell.StandardOutputEncoding = System.Text.Encoding.UTF8;
        using var process = Process.Start(shell)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new IOException($"'{command}' failed in {folder}. Is its program installed?");
    }
}
