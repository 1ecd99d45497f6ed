// A value never binds to a parameter or result that would need it boxed.
void Bind<T>(string name, object target = null)
{
    var method = typeof(Methods).GetMethod(name);
    Console.WriteLine($"{typeof(T)} {name}: {Delegate.CreateDelegate(typeof(T), target, method, false) != null}");
}

Bind<Action<int>>("TakesObject");
Bind<Action<string>>("TakesObject");
Bind<Action>("TakesObject", 1);
Bind<Action>("TakesInt", 1);
Bind<Action<DayOfWeek>>("TakesInt");
Bind<Action<uint>>("TakesInt");
Bind<Func<object>>("GivesInt");
Bind<Func<object>>("GivesString");
Bind<Func<DayOfWeek>>("GivesInt");
try { typeof(Methods).GetMethod("TakesObject").CreateDelegate<Action<int>>(); }
catch (ArgumentException e) { Console.WriteLine(e.Message); }

static class Methods
{
    public static void TakesObject(object value) { }
    public static void TakesInt(int value) { }
    public static int GivesInt() => 0;
    public static string GivesString() => "";
}
