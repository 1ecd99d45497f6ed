// status: 5
// At exit come Unloading and ProcessExit, which may change the status, and no finalizer.
using System;
using System.Runtime.Loader;
using System.Threading;

AssemblyLoadContext.Default.Unloading += _ => Console.WriteLine("unloading");
AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.WriteLine("exit " + Environment.ExitCode++);
GC.KeepAlive(new Noisy());
new Thread(() => Environment.Exit(4)).Start();
Thread.Sleep(Timeout.Infinite);

class Noisy
{
    ~Noisy() => Console.WriteLine("finalized");
}
