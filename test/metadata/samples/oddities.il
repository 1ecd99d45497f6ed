// What C# cannot say: global members, odd names, bounded arrays, function pointers, faults and scattered handlers.
.assembly extern mscorlib { .ver 4:0:0:0 .publickeytoken = (B7 7A 5C 56 19 34 E0 89) }
.assembly oddities { .ver 0:0:0:1 }

.field static int32 seed at Seed
.data Seed = int32(41)

.class public auto ansi 'odd name'.'class' extends [mscorlib]System.Object
{
  .field public static int32[1...5,-2...] 'add'
  .field public static method int32 *(int32) pointer
  .field public static int32 modopt([mscorlib]System.Runtime.CompilerServices.IsLong) 'it\'s'
  .field public static native unsigned int* 'line\nbreak'
}

.method static int32 Next(int32 'value') cil managed
{
  ldarg.0
  ldc.i4.1
  add
  ret
}

.method static void Scattered() cil managed
{
  .maxstack 1
Start:
  newobj instance void [mscorlib]System.Exception::.ctor()
  throw
Done:
  ret
Handler:
  pop
  ldstr "scattered"
  call void [mscorlib]System.Console::WriteLine(string)
  leave.s Done
End:
  .try Start to Done catch [mscorlib]System.Exception handler Handler to End
}

.method static void Main() cil managed
{
  .entrypoint
  .maxstack 2
  ldsfld int32 seed
  ldftn int32 Next(int32)
  calli int32(int32)
  call void [mscorlib]System.Console::WriteLine(int32)
  ldtoken method int32 Next(int32)
  ldtoken field int32[1...5,-2...] 'odd name'.'class'::'add'
  pop
  pop
  call void Scattered()
  .try
  {
    .try
    {
      ldnull
      throw
    }
    fault
    {
      ldstr "fault"
      call void [mscorlib]System.Console::WriteLine(string)
      endfinally
    }
  }
  catch [mscorlib]System.Exception
  {
    pop
    leave.s Out
  }
Out:
  ret
}
