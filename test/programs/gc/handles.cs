using System;
using System.Runtime.InteropServices;
using static System.Console;

static class Program
{
    static void Main()
    {
        var bytes = new byte[] { 7 };
        GCHandle strong = GCHandle.Alloc(new string('s', 3)), pinned = GCHandle.Alloc(bytes, GCHandleType.Pinned);
        var weak = new WeakReference(bytes);
        IntPtr address = pinned.AddrOfPinnedObject();
        GC.Collect();
        WriteLine($"{strong.Target} {address == pinned.AddrOfPinnedObject()} {Marshal.ReadByte(address)} {weak.Target == bytes}");
        strong.Free();
        pinned.Free();
    }
}
