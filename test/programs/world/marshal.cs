// options: -unsafe
// Structures, strings, arrays and delegates in unmanaged memory.
// framework only: dotnet on Unix has no VariantBool
using System;
using System.Runtime.InteropServices;

struct Plain { public byte A; public int B; public short C; public double D; }

[StructLayout(LayoutKind.Sequential, Pack = 1)]
struct Packed { public byte A; public int B; public bool C; public char D; }

[StructLayout(LayoutKind.Explicit, Size = 12)]
struct Union { [FieldOffset(0)] public int Whole; [FieldOffset(2)] public short Half; }

unsafe struct Buffered { public bool Flag; public fixed byte Bytes[5]; }

struct Inline {
    [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 4)] public string Name;
    [MarshalAs(UnmanagedType.ByValArray, SizeConst = 3)] public short[] Values;
    [MarshalAs(UnmanagedType.VariantBool)] public bool Flag;
    [MarshalAs(UnmanagedType.ByValArray, SizeConst = 2)] public Packed[] Parts;
}

[StructLayout(LayoutKind.Sequential, CharSet = CharSet.Unicode)]
class Base { public char Letter; public int Number; }

[StructLayout(LayoutKind.Sequential)]
class Derived : Base { public long More; }

delegate int Add(int a, long b);

struct Pointers {
    public string Narrow;
    [MarshalAs(UnmanagedType.LPWStr)] public string Wide;
    public Add Callback;
    public Base Inner;
}

class Automatic { }

static unsafe class Program {
    static T RoundTrip<T>(T value, bool showBytes = true) {
        var bytes = new byte[Marshal.SizeOf(value)];
        var memory = Marshal.AllocHGlobal(bytes.Length);
        Marshal.Copy(bytes, 0, memory, bytes.Length);
        Marshal.StructureToPtr(value, memory, false);
        Marshal.Copy(memory, bytes, 0, bytes.Length);
        if (showBytes) Console.WriteLine(BitConverter.ToString(bytes));
        var result = Marshal.PtrToStructure<T>(memory);
        Marshal.DestroyStructure<T>(memory);
        Marshal.FreeHGlobal(memory);
        return result;
    }

    static void Try(Func<object> action) {
        try {
            Console.WriteLine(action());
        } catch (Exception e) {
            Console.WriteLine(e.GetType().Name);
        }
    }

    static void Main() {
        foreach (var type in new[] { typeof(bool), typeof(char), typeof(long), typeof(Guid), typeof(decimal), typeof(Plain), typeof(Automatic), typeof(string) })
            Try(() => Marshal.SizeOf(type));
        Try(() => Marshal.OffsetOf<Plain>("D") + " " + Marshal.OffsetOf<Derived>("More"));
        Try(() => Marshal.OffsetOf<Plain>("E"));
        var packed = RoundTrip(new Packed { A = 1, B = -2, C = true, D = 'd' });
        Console.WriteLine(packed.C + " " + packed.D + " " + RoundTrip(new Union { Whole = 0x1020304 }).Half + " " + RoundTrip(7L));
        var buffered = new Buffered();
        buffered.Bytes[4] = 9;
        RoundTrip(buffered);
        var inline = RoundTrip(new Inline { Name = "abcdef", Values = new short[] { 1, 2, 3 }, Flag = true, Parts = new[] { packed, packed } });
        Console.WriteLine(inline.Name + inline.Values[2] + inline.Flag + inline.Parts[1].B);
        Console.WriteLine(RoundTrip(new Derived { Letter = 'λ', Number = 5, More = 6 }).Letter);
        Add add = (a, b) => a + (int)b;
        var pointers = RoundTrip(new Pointers { Narrow = "é", Wide = "ü", Callback = add, Inner = new Base { Number = 4 } }, false);
        Console.WriteLine(pointers.Narrow + pointers.Wide + pointers.Callback(1, 2) + pointers.Inner.Number);
        var pointer = Marshal.GetFunctionPointerForDelegate(add);
        Console.WriteLine(pointer == Marshal.GetFunctionPointerForDelegate(add));
        GC.KeepAlive(add);

        var text = Marshal.ReAllocHGlobal(Marshal.StringToHGlobalAnsi("héllo"), (IntPtr)5000);
        Console.WriteLine(Marshal.PtrToStringAnsi(text) + Marshal.PtrToStringAnsi(text, 3) + Marshal.ReadByte(text, 1));
        Console.WriteLine(Marshal.PtrToStringUni(Marshal.StringToCoTaskMemUni("wide"), 2) + Marshal.PtrToStringBSTR(Marshal.StringToBSTR("counted")));
        Try(() => { Marshal.Copy(new int[2], 1, text, 2); return "copied"; });
        Try(() => { Marshal.Copy(IntPtr.Zero, new int[2], 0, 2); return "copied"; });
    }
}
