using System;

namespace Own
{
    static class Program
    {
        static int Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2);
        static bool Even(int n) => n == 0 || Odd(n - 1);
        static bool Odd(int n) => n != 0 && Even(n - 1);
        static int Main() => Fib(14) == 377 && Even(10) ? 0 : 1;
    }
}
