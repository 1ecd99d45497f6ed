// A registered wait calls back in the pool, for a signal or a timeout, until it is unregistered.
using System;
using System.Threading;

var flowing = new AsyncLocal<string> { Value = "flowed" };
using var signal = new AutoResetEvent(false);
using var called = new SemaphoreSlim(0);
void Report(object state, bool timedOut)
{
    Console.WriteLine($"{state} {timedOut} {Thread.CurrentThread.IsThreadPoolThread} {flowing.Value}");
    called.Release();
}

var repeating = ThreadPool.RegisterWaitForSingleObject(signal, Report, "repeating", Timeout.Infinite, false);
for (int i = 0; i < 2; i++)
{
    signal.Set();
    called.Wait();
}
using var ended = new ManualResetEvent(false);
Console.WriteLine(repeating.Unregister(ended));
ended.WaitOne();
Console.WriteLine(repeating.Unregister(null));
signal.Set();
Console.WriteLine(signal.WaitOne(0));

ThreadPool.UnsafeRegisterWaitForSingleObject(signal, Report, "once", 5, true);
called.Wait();
ThreadPool.RegisterWaitForSingleObject(signal, Report, "never", Timeout.Infinite, true);
