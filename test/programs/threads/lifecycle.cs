using System;
using System.Threading;
using static System.Console;

static class Program
{
    [ThreadStatic] static int perThread;
    static volatile bool stop;

    static void Try(Action action)
    {
        try { action(); WriteLine("no exception"); } catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        var go = new ManualResetEvent(false);
        perThread = 5;
        var thread = new Thread(argument => {
            go.WaitOne();
            WriteLine($"{argument} {perThread} {Thread.CurrentThread.Name} {Thread.CurrentThread.IsThreadPoolThread}");
        });
        WriteLine($"{Thread.CurrentThread.ManagedThreadId} {thread.ThreadState} {thread.IsAlive} {thread.Priority}");
        Try(thread.Join);
        thread.Name = "worker";
        Try(() => thread.Name = "again");
        thread.Start("argument");
        Try(() => thread.Start(null));
        while (thread.ThreadState != ThreadState.WaitSleepJoin) Thread.Yield();
        WriteLine($"{thread.IsAlive} {thread.Join(5)}");
        go.Set();
        thread.Join();
        WriteLine($"{thread.ThreadState} {thread.IsAlive} {thread.Name} {perThread}");
        Try(() => thread.IsBackground = true);

        // Neither loop waits, so only preemption lets the other go on.
        int started = 0;
        var spinner = new Thread(() => { Interlocked.Increment(ref started); while (!stop) { } });
        spinner.Start();
        while (Volatile.Read(ref started) == 0) { }
        stop = true;
        spinner.Join();

        int sum = 0;
        var many = new Thread[300];
        for (int i = 0; i < many.Length; i++)
            (many[i] = new Thread(n => { Thread.Sleep(1); Interlocked.Add(ref sum, (int)n); })).Start(i);
        foreach (var one in many) one.Join();
        WriteLine(sum);
    }
}
