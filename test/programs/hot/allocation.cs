using System;
using static System.Console;

class Node { public Node Next; public int[] Data; public object Box; }

static class Program
{
    static void Main()
    {
        var ring = new Node[64];
        long sum = 0;
        for (int i = 0; i < 20000; i++)
        {
            Node old = ring[i & 63];
            if (old != null) { sum += old.Data.Length + (int)old.Box; old.Next = null; }
            ring[i & 63] = new Node { Next = ring[(i + 1) & 63], Data = new int[i & 7], Box = i };
        }
        WriteLine(sum);
    }
}
