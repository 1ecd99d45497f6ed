// DynamicMethod: its tokens, locals, handlers and ways of being called.
// framework only: it gives DynamicILInfo no signature for the locals
using System;
using System.Collections.Generic;
using System.Reflection;
using System.Reflection.Emit;
using static System.Reflection.Emit.OpCodes;

class Program
{
    int secret = 7;
    struct Pair { public long A; public string B; }
    delegate void Doubler(ref int value);

    static DynamicMethod Define(string name, Type returns, Type[] parameters, Action<ILGenerator> write)
    {
        var method = new DynamicMethod(name, returns, parameters, typeof(Program), true);
        write(method.GetILGenerator());
        method.GetILGenerator().Emit(Ret);
        return method;
    }

    static T As<T>(DynamicMethod method, object target = null) => (T)(object)method.CreateDelegate(typeof(T), target);
    static int Triple(int value) => 3 * value;
    static readonly Type[] OneInt = { typeof(int) };

    static void Calls()
    {
        var add = Define("Add", typeof(int), new[] { typeof(Program), typeof(int) }, il => {
            il.Emit(Ldarg_0); il.Emit(Ldfld, typeof(Program).GetField("secret", (BindingFlags)36));
            il.Emit(Ldarg_1); il.Emit(Add);
        });
        var bound = As<Func<int, int>>(add, new Program());
        Console.WriteLine($"{bound(1)} {As<Func<Program, int, int>>(add)(new Program(), 2)}");
        Console.WriteLine($"{add.Invoke(null, new object[] { new Program(), 3 })} {add} {bound.Method.Name}");

        int value = 21;
        As<Doubler>(Define("Double", null, new[] { typeof(int).MakeByRefType() }, il => {
            il.Emit(Ldarg_0); il.Emit(Dup); il.Emit(Ldind_I4); il.Emit(Dup); il.Emit(Add); il.Emit(Stind_I4);
        }))(ref value);
        Console.WriteLine(value);

        Console.WriteLine(As<Func<int, int>>(Define("Indirect", typeof(int), OneInt, il => {
            il.Emit(Ldarg_0); il.Emit(Ldftn, typeof(Program).GetMethod("Triple", (BindingFlags)40));
            il.EmitCalli(Calli, CallingConventions.Standard, typeof(int), OneInt, null);
        }))(5));
        Console.WriteLine(As<Func<string>>(Define("IndirectInstance", typeof(string), null, il => {
            il.Emit(Ldstr, " padded "); il.Emit(Ldftn, typeof(string).GetMethod("Trim", Type.EmptyTypes));
            il.EmitCalli(Calli, CallingConventions.HasThis, typeof(string), null, null);
        }))());
    }

    static void MutualRecursion()
    {
        var pair = new[] { new DynamicMethod("Even", typeof(bool), OneInt), new DynamicMethod("Odd", typeof(bool), OneInt) };
        for (int i = 0; i < 2; i++)
        {
            var il = pair[i].GetILGenerator();
            var more = il.DefineLabel();
            il.Emit(Ldarg_0); il.Emit(Brtrue_S, more); il.Emit(Ldc_I4, 1 - i); il.Emit(Ret);
            il.MarkLabel(more);
            il.Emit(Ldarg_0); il.Emit(Ldc_I4_1); il.Emit(Sub); il.Emit(Call, pair[1 - i]); il.Emit(Ret);
        }
        var even = As<Func<int, bool>>(pair[0]);
        GC.Collect();
        Console.WriteLine($"{even(2000)} {even(7)} {As<Func<int, bool>>(pair[1])(7)}");
    }

