// Keeps N of something alive and works on it: `growth.exe heap|types|threads N`.
using System;
using System.Collections.Generic;
using System.Threading;

static class Growth
{
    sealed class Node { public Node Next; public int[] Payload = new int[4]; }

    static long Heap(int count)
    {
        var nodes = new Node[count];
        for (int round = 0; round < 4; round++)
            for (int i = 0; i < count; i++) nodes[(int)(i * 7919L % count)] = new Node { Next = i % 2 == 0 ? null : new Node() };
        long sum = 0;
        foreach (var node in nodes) sum += node.Next == null ? 1 : 2;
        return sum;
    }

    interface ISized { int Size { get; } }
    sealed class Left<T> : ISized { public int Size => 1; }
    sealed class Right<T> : ISized { public int Size => 2; }

    static long Types(int count)
    {
        var types = new List<Type> { typeof(int) };
        long sum = 0;
        for (int i = 0; i < count; i++)
        {
            types.Add((i % 2 == 0 ? typeof(Left<>) : typeof(Right<>)).MakeGenericType(types[i / 2]));
            sum += ((ISized)Activator.CreateInstance(types[i + 1])).Size;
        }
        return sum;
    }

    static long Threads(int count)
    {
        var go = new ManualResetEvent(false);
        var threads = new Thread[count];
        long sum = 0;
        for (int i = 0; i < count; i++)
        {
            threads[i] = new Thread(() =>
            {
                go.WaitOne();
                for (int step = 0; step < 2000; step++) lock (threads) sum += new int[8].Length;
            });
            threads[i].Start();
        }
        go.Set();
        foreach (var thread in threads) thread.Join();
        return sum;
    }

    static void Main(string[] args)
    {
        int count = int.Parse(args[1]);
        Console.WriteLine(args[0] == "heap" ? Heap(count) : args[0] == "types" ? Types(count) : Threads(count));
    }
}
