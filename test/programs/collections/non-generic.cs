using System;
using System.Collections;
using static System.Console;

static class Program
{
    static void Main()
    {
        var table = new Hashtable { { 1, "one" }, { "two", 2 }, { 3.0, null } };
        var list = new ArrayList { 3, 1, 2 };
        list.Sort();
        WriteLine($"{table[1]} {table["two"]} {table.ContainsKey(3.0)} {table[1L] == null} {list[0]} {new BitArray(40, true).Not()[39]}");
    }
}
