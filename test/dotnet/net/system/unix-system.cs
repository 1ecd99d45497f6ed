// A program finds a Unix system, and not a browser.
using System.Runtime.InteropServices;

Console.WriteLine($"{OperatingSystem.IsBrowser()} {OperatingSystem.IsLinux()} {OperatingSystem.IsWindows()} {Environment.OSVersion.Platform}");
Console.WriteLine($"{RuntimeInformation.IsOSPlatform(OSPlatform.Linux)} {OperatingSystem.IsOSPlatform("browser")}");
Console.WriteLine($"{RuntimeInformation.OSDescription != "Browser"} {Environment.UserName != "Browser"} {Environment.SystemPageSize}");
Console.WriteLine($"{Path.IsPathRooted(Environment.GetCommandLineArgs()[0])} {Environment.WorkingSet > 0}");
var drive = new DriveInfo("/");
Console.WriteLine($"{drive.IsReady} {drive.TotalSize >= drive.AvailableFreeSpace} {DriveInfo.GetDrives().Any(found => found.Name == "/")}");
using (PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => { })) Console.CancelKeyPress += (_, e) => e.Cancel = true;
Console.ForegroundColor = ConsoleColor.Red;
Console.WriteLine($"{Console.ForegroundColor} {Console.IsOutputRedirected}");
