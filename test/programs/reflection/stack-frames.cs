// StackTrace, of the running thread and of an exception.
using System;
using System.Diagnostics;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Text.RegularExpressions;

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

    static void Main() {
        Console.WriteLine(Walk(2));
        Console.WriteLine(new StackFrame(100).GetMethod() == null);
        try { Relay(); } catch (Exception e) {
            var lines = e.ToString().Split('\n').Where(line => !line.Contains("at System."));
            Console.WriteLine(Regex.Replace(string.Join("\n", lines), @" (\[0x|<0x).*", ""));
        }
        try { int.Parse("x"); } catch (Exception e) { Console.WriteLine("{0} {1}", e.Source, new StackTrace(e).GetFrames().Last().GetMethod()); }
    }
}
