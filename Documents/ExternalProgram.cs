using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace SapiVoices.Documents;

/// <summary>A program that the user installs separately. Documents reach it on standard input, never as arguments.</summary>
/// <param name="Name">Its file name, without .exe.</param>
/// <param name="Purpose">Completes "… needs the program".</param>
/// <param name="DebianPackage">What provides it on Debian and Ubuntu.</param>
/// <param name="OnWindows">How to get it there.</param>
internal sealed record ExternalProgram(string Name, string Purpose, string DebianPackage, string OnWindows)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(20);

    /// <summary>A folder under Program Files to look in too, for an installer that leaves PATH alone.</summary>
    public string? WindowsFolder { get; init; }

    public static string InstallAdvice(string debianPackage, string onWindows) =>
        OperatingSystem.IsWindows() ? onWindows : $"On Debian or Ubuntu, run: sudo apt install {debianPackage}";

    /// <exception cref="DocumentException">It is not installed, or it fails.</exception>
    public (byte[] Output, string Errors) Run(ReadOnlyMemory<byte> input, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(Locate(), arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            // Tesseract's threads cost more than they gain.
            Environment = { ["OMP_THREAD_LIMIT"] = "1" },
        };
        using var process = Start(start);
        using var output = new MemoryStream();
        var reading = process.StandardOutput.BaseStream.CopyToAsync(output);
        var errors = process.StandardError.ReadToEndAsync();
        _ = Task.Run(() => Feed(process.StandardInput.BaseStream, input));
        if (!process.WaitForExit(Patience))
        {
            process.Kill();
            throw new DocumentException($"{Name} did not finish in {Patience.TotalMinutes} minutes.");
        }

        reading.Wait();
        if (process.ExitCode != 0)
            throw new DocumentException($"{Name} failed, so the file may be damaged: {errors.Result.Trim().Split('\n')[0].Trim()}");
        return (output.ToArray(), errors.Result);
    }

    private static void Feed(Stream stream, ReadOnlyMemory<byte> input)
    {
        try
        {
            using (stream)
                stream.Write(input.Span);
        }
        catch (IOException)
        {
            // It stopped reading; its exit code and messages say why.
        }
    }

    private Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new DocumentException($"{Name} cannot be started: {error.Message}", error);
        }
    }

    /// <summary>Searches by hand because the runtime would try the current folder first, where downloads lie.</summary>
    private string Locate()
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => folder.Trim('"'));
        if (OperatingSystem.IsWindows() && WindowsFolder is not null)
            folders = folders.Append(Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), WindowsFolder));
        string file = OperatingSystem.IsWindows() ? $"{Name}.exe" : Name;
        return folders.Where(Path.IsPathRooted).Select(folder => Path.Combine(folder, file)).FirstOrDefault(File.Exists)
            ?? throw new DocumentException($"{Purpose} needs the program {Name}, which is not installed. {InstallAdvice(DebianPackage, OnWindows)}");
    }
}
