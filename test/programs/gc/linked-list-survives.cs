using System;
using static System.Console;

class Node { public Node Next; public int Value; }

static class Program
{
    static void Main()
    {
        Node head = null;
        for (int i = 0; i < 20000; i++)
        {
            head = new Node { Next = head, Value = i };
            if (i % 7000 == 0) GC.Collect();
        }
        long sum = 0;
        for (; head != null; head = head.Next) sum = sum * 3 + head.Value;
        WriteLine(sum);
    }
}
