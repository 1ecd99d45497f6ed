using System;
using System.Collections.Generic;
using static System.Console;

static class Program
{
    static void Main()
    {
        var counts = new Dictionary<long, int>();
        var list = new List<KeyValuePair<int, string>>();
        for (int i = 0; i < 10000; i++)
        {
            long key = i * 2654435761L % 509;
            counts[key] = counts.TryGetValue(key, out int count) ? count + 1 : 1;
            if (list.Count == 100) list.Clear();
            list.Add(new KeyValuePair<int, string>(i, "s"));
        }
        WriteLine($"{counts.Count} {counts[7]} {list[50]}");
    }
}
