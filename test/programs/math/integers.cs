using System;
using static System.Console;

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        int remainder, smallest = int.MinValue;
        WriteLine($"{Math.Max(-1, 1)} {Math.Max(uint.MaxValue, 1u)} {Math.Min(long.MinValue, 0)} {Math.Min(ulong.MaxValue, 2UL)}");
        WriteLine($"{Math.BigMul(int.MaxValue, -3)} {Math.DivRem(-17, 5, out remainder)} {remainder} {Math.Abs(-5L)}");
        Try(() => Math.Abs(smallest));
    }
}
