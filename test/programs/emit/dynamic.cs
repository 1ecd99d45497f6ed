// options: -r:Microsoft.CSharp
using System;
using System.Collections.Generic;
using System.Dynamic;
using Microsoft.CSharp.RuntimeBinder;

class Program
{
    class Echo : DynamicObject
    {
        public override bool TryInvokeMember(InvokeMemberBinder binder, object[] args, out object result)
        {
            result = $"{binder.Name}({string.Join(",", args)})";
            return true;
        }
    }

    static string Pick(int value) => "int";
    static string Pick(string value) => "string";
    static string Pick<T>(List<T> value) => "list of " + typeof(T).Name;
    static dynamic Sum(dynamic a, dynamic b) => a + b;

    static void Main()
    {
        foreach (dynamic value in new object[] { 1, "one", new List<double>() }) Console.WriteLine((string)Pick(value));
        Console.WriteLine($"{(object)Sum(1, 2)} {(object)Sum("a", 2)} {(object)Sum(1.5, 2)}");

        dynamic bag = new ExpandoObject();
        bag.Count = 41;
        bag.Count++;
        dynamic echo = new Echo();
        Console.WriteLine((string)echo.Anything(bag.Count, "x"));

        dynamic table = new Dictionary<string, int> { ["key"] = 5 };
        int found;
        table.TryGetValue("key", out found);
        Console.WriteLine(found);
        try { table.Missing(); }
        catch (RuntimeBinderException e) { Console.WriteLine(e.Message); }
    }
}
