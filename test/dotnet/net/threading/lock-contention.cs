// Lock and Monitor each exclude other threads, and count their contention.
using System;
using System.Threading;

var modern = new Lock();
var classic = new object();
void Contend(Action<Action> holding)
{
    long before = Monitor.LockContentionCount;
    var other = new Thread(() => holding(() => Console.WriteLine("second")));
    holding(() =>
    {
        other.Start();
        while (other.ThreadState != ThreadState.WaitSleepJoin) Thread.Sleep(1);
        Console.WriteLine("first");
    });
    other.Join();
    Console.WriteLine(Monitor.LockContentionCount > before);
}
Contend(body => { lock (modern) body(); });
Contend(body => { lock (classic) body(); });
