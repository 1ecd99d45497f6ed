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
        foreach (long? a in new long?[] { null, 1L << 40 })
        {
            WriteLine($"[{a + 1}] {a > 0} {a == null} {a ?? -1} {a.GetValueOrDefault()} [{a.ToString()}]");
            Try(() => a.Value);
        }
    }
}
