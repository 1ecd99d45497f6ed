using System;
using System.Collections.Generic;
using static System.Console;

static class Program
{
    static void Main()
    {
        var list = new List<long>();
        for (int i = 0; i < 20; i++) list.Add(i * 7 % 11);
        list.RemoveAll(value => value % 2 == 0);
        list.Insert(1, -5);
        list.Sort();
        WriteLine(string.Join(",", list) + " " + list.IndexOf(7));
        try { foreach (long value in list) list.Add(value); }
        catch (InvalidOperationException) { WriteLine("modified"); }
    }
}
