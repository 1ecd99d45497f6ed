// StackTrace, of the running thread, of an exception and of all threads.
// framework only: it calls Mono's Thread.Mono_GetStackTraces
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Text.RegularExpressions;
using System.Threading;

class Box<T> {
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Fail(ref T value, int[] rest) { throw new InvalidOperationException(MethodBase.GetCurrentMethod().ToString()); }
}

class Program {
    [MethodImpl(MethodImplOptions.NoInlining)]
    static string Walk(int depth) {
        if (depth > 0) return Walk(depth - 1) + ".";
        return string.Join(" ", new StackTrace().GetFrames().Select(f => f.GetMethod().Name)) + " " + new StackFrame(3).GetMethod().Name;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Relay() {
        int value = 0;
        try { Box<int>.Fail(ref value, null); } catch (Exception e) { ExceptionDispatchInfo.Capture(e).Throw(); }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Doze() { Thread.Sleep(Timeout.Infinite); }

    static void ListThreads() {
        var other = new Thread(Doze) { IsBackground = true };
        other.Start();
        while ((other.ThreadState & System.Threading.ThreadState.WaitSleepJoin) == 0) Thread.Sleep(1);
        var list = typeof(Thread).GetMethod("Mono_GetStackTraces", BindingFlags.NonPublic | BindingFlags.Static);
        var traces = (Dictionary<Thread, StackTrace>)list.Invoke(null, null);
        foreach (var thread in new[] { Thread.CurrentThread, other })
            Console.WriteLine(traces[thread].GetFrames().Select(f => f.GetMethod()).Last(m => m != null && m.DeclaringType == typeof(Program)));
    }

    static void Main() {
        Console.WriteLine(Walk(2));
        Console.WriteLine(new StackFrame(100).GetMethod() == null);
        try { Relay(); } catch (Exception e) {
            var lines = e.ToString().Split('\n').Where(line => !line.Contains("at System."));
            Console.WriteLine(Regex.Replace(string.Join("\n", lines), @" (\[0x|<0x).*", ""));
        }
        try { int.Parse("x"); } catch (Exception e) { Console.WriteLine("{0} {1}", e.Source, new StackTrace(e).GetFrames().Last().GetMethod()); }
        ListThreads();
    }
}
