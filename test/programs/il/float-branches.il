// Prints 1 for each branch that is taken.
.assembly extern mscorlib {}
.assembly 'float-branches' {}

.method static void Compare(float64 a, float64 b)
{
  ldc.i4.1 ldarg.0 ldarg.1 beq L0 pop ldc.i4.0
  L0: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bne.un L1 pop ldc.i4.0
  L1: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 blt L2 pop ldc.i4.0
  L2: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 ble L3 pop ldc.i4.0
  L3: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bgt L4 pop ldc.i4.0
  L4: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bge L5 pop ldc.i4.0
  L5: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 blt.un L6 pop ldc.i4.0
  L6: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 ble.un L7 pop ldc.i4.0
  L7: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bgt.un L8 pop ldc.i4.0
  L8: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bge.un L9 pop ldc.i4.0
  L9: call void [mscorlib]System.Console::Write(int32)
  call void [mscorlib]System.Console::WriteLine()
  ret
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.r8 1.0 ldc.r8 2.0 call void Compare(float64, float64)
  ldc.r8 2.0 ldc.r8 2.0 call void Compare(float64, float64)
  ldc.r8 3.0 ldc.r8 2.0 call void Compare(float64, float64)
  ldc.r8 1.0 ldc.r8 0.0 dup div call void Compare(float64, float64)
  ret
}
