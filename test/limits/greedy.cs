// Takes too much of whatever its argument names.
using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using System.Threading;
using static System.Console;

class Node { public Node Next; public long A, B, C, D; }
class Box<T> { }

static class Greedy
{
    static Node list;

    static void Spin() { for (;;) { } }
    static int Recurse(int depth) => Recurse(depth + 1) + 1;
    static int Nest<T>(int depth) => depth == 0 ? 0 : Nest<Box<T>>(depth - 1) + 1;

    /// <summary>Prints how many times it could take.</summary>
    static void Exhaust(Action take, Action giveBack)
    {
        int taken = 0;
        try { for (;; taken++) take(); }
        catch (OutOfMemoryException) { giveBack(); }
        take();
        WriteLine(taken);
    }

    static void Main(string[] args)
    {
        switch (args[0])
        {
            case "catch":
                for (;;) try { Spin(); } catch { WriteLine("caught"); } finally { WriteLine("finally"); }
            case "finally":
                try { throw new Exception(); } finally { Spin(); }
            case "throw":
                for (;;) try { throw new Exception(); } catch { }
            case "yield":
                new Thread(() => { for (;;) Thread.Yield(); }).Start();
                for (;;) Thread.Yield();
            case "sleep":
                Thread.Sleep(int.MaxValue);
                break;
            case "heap":
                Exhaust(() => list = new Node { Next = list }, () => list = null);
                break;
            case "arrays":
                var arrays = new List<byte[]>();
                Exhaust(() => arrays.Add(new byte[1 << 20]), arrays.Clear);
                break;
            case "hoard":
                for (;;) try { list = new Node { Next = list }; } catch (OutOfMemoryException) { }
            case "stack":
                ThreadStart overflow = () => { try { Recurse(0); } catch (StackOverflowException) { WriteLine("overflow"); } };
                overflow();
                new Thread(overflow).Start();
                break;
            case "threads":
                var gate = new ManualResetEvent(false);
                var threads = new List<Thread>();
                Exhaust(
                    () => { var thread = new Thread(() => gate.WaitOne()); thread.Start(); threads.Add(thread); },
                    () => { gate.Set(); threads.ForEach(thread => thread.Join()); });
                break;
            case "handles":
                var handles = new List<GCHandle>();
                Exhaust(() => handles.Add(GCHandle.Alloc(null)), () => handles.ForEach(handle => handle.Free()));
                var events = new List<WaitHandle>();
                Exhaust(() => events.Add(new AutoResetEvent(false)), () => events.ForEach(handle => handle.Close()));
                break;
            case "unmanaged":
                var blocks = new List<IntPtr>();
                Exhaust(() => blocks.Add(Marshal.AllocHGlobal(1 << 20)), () => blocks.ForEach(Marshal.FreeHGlobal));
                break;
            case "types":
                WriteLine(Nest<int>(10000));
                break;
        }
    }
}