    static void Tokens()
    {
        var made = As<Func<object>>(Define("Make", typeof(object), null, il => {
            var pair = il.DeclareLocal(typeof(Pair));
            il.Emit(Ldloca, pair); il.Emit(Ldstr, "té\0xt"); il.Emit(Stfld, typeof(Pair).GetField("B"));
            il.Emit(Newobj, typeof(List<Pair>).GetConstructor(Type.EmptyTypes));
            il.Emit(Dup); il.Emit(Ldloc, pair); il.Emit(Callvirt, typeof(List<Pair>).GetMethod("Add"));
        }));
        GC.Collect();
        Pair first = ((List<Pair>)made())[0];
        Console.WriteLine($"{first.A} {first.B.Length} {(object)first.B == (object)"té\0xt"}");
        foreach (var type in new[] { typeof(List<>), typeof(int[,]), typeof(Dictionary<string, Pair>) })
        {
            Console.WriteLine(As<Func<Type>>(Define("TypeOf", typeof(Type), null, il => {
                il.Emit(Ldtoken, type); il.Emit(Call, typeof(Type).GetMethod("GetTypeFromHandle"));
            }))());
        }
        var raw = new DynamicMethod("Raw", typeof(string), null);
        var info = raw.GetDynamicILInfo();
        info.SetCode(new byte[] { 0x72, (byte)info.GetTokenFor("from bytes"), 0, 0, 0, 0x2a }, 1);
        Console.WriteLine(raw.Invoke(null, null));
    }

    static void Handlers()
    {
        var divide = As<Action<int>>(Define("Divide", null, OneInt, il => {
            il.BeginExceptionBlock();
            il.BeginExceptionBlock();
            il.Emit(Ldc_I4, int.MinValue); il.Emit(Ldarg_0); il.Emit(Div);
            il.Emit(Call, typeof(Console).GetMethod("WriteLine", OneInt));
            il.BeginFaultBlock(); il.EmitWriteLine("fault");
            il.EndExceptionBlock();
            il.BeginExceptFilterBlock();
            il.Emit(Isinst, typeof(DivideByZeroException)); il.Emit(Ldnull); il.Emit(Cgt_Un);
            il.BeginCatchBlock(null); il.Emit(Pop); il.EmitWriteLine("filtered");
            il.BeginCatchBlock(typeof(ArithmeticException)); il.Emit(Pop); il.EmitWriteLine("caught");
            il.BeginFinallyBlock(); il.EmitWriteLine("finally");
            il.EndExceptionBlock();
        }));
        foreach (int divisor in new[] { 2, 0, -1 }) divide(divisor);

        // Enough blocks that an unstable sort of their clauses would show.
        Console.WriteLine(As<Func<int>>(Define("Nest", typeof(int), null, il => {
            var depth = il.DeclareLocal(typeof(int));
            for (int i = 0; i < 20; i++) il.BeginExceptionBlock();
            il.ThrowException(typeof(FormatException));
            for (int i = 0; i < 20; i++)
            {
                il.BeginCatchBlock(i < 13 ? typeof(ArgumentException) : typeof(Exception));
                il.Emit(Pop); il.Emit(Ldc_I4, i); il.Emit(Stloc, depth);
                il.EndExceptionBlock();
            }
            il.Emit(Ldloc, depth);
        }))());
    }

    static void Fails(string what, Action action)
    {
        try { action(); Console.WriteLine($"{what}: no exception"); }
        catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}"); }
    }

    static void Mistakes()
    {
        Fails("empty stack", () => As<Action>(Define("Bad", null, null, il => il.Emit(Pop)))());
        Fails("no such argument", () => As<Action>(Define("Bad", null, null, il => { il.Emit(Ldarg_3); il.Emit(Pop); }))());
        Fails("no body", () => As<Action>(new DynamicMethod("Bad", null, null)));
        Fails("wrong delegate", () => As<Func<string>>(Define("Bad", null, null, il => { })));
        Fails("no such opcode", () => {
            var method = new DynamicMethod("Bad", null, null);
            method.GetDynamicILInfo().SetCode(new byte[] { 0x24, 0x2a }, 1);
            As<Action>(method)();
        });
        try { As<Action>(Define("Thrower", null, null, il => il.ThrowException(typeof(FormatException))))(); }
        catch (FormatException e) { Console.WriteLine(e.StackTrace.Contains("Thrower")); }
    }

    static void Main()
    {
        Calls();
        MutualRecursion();
        Tokens();
        Handlers();
        Mistakes();
    }
}
