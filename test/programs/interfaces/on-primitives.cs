using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (IComparable value in new IComparable[] { 1, 2L, 2.5, 'c', true, DayOfWeek.Friday })
            WriteLine($"{value.CompareTo(value)} {((IConvertible)value).GetTypeCode()} {value is IFormattable}");
        WriteLine(((IEquatable<long>)5L).Equals(5));
    }
}
