// status: 6
using System;
using System.Threading;
using static System.Console;

static class Program
{
    static void Main()
    {
        AppDomain.CurrentDomain.ProcessExit += delegate { WriteLine("process exit " + Environment.ExitCode); };
        new Thread(() => Environment.Exit(6)).Start();
        try { Thread.Sleep(Timeout.Infinite); } finally { WriteLine("not reached"); }
    }
}
