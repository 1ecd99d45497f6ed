using System;
using System.Collections.Generic;
using static System.Console;

static class Program
{
    static void Main()
    {
        int[] values = { 5, 1, 4, 1, 3 };
        var linked = new LinkedList<int>(values);
        linked.AddAfter(linked.First, 9);
        var sorted = new SortedDictionary<int, char>();
        foreach (int value in values) sorted[value] = (char)('a' + value);
        WriteLine($"{new Queue<int>(values).Dequeue()} {new Stack<int>(values).Pop()} {string.Join("", linked)} {string.Join("", sorted)}");
    }
}
