// What the class library compiles at run time: expression trees, and regular expressions.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Linq.Expressions;
using System.Text.RegularExpressions;
using static System.Linq.Expressions.Expression;

class Program
{
    class Item { public string Name { get; set; } public decimal? Price; }

    static void Lambdas()
    {
        int captured = 10;
        Expression<Func<int, Func<int, int>>> curried = a => b => a * b + captured;
        var compiled = curried.Compile();
        captured++;
        Console.WriteLine(compiled(6)(7));

        Expression<Func<string, List<Item>>> make = name => new List<Item> { new Item { Name = name + "!", Price = 1.5m }, new Item() };
        Expression<Func<Item, string>> show = item => (item.Name ?? "none") + ":" + (item.Price * 2 ?? -1);
        Console.WriteLine(string.Join(" ", make.Compile()("tea").Select(show.Compile())));
    }

    static void Statements()
    {
        ParameterExpression n = Parameter(typeof(int)), sum = Variable(typeof(long));
        var done = Label(typeof(long));
        var step = Block(AddAssignChecked(sum, Convert(n, typeof(long))), PreDecrementAssign(n));
        var loop = Block(new[] { sum }, Loop(IfThenElse(GreaterThan(n, Constant(0)), step, Break(done, sum)), done));
        Console.WriteLine(Lambda<Func<int, long>>(loop, n).Compile()(100000));

        var guarded = TryCatch(Divide(Constant(12), n), Catch(typeof(DivideByZeroException), Constant(-1)));
        var named = Switch(guarded, Constant("other"), SwitchCase(Constant("error"), Constant(-1)), SwitchCase(Constant("six"), Constant(6)));
        var describe = Lambda<Func<int, string>>(named, n).Compile();
        Console.WriteLine($"{describe(0)} {describe(2)} {describe(3)}");
    }

    // No Func takes a reference, so the library builds a delegate type.
    static void CustomDelegate()
    {
        var text = Parameter(typeof(string).MakeByRefType());
        var function = Lambda(Assign(text, Call(text, "ToUpperInvariant", null)), text).Compile();
        object[] args = { "quiet" };
        Console.WriteLine($"{function.DynamicInvoke(args)} {args[0]} {function.GetType().Assembly.IsDynamic}");
    }

    static void RegularExpressions()
    {
        var regex = new Regex(@"(?<word>\w+)\s+\k<word>|(?<=#)\d{2,}?", RegexOptions.Compiled | RegexOptions.IgnoreCase);
        foreach (Match match in regex.Matches("it is IS so, #1234 so  so")) Console.WriteLine($"{match.Index} {match}");
    }

    static void Main()
    {
        Lambdas();
        Statements();
        CustomDelegate();
        RegularExpressions();
    }
}
