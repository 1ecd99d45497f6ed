// options: -unsafe
using System;
using static System.Console;

static unsafe class Program
{
    static void Add(ref long total, int n) { total += n; }

    static void Main()
    {
        long total = 0;
        int cell = 0;
        int* alias = &cell;
        int* scratch = stackalloc int[4];
        for (int i = 0; i < 100000; i++)
        {
            cell = i;
            *alias ^= scratch[i & 3]++;
            Add(ref total, cell);
        }
        WriteLine(total);
    }
}
