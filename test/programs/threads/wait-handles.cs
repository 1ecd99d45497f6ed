// framework only: .NET on Unix has no named events
using System;
using System.Threading;
using static System.Console;

static class Program
{
    static void OnThread(ThreadStart action) { var thread = new Thread(action); thread.Start(); thread.Join(); }

    static void Try(Action action)
    {
        try { action(); WriteLine("no exception"); } catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        var auto = new AutoResetEvent(true);
        var manual = new ManualResetEvent(true);
        WriteLine($"{auto.WaitOne(0)} {auto.WaitOne(2)} {manual.WaitOne(0)} {manual.WaitOne(0)}");
        var both = new WaitHandle[] { auto, manual };
        WriteLine($"{WaitHandle.WaitAny(both)} {WaitHandle.WaitAll(both, 2)}");
        manual.Reset();
        auto.Set();
        WriteLine($"{WaitHandle.WaitAll(both, 2)} {auto.WaitOne(0)} {WaitHandle.WaitAny(both, 2)}");
        new Thread(() => { auto.Set(); Thread.Sleep(2); manual.Set(); }).Start();
        WriteLine($"{WaitHandle.WaitAll(both)} {auto.WaitOne(0)}");

        var semaphore = new Semaphore(1, 2);
        WriteLine($"{semaphore.WaitOne(0)} {semaphore.WaitOne(0)} {semaphore.Release(2)}");
        Try(() => semaphore.Release());

        var mutex = new Mutex(true);
        WriteLine(mutex.WaitOne(0));
        mutex.ReleaseMutex();
        OnThread(() => { WriteLine(mutex.WaitOne(2)); Try(mutex.ReleaseMutex); });
        mutex.ReleaseMutex();
        OnThread(() => mutex.WaitOne());
        Try(() => mutex.WaitOne());
        Try(mutex.ReleaseMutex);

        using (new EventWaitHandle(true, EventResetMode.ManualReset, "shared", out bool isNew))
        using (var again = new EventWaitHandle(false, EventResetMode.ManualReset, "shared", out bool isNewAgain))
            WriteLine($"{isNew} {isNewAgain} {again.WaitOne(0)}");
        Try(() => Mutex.OpenExisting("absent"));

        manual.Reset();
        new Thread(() => { auto.WaitOne(); manual.Set(); }).Start();
        WriteLine(WaitHandle.SignalAndWait(auto, manual));
        auto.Close();
        Try(() => auto.WaitOne());

        var barrier = new Barrier(2, _ => Write("phase "));
        var partner = new Thread(() => { for (int i = 0; i < 3; i++) barrier.SignalAndWait(); });
        partner.Start();
        for (int i = 0; i < 3; i++) barrier.SignalAndWait();
        var readers = new ReaderWriterLockSlim();
        readers.EnterReadLock();
        OnThread(() => WriteLine($"{readers.TryEnterWriteLock(2)} {readers.TryEnterReadLock(2)}"));
    }
}
