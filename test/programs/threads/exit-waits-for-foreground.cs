// status: 4
// Mono may finalize the console before the survivor, so the output is given beside this file.
using System;
using System.Threading;
using static System.Console;

class Survivor
{
    ~Survivor() { WriteLine("finalized " + Environment.HasShutdownStarted); }
}

static class Program
{
    static Survivor survivor;

    static void Main()
    {
        survivor = new Survivor();
        WriteLine("main");
        AppDomain.CurrentDomain.ProcessExit += delegate { WriteLine("process exit " + Environment.HasShutdownStarted); };
        new Thread(() => Thread.Sleep(Timeout.Infinite)) { IsBackground = true }.Start();
        new Thread(() => { Thread.Sleep(50); WriteLine("foreground"); Environment.ExitCode = 4; }).Start();
        new Thread(() => { Thread.Sleep(20); Thread.CurrentThread.IsBackground = true; for (;;) Thread.Sleep(5); }).Start();
    }
}
