// What the log, coverage and AOT profilers are run on. The first argument says how it ends.
using System;
using System.Collections.Generic;
using System.Threading;

namespace Own
{
    class Box<T>
    {
        public T Value = default(T);
        public T Get() { return Value; }
        public U Pair<U>(U other, List<T> rest) { return other; }
    }

    class Unused
    {
        public int Never(int x) { return x + 1; }
    }

    static class Program
    {
        static class Inner
        {
            public static int Square(int x) { return x * x; }
        }

        static readonly List<object> Kept = new List<object>();

        static void Down(int levels)
        {
            if (levels > 0) Down(levels - 1);
            else Kept.Add(new Box<long>());
        }

        static int Main(string[] args)
        {
            int sum = 0;
            for (int i = 0; i < 3000; i++)
                sum += Inner.Square(i & 3);
            new Box<string>().Get();
            new Box<int[]>().Get();
            new Box<int>().Pair(1.5, null);
            Down(9);
            string ending = args.Length > 0 ? args[0] : "";
            if (ending == "") return 0;
            new Thread(() => { for (;;) Thread.Sleep(5); }) { IsBackground = true }.Start();
            if (ending == "collect") for (int i = 0; i < 6; i++) GC.Collect();
            if (ending == "exit") Environment.Exit(3);
            if (ending == "throw") throw new InvalidOperationException();
            if (ending == "wait")
            {
                Console.WriteLine("waiting");
                Console.ReadLine();
            }
            if (ending == "late")
            {
                Thread.Sleep(1500);
                new Unused().Never(1);
            }
            return 0;
        }
    }
}
