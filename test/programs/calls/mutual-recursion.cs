using System;
using static System.Console;

static class Program
{
    static bool Even(int n) => n == 0 || Odd(n - 1);
    static bool Odd(int n) => n != 0 && Even(n - 1);

    static void Main()
    {
        WriteLine(Even(10001) + " " + Odd(10001));
    }
}
