using System;
using static System.Console;

static class Program
{
    static string Test<T>(T value) =>
        $"{value == null} {value is int} {value is string} {value is IComparable} {typeof(T) == typeof(int)} {(object)5 is T}";

    static void Main()
    {
        WriteLine(Test(1)); WriteLine(Test("s")); WriteLine(Test<string>(null)); WriteLine(Test<int?>(null)); WriteLine(Test<int?>(1)); WriteLine(Test<object>(1L));
    }
}
