// A thread that ends abandons its mutexes, named or not.
using System;
using System.Threading;

foreach (var mutex in new[] { new Mutex(), new Mutex(false, "cilvm-" + Guid.NewGuid()) })
{
    var owner = new Thread(() => mutex.WaitOne());
    owner.Start();
    owner.Join();
    try { mutex.WaitOne(); }
    catch (AbandonedMutexException) { Console.WriteLine("abandoned"); }
    mutex.ReleaseMutex();
    mutex.Dispose();
}
