// Every kind of attribute argument, on every kind of owner, as objects and as CustomAttributeData.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

[assembly: Note("assembly")]
[module: Note("module")]

enum Wide : ulong { Top = ulong.MaxValue }

[AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
class NoteAttribute : Attribute {
    readonly object value;
    public Type Kind;
    public object Extra { get; set; }
    public NoteAttribute(object value) { this.value = value; }
    public NoteAttribute(Wide wide, float f, char c, bool b, string[] names, Type[] types) { value = new object[] { wide, f, c, b, names, types }; }

    static string Show(object o) {
        if (o is Array) return o.GetType().Name + "{" + string.Join(",", ((Array)o).Cast<object>().Select(Show)) + "}";
        return o == null ? "null" : o + ":" + o.GetType().Name;
    }

    public override string ToString() { return Show(value) + " " + Kind + " " + Show(Extra); }
}

[Note(Wide.Top, 1.5f, 'c', true, new[] { "a", null }, new[] { typeof(Dictionary<,>), typeof(List<Wide>[]) })]
class Marked<[Note("type parameter")] T> {
    [Note(new object[] { 1, 2L, DayOfWeek.Monday, null, typeof(Uri), new[] { 1.5 } }, Kind = typeof(int*), Extra = Wide.Top)]
    public int Field = 0;
    [Note(null, Extra = new[] { DayOfWeek.Sunday })] public int Property { get; set; }
    [Note((sbyte)-1)] public event Action Event { add { } remove { } }
    [Note("constructor")] public Marked() { }
    [return: Note("result")] [Note("method")] public virtual void Method([Note("parameter")] int n) { }
}

class Heir : Marked<int> { public override void Method(int n) { } }

class Program {
    static void Show(ICustomAttributeProvider owner, IEnumerable<CustomAttributeData> data) {
        foreach (var note in owner.GetCustomAttributes(typeof(NoteAttribute), true)) Console.WriteLine(note);
        foreach (var item in data.Where(d => d.AttributeType == typeof(NoteAttribute))) Console.WriteLine("  " + item);
        Console.WriteLine("  {0} {1}", owner.IsDefined(typeof(NoteAttribute), false), owner.IsDefined(typeof(FlagsAttribute), false));
    }

    static void Main() {
        Type type = typeof(Marked<string>);
        MethodInfo method = type.GetMethod("Method");
        Show(type.Assembly, type.Assembly.CustomAttributes);
        Show(type.Module, type.Module.CustomAttributes);
        foreach (var member in new MemberInfo[] { type, typeof(Marked<>).GetGenericArguments()[0], type.GetField("Field"), type.GetProperty("Property"),
            type.GetEvent("Event"), type.GetConstructors()[0], method, typeof(Heir), typeof(Heir).GetMethod("Method") })
            Show(member, member.CustomAttributes);
        foreach (var parameter in new[] { method.GetParameters()[0], method.ReturnParameter }) Show(parameter, parameter.CustomAttributes);
    }
}
