using System;
using System.Collections.Generic;
using static System.Console;

struct Plain { public int Id; }
struct Equatable : IEquatable<Equatable>
{
    public int Id;
    public bool Equals(Equatable other) => Id % 2 == other.Id % 2;
    public override int GetHashCode() => 0;
}

static class Program
{
    static int Distinct<T>(params T[] items) => new HashSet<T>(items).Count;

    static void Main()
    {
        WriteLine(Distinct(new Plain { Id = 1 }, new Plain { Id = 1 }, new Plain()));
        WriteLine(Distinct(new Equatable { Id = 1 }, new Equatable { Id = 3 }));
        WriteLine($"{Distinct<int?>(1, null, 1)} {Distinct(DayOfWeek.Monday, DayOfWeek.Monday)} {Distinct<byte>(1, 2)} {Distinct(new object(), new object())}");
        WriteLine(Comparer<int?>.Default.Compare(null, 1) + " " + Comparer<DayOfWeek>.Default.Compare(DayOfWeek.Friday, DayOfWeek.Monday));
    }
}
