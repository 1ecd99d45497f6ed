using System;
using System.Collections.Generic;
using static System.Console;

static class Program
{
    static void Main()
    {
        Func<decimal, byte, double, KeyValuePair<long, string>> pack = (a, b, c) => new KeyValuePair<long, string>((long)a + b, "x" + c);
        var wrapped = new Func<decimal, byte, double, KeyValuePair<long, string>>(pack.Invoke);
        WriteLine(pack(1e12m, 255, 0.5) + " " + wrapped(2, 1, 1.5));
    }
}
