.assembly extern mscorlib {}
.assembly 'tail-call-kinds' {}

.method static string Join(string a, string b, int64 c)
{
  ldarg.0 ldarg.1 ldarg.2 box [mscorlib]System.Int64 call string [mscorlib]System.String::Concat(object, object, object) ret
}
.method static string MoreArguments(string a) { ldstr "b" ldarg.0 ldc.i8 3 tail. call string Join(string, string, int64) ret }
.method static string Virtual(object a) { ldarg.0 tail. callvirt instance string [mscorlib]System.Object::ToString() ret }
.method static string Indirect(string a) { ldarg.0 ldftn string MoreArguments(string) tail. calli string(string) ret }

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldstr "a" call string MoreArguments(string) call void [mscorlib]System.Console::WriteLine(string)
  ldc.i4.7 box [mscorlib]System.Int32 call string Virtual(object) call void [mscorlib]System.Console::WriteLine(string)
  ldstr "i" call string Indirect(string) call void [mscorlib]System.Console::WriteLine(string)
  ret
}
