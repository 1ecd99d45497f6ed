using System;
using System.Collections.Generic;
using static System.Console;

interface ISource<out T> { T Get(); }
interface ISink<in T> { string Put(T value); }
class Both : ISource<string>, ISink<object>, ISource<int>
{
    public string Get() => "text";
    int ISource<int>.Get() => 1;
    public string Put(object value) => "took " + value;
}

static class Program
{
    static void Main()
    {
        object both = new Both();
        WriteLine(((ISink<string>)both).Put((string)((ISource<object>)both).Get()));
        WriteLine($"{both is ISource<IComparable>} {both is ISource<ValueType>} {both is ISink<int>} {both is ISink<int[]>}");
        WriteLine((object)new List<List<string>>() is IEnumerable<IEnumerable<object>>);
    }
}
