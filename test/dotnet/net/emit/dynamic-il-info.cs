// A dynamic method from bytes: code, locals, an exception section and a call site.
using System;
using System.Collections.Generic;
using System.Reflection;
using System.Reflection.Emit;

var method = new DynamicMethod("Count", typeof(int), [typeof(List<string>)]);
DynamicILInfo info = method.GetDynamicILInfo();
SignatureHelper locals = SignatureHelper.GetLocalVarSigHelper();
locals.AddArguments([typeof(int), typeof(List<string>), typeof(Guid[,])], null, null);
info.SetLocalSignature(locals.GetSignature());

Type list = typeof(List<string>);
byte[] count = BitConverter.GetBytes(info.GetTokenFor(list.GetMethod("get_Count").MethodHandle, list.TypeHandle));
byte[] caught = BitConverter.GetBytes(info.GetTokenFor(typeof(NullReferenceException).TypeHandle));
byte[] negate = BitConverter.GetBytes(info.GetTokenFor(typeof(Helper).GetMethod("Negate").MethodHandle));
SignatureHelper site = SignatureHelper.GetMethodSigHelper(CallingConventions.Standard, typeof(int));
site.AddArgument(typeof(int));
byte[] signature = BitConverter.GetBytes(info.GetTokenFor(site.GetSignature()));
info.SetCode([
    0x02, 0x0b, 0x07, 0x6f, .. count, 0x0a, 0xde, 5, // try { result = argument.Count; }
    0x26, 0x15, 0x0a, 0xde, 0, // catch { result = -1; }
    0x06, 0xfe, 0x06, .. negate, 0x29, .. signature, 0x2a, // return (&Negate)(result);
], 2);
info.SetExceptions([1, 16, 0, 0, 0, 0, 0, 0, 11, 11, 0, 5, .. caught]);

var function = method.CreateDelegate<Func<List<string>, int>>();
Console.WriteLine($"{function(["a", "b"])} {function(null)}");
Console.WriteLine(method.CreateDelegate<Converter<List<string>, int>>()(["a"]));

public static class Helper
{
    public static int Negate(int value) => -value;
}
