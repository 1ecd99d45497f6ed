// Prints 1 for each branch that is taken.
.assembly extern mscorlib {}
.assembly 'short-branches' {}

.method static void Compare(int32 a, int32 b)
{
  ldc.i4.1 ldarg.0 ldarg.1 beq.s L0 pop ldc.i4.0
  L0: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bne.un.s L1 pop ldc.i4.0
  L1: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 blt.s L2 pop ldc.i4.0
  L2: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 ble.s L3 pop ldc.i4.0
  L3: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bgt.s L4 pop ldc.i4.0
  L4: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bge.s L5 pop ldc.i4.0
  L5: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 blt.un.s L6 pop ldc.i4.0
  L6: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 ble.un.s L7 pop ldc.i4.0
  L7: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bgt.un.s L8 pop ldc.i4.0
  L8: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bge.un.s L9 pop ldc.i4.0
  L9: call void [mscorlib]System.Console::Write(int32)
  call void [mscorlib]System.Console::WriteLine()
  ret
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.i4.1 ldc.i4.2 call void Compare(int32, int32)
  ldc.i4.2 ldc.i4.2 call void Compare(int32, int32)
  ldc.i4.m1 ldc.i4.1 call void Compare(int32, int32)
  ldc.i4.1 ldc.i4.m1 call void Compare(int32, int32)
  ret
}
