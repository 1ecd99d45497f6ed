// An interrupt ends one wait, whether CoreLib or the runtime implements that wait.
using System;
using System.Threading;

var gate = new object();
var never = new ManualResetEvent(false);
var main = Thread.CurrentThread;
(string Name, Action<int> Wait)[] waits =
[
    ("Sleep", Thread.Sleep),
    ("WaitOne", timeout => never.WaitOne(timeout)),
    ("Join", timeout => main.Join(timeout)),
    ("Monitor.Wait", timeout => { lock (gate) Monitor.Wait(gate, timeout); }),
];
foreach (var (name, wait) in waits)
{
    foreach (bool isEarly in new[] { false, true })
    {
        var thread = new Thread(() =>
        {
            if (isEarly) Thread.CurrentThread.Interrupt();
            try { wait(Timeout.Infinite); }
            catch (ThreadInterruptedException) { Console.WriteLine(name + " was interrupted"); }
            foreach (var other in waits) other.Wait(1);
        });
        thread.Start();
        if (!isEarly)
        {
            while (thread.ThreadState != ThreadState.WaitSleepJoin) Thread.Yield();
            thread.Interrupt();
        }
        thread.Join();
    }
}
