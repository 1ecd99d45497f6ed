// A global handler keeps an exception on a thread, in the pool, a timer or a finalizer from ending the program.
using System;
using System.Runtime.ExceptionServices;
using System.Threading;

using var handled = new SemaphoreSlim(0);
ExceptionHandling.SetUnhandledExceptionHandler(e =>
{
    Console.WriteLine(e.Message);
    handled.Release();
    return true;
});
new Thread(() => throw new Exception("thread")).Start();
handled.Wait();
ThreadPool.QueueUserWorkItem(_ => throw new Exception("pool"));
handled.Wait();
using var timer = new Timer(_ => throw new Exception("timer"), null, 1, -1);
handled.Wait();
var maker = new Thread(() => new Faulty());
maker.Start();
maker.Join();
GC.Collect();
handled.Wait();

class Faulty
{
    ~Faulty() => throw new Exception("finalizer");
}
