// status: 134
// stderr: Unhandled exception. System.FormatException: bad
// Each throw has its first chance, and an unhandled exception is reported before finally blocks run.
using System;
using System.Threading;

var domain = AppDomain.CurrentDomain;
domain.FirstChanceException += (_, e) => { if (e.Exception is FormatException) Console.WriteLine("first chance"); };
domain.UnhandledException += (_, e) => Console.WriteLine("unhandled " + e.IsTerminating);
domain.ProcessExit += (_, _) => Console.WriteLine("exit");
ThreadPool.QueueUserWorkItem(_ =>
{
    try { throw new FormatException("bad"); }
    catch (FormatException) { throw; }
    finally { Console.WriteLine("finally"); }
});
Thread.Sleep(Timeout.Infinite);
