// framework only: .NET has no domains to unload, so the exception is like any other
// .NET's "Exceptions in managed threads" says that this exception ends only its thread. Mono ends the process, with status 0.
using System;
using System.Threading;
using static System.Console;

static class Program
{
    static void Main()
    {
        var thread = new Thread(() => { try { throw new AppDomainUnloadedException(); } finally { WriteLine("finally"); } });
        thread.Start();
        thread.Join();
        WriteLine("still running");
    }
}
