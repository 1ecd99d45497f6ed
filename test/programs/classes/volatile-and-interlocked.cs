using System;
using System.Threading;
using static System.Console;

static class Program
{
    static volatile int flag;
    static long total;
    static string owner;

    static void Main()
    {
        flag = 5;
        int count = flag;
        WriteLine($"{Interlocked.Increment(ref count)} {Interlocked.Exchange(ref count, 9)} {Interlocked.CompareExchange(ref count, 1, 8)} {count}");
        WriteLine($"{Interlocked.Add(ref total, 1L << 40)} {Interlocked.Decrement(ref total)} {Interlocked.Read(ref total)}");
        WriteLine(Interlocked.CompareExchange(ref owner, "me", null) + Volatile.Read(ref owner));
    }
}
