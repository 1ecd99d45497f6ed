// framework only: .NET has no domains to unload, so the first exception ends the program, racing with Main
// status: 1
// stderr: System.AppDomainUnloadedException: in Main
using System;
using System.Threading;
using static System.Console;

static class Program
{
    class Finalized
    {
        ~Finalized() { throw new AppDomainUnloadedException("in a finalizer"); }
    }

    static void Run(ThreadStart body)
    {
        var thread = new Thread(body);
        thread.Start();
        thread.Join();
    }

    static void Main()
    {
        AppDomain.CurrentDomain.UnhandledException += (_, e) => WriteLine("unhandled " + ((Exception)e.ExceptionObject).Message);

        var done = new AutoResetEvent(false);
        for (int i = 0; i < 2; i++)
        {
            ThreadPool.QueueUserWorkItem(_ => { try { throw new AppDomainUnloadedException("in the pool"); } finally { done.Set(); } });
            done.WaitOne();
        }

        Run(() => new Finalized());
        GC.Collect();
        GC.WaitForPendingFinalizers();

        WriteLine("still running");
        throw new AppDomainUnloadedException("in Main");
    }
}
