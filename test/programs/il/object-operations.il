.assembly extern mscorlib {}
.assembly 'object-operations' {}

.class sequential sealed Pair extends [mscorlib]System.ValueType
{
  .field public int64 Number
  .field public string Text
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  .locals init (valuetype Pair a, valuetype Pair b, object boxed)
  ldloca.s a ldstr "text" stfld string Pair::Text
  ldloca.s b ldloca.s a cpobj Pair
  ldloca.s a initobj Pair
  ldloca.s b ldobj Pair box Pair stloc.2
  ldloc.2 unbox Pair ldc.i8 9 stfld int64 Pair::Number
  ldloca.s a ldloc.2 unbox.any Pair stobj Pair
  ldloc.0 ldfld string Pair::Text call void [mscorlib]System.Console::WriteLine(string)
  ldloc.0 ldfld int64 Pair::Number call void [mscorlib]System.Console::WriteLine(int64)
  sizeof [mscorlib]System.Int16 call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
