using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (Type t in new[] { typeof(int), typeof(string), typeof(DayOfWeek), typeof(int?), typeof(IDisposable), typeof(long[]) })
            WriteLine($"{t.IsValueType} {t.IsPrimitive} {t.IsEnum} {t.IsInterface} {t.IsArray} {t.IsSealed} {t.IsGenericType} {t.GetElementType()} {typeof(IComparable).IsAssignableFrom(t)} {Type.GetTypeCode(t)}");
    }
}
