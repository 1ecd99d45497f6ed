using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        long sum = 0;
        for (int i = 0; ; i++)
            try
            {
                try { if (i % 3 == 0) continue; if (i > 100000) break; sum += i; }
                finally { sum ^= 1; }
            }
            finally { sum += 2; }
        WriteLine(sum);
    }
}
