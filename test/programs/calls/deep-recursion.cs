using System;
using static System.Console;

static class Program
{
    static long Sum(int n) => n == 0 ? 0 : n + Sum(n - 1);

    static void Main()
    {
        WriteLine(Sum(50000));
        WriteLine(Sum(50000));
    }
}
