// Variables, clocks, time zones, entropy and the process.
// framework only: dotnet has no Assembly.Evidence
using System;
using System.Diagnostics;
using System.Linq;
using System.Security.Cryptography;
using System.Threading;

[assembly: System.Reflection.AssemblyFileVersion("1.2.3.4"), System.Reflection.AssemblyCompany("Ünïted")]

static class Program {
    static void Main() {
        Environment.SetEnvironmentVariable("CILVM_TEST", "é=1");
        Console.WriteLine(Environment.GetEnvironmentVariables()["CILVM_TEST"] + Environment.ExpandEnvironmentVariables(" %TZ%"));
        Environment.SetEnvironmentVariable("CILVM_TEST", "");
        Console.WriteLine(Environment.GetEnvironmentVariable("CILVM_TEST") ?? Environment.GetEnvironmentVariable("toString") ?? "unset");
        Console.WriteLine(Environment.OSVersion.Platform + " " + (Environment.MachineName != "") + " " + Environment.GetCommandLineArgs().Length);

        var watch = Stopwatch.StartNew();
        var start = DateTime.UtcNow;
        var ticks = Environment.TickCount;
        Thread.Sleep(30);
        Console.WriteLine((watch.ElapsedMilliseconds >= 25) + " " + (DateTime.UtcNow > start) + " " + (Environment.TickCount != ticks));
        Console.WriteLine((start.Year > 2020) + " " + DateTimeOffset.Now.Offset);

        var zone = TimeZoneInfo.FindSystemTimeZoneById("America/New_York");
        foreach (var month in new[] { 1, 7 })
            Console.WriteLine(TimeZoneInfo.ConvertTimeFromUtc(new DateTime(2021, month, 1, 12, 0, 0, DateTimeKind.Utc), zone).ToString("s"));

        var bytes = new byte[100000];
        RandomNumberGenerator.Create().GetBytes(bytes);
        Console.WriteLine((bytes.Skip(99000).Distinct().Count() > 200) + " " + (Guid.NewGuid() != Guid.NewGuid()));

        var process = Process.GetCurrentProcess();
        Console.WriteLine((process.Id > 0) + " " + (process.WorkingSet64 > 0) + " " + (process.TotalProcessorTime >= TimeSpan.Zero));
        Console.WriteLine(System.IO.File.Exists(process.MainModule.FileName) + " " + process.HasExited);
        Console.WriteLine(typeof(Program).Assembly.Evidence.Count > 0);
        var version = FileVersionInfo.GetVersionInfo(typeof(Program).Assembly.Location);
        Console.WriteLine(string.Join("|", version.FileVersion, version.FileBuildPart, version.ProductMinorPart, version.CompanyName, version.IsDebug));
        Console.WriteLine(Debugger.IsAttached + " " + Console.IsOutputRedirected);
    }
}
