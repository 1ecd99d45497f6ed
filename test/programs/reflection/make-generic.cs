using System;
using static System.Console;

class Cell<T> { public T Value; public Cell(T value) { Value = value; } }

class Base { public void Take<T>() { } }
class Derived : Base { }

static class Program
{
    public static string Name<T>() => typeof(T).Name;

    static void Main()
    {
        Type type = typeof(Cell<>).MakeGenericType(typeof(long));
        WriteLine(((Cell<long>)Activator.CreateInstance(type, 5L)).Value);
        WriteLine($"{type == typeof(Cell<long>)} {type.GetGenericTypeDefinition()} {type.GetGenericArguments()[0]}");
        WriteLine(typeof(Program).GetMethod("Name").MakeGenericMethod(type).Invoke(null, null));
        WriteLine(typeof(Derived).GetMethod("Take").MakeGenericMethod(type).ReflectedType);
    }
}
