// A native library that is not there.
using System;
using System.Runtime.InteropServices;

static class Program
{
    [DllImport("no-such-library")]
    public static extern int Missing();

    static void Try(Action action)
    {
        try { action(); Console.WriteLine("done"); }
        catch (Exception e) { Console.WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        Console.WriteLine(NativeLibrary.TryLoad("no-such-library", out _));
        Console.WriteLine(NativeLibrary.TryLoad("no-such-library", typeof(Program).Assembly, null, out _));
        Try(() => NativeLibrary.Load("no-such-library"));
        Try(() => Missing());
        Try(() => Marshal.Prelink(typeof(Program).GetMethod("Missing")));
        Try(() => Marshal.Prelink(typeof(object).GetMethod("ToString")));
    }
}
