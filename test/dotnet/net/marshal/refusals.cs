// What Marshal refuses, and how.
using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;

struct Boxed { public object Value; }
struct Unsized { public long[] Items; }
struct Plain { public int Value; }
class Automatic { public int Value; }

static class Program
{
    static void Try(Func<object> action)
    {
        try { Console.WriteLine(action()); }
        catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
    }

    static void Main()
    {
        Type[] types = [typeof(Boxed), typeof(Unsized), typeof(Automatic), typeof(DayOfWeek), typeof(string), typeof(int[]),
            typeof(DateTime), typeof(decimal), typeof(Guid), typeof(bool), typeof(char), typeof(void)];
        foreach (Type type in types) Try(() => Marshal.SizeOf(type));
        nint memory = Marshal.AllocHGlobal(16);
        Try(() => Marshal.OffsetOf<Plain>("Missing"));
        Try(() => Marshal.OffsetOf<Automatic>("Value"));
        Try(() => Marshal.PtrToStructure<Automatic>(memory));
        Try(() => { Marshal.PtrToStructure(memory, (object)new Plain()); return 0; });
        Try(() => { Marshal.StructureToPtr(new KeyValuePair<int, int>(), memory, false); return 0; });
        Try(() => { Marshal.DestroyStructure<Automatic>(memory); return 0; });
        Try(() => { Marshal.DestroyStructure<KeyValuePair<int, int>>(memory); return 0; });
        Try(() => Marshal.GetFunctionPointerForDelegate<Func<int>>(() => 1));
    }
}
