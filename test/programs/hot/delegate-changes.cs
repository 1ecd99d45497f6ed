using System;
using static System.Console;

static class Program
{
    static long Twice(long n) => n * 2;

    static void Main()
    {
        long offset = 3, sum = 0;
        Func<long, long> step = Twice;
        for (int i = 0; i < 80000; i++)
        {
            if (i == 50000) step = n => n + offset++;
            if (i == 70000) step += Twice;
            sum += step(i);
        }
        WriteLine(sum + " " + offset);
    }
}
