// What Roslyn writes and mcs does not.
using System;
using System.Collections.Generic;
using System.Threading.Tasks;

public class TagAttribute<T>(T value) : Attribute { public T Value => value; }
public record struct Point(int X, string? Label);
public interface IZero<TSelf> where TSelf : IZero<TSelf> { static abstract TSelf Zero { get; } int One => 1; }

[Tag<DayOfWeek>(DayOfWeek.Friday)]
public static unsafe class Modern
{
    public static ReadOnlySpan<byte> Text => "text"u8;
    public static int Call(delegate* unmanaged[Cdecl, SuppressGCTransition]<int, int> target, in int argument) => target(argument);
    public static void Take<T>(T value, params ReadOnlySpan<int> rest) where T : allows ref struct { }
}

public static class Machines
{
    public static async Task<int> Later(int input) { var doubled = input * 2; await Task.Yield(); return doubled; }

    public static IEnumerable<int> Elsewhere()
    {
        yield return 1;
#line 500 "other.cs"
        yield return 2;
#line hidden
        yield return 3;
#line default
    }
}
