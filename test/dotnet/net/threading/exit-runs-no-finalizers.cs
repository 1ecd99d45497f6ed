// status: 5
// At exit come Unloading and ProcessExit, which may change the status, and no finalizer.
using System;
using System.Runtime.Loader;
using System.Threading;

AssemblyLoadContext.Default.Unloading += _ => Console.WriteLine("unloading");
AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.WriteLine("exit " + Environment.ExitCode++);
Noisy.Kept = new Noisy();
new Thread(() => Environment.Exit(4)).Start();
Thread.Sleep(Timeout.Infinite);

class Noisy
{
    public static Noisy? Kept;

    ~Noisy() => Console.WriteLine("finalized");
}
