using System;
using System.Runtime.CompilerServices;
using System.Runtime.ConstrainedExecution;
using System.Threading;
using static System.Console;

class Phoenix
{
    public static Phoenix Risen;
    public static int Deaths;
    ~Phoenix() { if (++Deaths == 1) { Risen = this; GC.ReRegisterForFinalize(this); } }
}

class Ordinary { ~Ordinary() { Write("ordinary "); } }
class Critical : CriticalFinalizerObject { ~Critical() { Write("critical "); } }

static class Program
{
    // No stale word of a stack that has ended can keep an object alive.
    static void Apart(ThreadStart action) { var thread = new Thread(action); thread.Start(); thread.Join(); }

    static void Collect() { GC.Collect(); GC.WaitForPendingFinalizers(); }

    static object[] held;

    static void Main()
    {
        WeakReference shortWeak = null, longWeak = null;
        Apart(() => { var bird = new Phoenix(); shortWeak = new WeakReference(bird); longWeak = new WeakReference(bird, true); });
        Collect();
        Apart(() => WriteLine($"{Phoenix.Deaths} {shortWeak.IsAlive} {longWeak.Target == Phoenix.Risen}"));
        Phoenix.Risen = null;
        Collect();
        Collect();
        WriteLine($"{Phoenix.Deaths} {longWeak.IsAlive}");

        Apart(() => {
            held = new object[] { new Critical(), new Ordinary(), new Critical(), new Ordinary(), new Ordinary() };
            GC.SuppressFinalize(held[4]);
        });
        GC.Collect();
        held = null;
        Collect();
        WriteLine();

        var table = new ConditionalWeakTable<object, object[]>();
        WeakReference chained = null, cyclic = null;
        Apart(() => {
            object first = new object(), second = new object(), lonely = new object();
            object[] last = { "last" }, loop = { lonely };
            table.Add(second, last);
            table.Add(first, new[] { second });
            table.Add(lonely, loop);
            held = new[] { first };
            chained = new WeakReference(last);
            cyclic = new WeakReference(loop);
        });
        Collect();
        Apart(() => WriteLine($"{chained.IsAlive} {cyclic.IsAlive} {table.GetOrCreateValue(table.GetOrCreateValue(held[0])[0])[0]}"));
        held = null;
        Collect();
        WriteLine(chained.IsAlive);
        GC.KeepAlive(table);

        long before = GC.GetTotalMemory(true), allocated = GC.GetAllocatedBytesForCurrentThread();
        int collections = GC.CollectionCount(1);
        var block = new byte[1 << 20];
        WriteLine($"{GC.GetTotalMemory(true) - before > 900000} {GC.GetAllocatedBytesForCurrentThread() - allocated > 900000}");
        WriteLine($"{GC.CollectionCount(1) > collections} {GC.MaxGeneration} {GC.GetGeneration(block)}");
    }
}
