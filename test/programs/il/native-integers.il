.assembly extern mscorlib {}
.assembly 'native-integers' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  .locals init (native int cell, native int[] cells)
  ldloca.s cell ldc.i4.s -7 conv.i stind.i
  ldloca.s cell ldind.i ldc.i4.3 mul conv.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ldc.i4.1 newarr [mscorlib]System.IntPtr stloc.1
  ldloc.1 ldc.i4.0 conv.u ldloc.0 stelem.i
  ldloc.1 ldc.i4.0 ldelem.i neg conv.i4 call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i8 -5 conv.ovf.i conv.i4 call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i8 5 conv.ovf.u conv.i4 call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i8 6 conv.ovf.i.un conv.i4 call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4.7 conv.ovf.u.un conv.i4 call void [mscorlib]System.Console::WriteLine(int32)
  .try { ldc.i4.m1 conv.ovf.u pop leave.s Done }
  catch [mscorlib]System.OverflowException { pop ldstr "overflow" call void [mscorlib]System.Console::WriteLine(string) leave.s Done }
  Done: ret
}
