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
        int[] values = { 0, 1, -1, 46341, 65536, int.MaxValue, int.MinValue };
        foreach (int a in values)
            foreach (int b in values)
            {
                uint x = (uint)a, y = (uint)b;
                Try(() => checked(a + b)); Try(() => checked(a - b)); Try(() => checked(a * b));
                Try(() => checked(x + y)); Try(() => checked(x - y)); Try(() => checked(x * y));
            }
    }
}
