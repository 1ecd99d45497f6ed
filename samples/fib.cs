// A naive Fibonacci: Fib(20) makes 21,891 calls.
using System;

static class Program
{
    static int Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2);

    static void Main(string[] args)
    {
        int n = args.Length > 0 ? int.Parse(args[0]) : 20;
        Console.WriteLine("Fib({0}) = {1}", n, Fib(n));
    }
}
