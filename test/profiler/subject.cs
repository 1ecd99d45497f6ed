// What the profiler's tests observe. The first argument names the static method to run.
using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Threading;

namespace Own
{
    enum Color { Red, Green }
    class Fault : Exception { public Fault() : base("on purpose") { } }
    class Node { public Node Next; public int Value; }
    class Finalized { ~Finalized() { } }

    struct Point
    {
        public int X;
        public string Label;
        public int Shifted(int by) => X + by;
    }

    class Counter
    {
        public int Count = 5;

        public static T Same<T>(T value)
        {
            return value;
        }

        public long Mix(long big, double real, string text, bool flag, Point point, ref int cell, Color color, int? none)
        {
            int doubled = 2 * Count;
            cell++;
            return big + doubled;
        }
    }

    static class Program
    {
        static Node list;
        static object sink;

        static int Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2);
        static int Small(int n)
        {
            return n + 1;
        }

        static void Throw() { throw new Fault(); }
        static Point MakePoint() => new Point { X = 7, Label = "seven" };

        static int NeverRuns(int n)
        {
            n++;
            return n;
        }

        static int Branches(int n)
        {
            if (n % 4 == 0)
                return 1;
            return 0;
        }

        static void Calls()
        {
            for (int i = 0; i < 5000; i++)
                Branches(Small(i));
            Counter.Same(1);
            Counter.Same("text");
        }

        static void Values()
        {
            int cell = 3;
            new Counter().Mix(1L << 40, 2.5, "text", true, MakePoint(), ref cell, Color.Green, null);
            MakePoint().Shifted(1);
        }

        static void Exceptions()
        {
            try { try { Throw(); } finally { Small(0); } }
            catch (Fault) when (Small(0) == 1) { }
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static void Litter()
        {
            new Finalized();
            for (int i = 1; i <= 3; i++) list = new Node { Next = list, Value = i };
            for (int i = 0; i < 100; i++) sink = new Node();
            sink = new object[300];
            for (int i = 0; i < 300; i++) ((object[])sink)[i] = list;
        }

        static void Collect()
        {
            Litter();
            var handle = GCHandle.Alloc(new Node { Value = 10 });
            var local = new Node { Value = 20 };
            GC.Collect(0);
            GC.Collect();
            GC.WaitForPendingFinalizers();
            handle.Free();
            GC.KeepAlive(local);
        }

        static void Garbage()
        {
            for (int i = 0; i < 3000; i++) list = new Node { Next = i % 100 == 0 ? null : list, Value = i };
            if (list.Value != 2999 || list.Next.Value != 2998) throw new Fault();
        }

        static void Threads()
        {
            var gate = new Node();
            var hasFailed = new ManualResetEvent(false);
            var worker = new Thread(() =>
            {
                Monitor.TryEnter(gate, 1);
                hasFailed.Set();
                lock (gate) Small(0);
            }) { Name = "worker <1>" };
            lock (gate)
            {
                worker.Start();
                hasFailed.WaitOne();
                while ((worker.ThreadState & ThreadState.WaitSleepJoin) == 0) Thread.Yield();
            }
            worker.Join();
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static int Seventy(int x) { for (int i = 0; i < 700000; i++) x = x * 31 + (x >> 3) + i; return x; }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static int Thirty(int x) { for (int i = 0; i < 300000; i++) x = x * 31 + (x >> 3) + i; return x; }

        static void Split(int rounds) { for (int i = 0; i < rounds; i++) Thirty(Seventy(i)); }

        static void Nap() => Thread.Sleep(100);

        static int Main(string[] args)
        {
            switch (args.Length > 0 ? args[0] : "")
            {
                case "Fib": Fib(20); break;
                case "Calls": Calls(); break;
                case "Values": Values(); break;
                case "Exceptions": Exceptions(); break;
                case "Collect": Collect(); break;
                case "Garbage": Garbage(); break;
                case "Threads": Threads(); break;
                case "Split": Split(int.Parse(args[1])); break;
                case "Nap": Nap(); break;
                case "Throw": Throw(); break;
                case "Exit": new Thread(() => Thread.Sleep(-1)).Start(); Environment.Exit(3); break;
                case "Prompt": Console.WriteLine("ready"); Console.ReadLine(); Small(1); break;
            }
            return 0;
        }
    }
}
