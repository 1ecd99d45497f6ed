// Mono also takes an array of a value type for an array of an interface; ECMA-335 I.8.7.1 does not.
using System;
using System.Collections;
using System.Collections.Generic;
using static System.Console;

enum Color { Red }

static class Program
{
    static void Main()
    {
        foreach (object a in new object[] { new int[0], new uint[0], new Color[0], new long[0], new string[0], new int[0][], new int[0, 0] })
            WriteLine($"{a is int[]} {a is object[]} {a is IComparable[]} {a is Array[]} {a is int[,]} {a is IList} {a is IEnumerable<object>}");
    }
}
