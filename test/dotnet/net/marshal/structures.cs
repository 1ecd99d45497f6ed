// The unmanaged forms of fields where .NET and Mono differ.
using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

#pragma warning disable CS0618
struct Money { [MarshalAs(UnmanagedType.Currency)] public decimal Amount; }
struct Narrow { [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 3)] public string Text; }
struct Platform { [MarshalAs(UnmanagedType.LPTStr)] public string Text; }
[InlineArray(3)] struct Flags { bool first; }
[InlineArray(5)] struct Shorts { short first; }
struct Holder { public byte Tag; public Flags Flags; public Shorts Shorts; }

static class Program
{
    static void Main()
    {
        nint memory = Marshal.AllocHGlobal(64);
        foreach (decimal amount in new[] { 12.5m, -0.00015m, 0.00025m, 0m })
        {
            Marshal.StructureToPtr(new Money { Amount = amount }, memory, false);
            Console.WriteLine($"{Marshal.ReadInt64(memory)} {Marshal.PtrToStructure<Money>(memory).Amount * 10000:F0}");
        }

        Marshal.WriteInt32(memory, 0x64636261);
        Console.WriteLine(Marshal.PtrToStructure<Narrow>(memory).Text);

        Marshal.StructureToPtr(new Platform { Text = "wide" }, memory, false);
        Console.WriteLine(Marshal.PtrToStringUni(Marshal.ReadIntPtr(memory)));
        Marshal.DestroyStructure<Platform>(memory);

        var holder = new Holder();
        holder.Flags[2] = true;
        holder.Shorts[4] = 7;
        Marshal.StructureToPtr(holder, memory, false);
        Holder back = Marshal.PtrToStructure<Holder>(memory);
        Console.WriteLine($"{Marshal.SizeOf<Holder>()} {Marshal.OffsetOf<Holder>("Shorts")} {Marshal.ReadInt32(memory, 12)}");
        Console.WriteLine($"{back.Flags[1]} {back.Flags[2]} {back.Shorts[4]}");
    }
}
