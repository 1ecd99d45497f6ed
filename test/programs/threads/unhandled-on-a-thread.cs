// status: 1
// stderr: System.FormatException: on a thread
using System;
using System.Threading;
using static System.Console;

static class Program
{
    static void Main()
    {
        AppDomain.CurrentDomain.UnhandledException += (_, e) => WriteLine($"{e.ExceptionObject.GetType()} {e.IsTerminating}");
        AppDomain.CurrentDomain.ProcessExit += delegate { WriteLine("not reached"); };
        new Thread(() => { try { throw new FormatException("on a thread"); } finally { WriteLine("finally"); } }).Start();
        Thread.Sleep(Timeout.Infinite);
    }
}
