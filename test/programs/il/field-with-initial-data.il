.assembly extern mscorlib {}
.assembly 'field-with-initial-data' {}

.data Seed = int32(123456)
.class Data extends [mscorlib]System.Object { .field public static int32 Value at Seed }

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldsfld int32 Data::Value call void [mscorlib]System.Console::WriteLine(int32)
  ldsflda int32 Data::Value ldind.u1 call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
