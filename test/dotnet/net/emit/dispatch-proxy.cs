using System;
using System.Reflection;

IShop shop = DispatchProxy.Create<IShop, Logger>();
int stock = 4;
Console.WriteLine($"{shop.Order("tea", ref stock)} {stock} {shop.Echo(2.5f) > 2} {shop.Name}");

interface IShop
{
    string Name { get; }
    string Order(string item, ref int stock);
    T Echo<T>(T value);
}

class Logger : DispatchProxy
{
    protected override object Invoke(MethodInfo method, object[] args)
    {
        Console.WriteLine(method);
        if (args.Length == 2) args[1] = (int)args[1] - 1;
        return args.Length > 0 ? args[0] : "shop";
    }
}
