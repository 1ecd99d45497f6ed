// What the sample log was recorded from: a little of every kind of event.
using System;
using System.Runtime.InteropServices;
using System.Threading;

class Kept { }

class Doomed
{
    ~Doomed() { }
}

static class Sample
{
    static readonly Kept[] all = { new Kept(), new Kept(), new Kept() };

    static void Fail() { throw new Exception("expected"); }

    static void Wait() { lock (all) { } }

    static long Spin(int turns)
    {
        long sum = 0;
        for (int i = 0; i < turns; i++) sum += i;
        return sum;
    }

    static void Drop() { new Doomed(); }

    static void Main()
    {
        for (int i = 0; i < 2; i++)
        {
            try { Fail(); }
            catch (Exception) { }
        }
        var thread = new Thread(Wait) { Name = "Waiter" };
        lock (all)
        {
            thread.Start();
            Thread.Sleep(20);
        }
        thread.Join();
        Spin(5000000);
        GCHandle.Alloc(all).Free();
        Drop();
        GC.Collect();
        GC.WaitForPendingFinalizers();
    }
}
