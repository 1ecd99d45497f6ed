using System;
using System.Reflection;
using static System.Console;

class Item
{
    public const int Limit = 9;
    public static string Shared = "shared";
    long hidden = 4;
    public double Ratio { get; set; }
    public long Hidden() => hidden;
}

static class Program
{
    static void Main()
    {
        var item = new Item();
        typeof(Item).GetField("hidden", BindingFlags.NonPublic | BindingFlags.Instance).SetValue(item, 1L << 40);
        PropertyInfo ratio = typeof(Item).GetProperty("Ratio");
        ratio.SetValue(item, 0.5);
        WriteLine($"{item.Hidden()} {ratio.GetValue(item)} {ratio.PropertyType}");
        foreach (FieldInfo field in typeof(Item).GetFields()) WriteLine(field + " = " + field.GetValue(null));
    }
}
