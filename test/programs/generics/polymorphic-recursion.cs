using System;
using static System.Console;

struct Wrap<T> { public T Inner; public int Depth; }

static class Program
{
    static string Nest<T>(T value, int depth) =>
        depth == 0 ? typeof(T).ToString() : Nest(new Wrap<T> { Inner = value, Depth = depth }, depth - 1);

    static void Main()
    {
        WriteLine(Nest(1, 5));
        WriteLine(Nest("s", 2));
    }
}
