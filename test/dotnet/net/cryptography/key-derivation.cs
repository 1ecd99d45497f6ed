// The inputs are those of RFC 6070 and of RFC 5869's first case.
using System;
using System.Linq;
using System.Security.Cryptography;

Show(Rfc2898DeriveBytes.Pbkdf2("password"u8, "salt"u8, 4096, HashAlgorithmName.SHA1, 20));
Show(Rfc2898DeriveBytes.Pbkdf2("", new byte[0], 2, HashAlgorithmName.SHA3_256, 70));
byte[] secret = [.. Enumerable.Repeat((byte)0x0b, 22)], salt = Convert.FromHexString("000102030405060708090a0b0c");
Show(HKDF.Extract(HashAlgorithmName.SHA256, secret, salt));
Show(HKDF.DeriveKey(HashAlgorithmName.SHA256, secret, 42, salt, Convert.FromHexString("f0f1f2f3f4f5f6f7f8f9")));
Show(SP800108HmacCounterKdf.DeriveBytes(secret, HashAlgorithmName.SHA512, "label", "context", 80));

static void Show(byte[] bytes) => Console.WriteLine(Convert.ToHexString(bytes));
