using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Threading;
using static System.Console;

static class Program
{
    static int counter;

    [MethodImpl(MethodImplOptions.Synchronized)]
    static void Increment() { int seen = counter; Thread.Yield(); counter = seen + 1; }

    static void Together(int count, Action<int> action)
    {
        var threads = Enumerable.Range(0, count).Select(i => new Thread(() => action(i))).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
    }

    static void Try(Action action)
    {
        try { action(); WriteLine("no exception"); } catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        Together(4, _ => { for (int i = 0; i < 100; i++) Increment(); });
        WriteLine(counter);

        var gate = new object();
        Try(() => Monitor.Exit(gate));
        Try(() => Monitor.Pulse(gate));
        Try(() => Monitor.Wait(gate));
        Try(() => Monitor.Enter(null));
        lock (gate) lock (gate)
        {
            Together(1, _ => WriteLine($"{Monitor.TryEnter(gate)} {Monitor.TryEnter(gate, 5)} {Monitor.IsEntered(gate)}"));
            WriteLine($"{Monitor.Wait(gate, 5)} {Monitor.IsEntered(gate)}");
        }
        WriteLine(Monitor.IsEntered(gate));

        // A lock follows its object when that moves.
        var holder = new object[1];
        Together(1, _ => holder[0] = new object());
        Monitor.Enter(holder[0]);
        GC.Collect();
        Together(1, _ => WriteLine(Monitor.TryEnter(holder[0])));
        Monitor.Exit(holder[0]);

        var queue = new Queue<int>();
        int total = 0;
        Together(4, id => {
            for (int i = 1; i <= 50; i++)
                lock (queue)
                {
                    while (queue.Count == (id < 2 ? 3 : 0)) Monitor.Wait(queue);
                    if (id < 2) queue.Enqueue(i); else total += queue.Dequeue();
                    Monitor.PulseAll(queue);
                }
        });
        WriteLine(total);

        // A thread that holds the lock whenever it stops must not starve another.
        bool done = false;
        Together(2, id => {
            if (id == 1) lock (gate) done = true;
            while (!Volatile.Read(ref done)) lock (gate) Thread.Yield();
        });
        WriteLine(done);
    }
}
