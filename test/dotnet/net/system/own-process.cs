// A program can ask about its own process.
using System.Diagnostics;

using var process = Process.GetCurrentProcess();
Console.WriteLine($"{process.Id == Environment.ProcessId} {process.HasExited} {process.ProcessName != ""} {process.Threads.Count > 0}");
Console.WriteLine($"{process.WorkingSet64 > 0} {process.HandleCount > 0} {process.TotalProcessorTime >= TimeSpan.Zero}");
Console.WriteLine($"{process.MainModule.FileName == Environment.ProcessPath} {process.StartTime <= DateTime.Now}");
