// Every hash and HMAC: at once, in parts, midway, from a copy, and after a reset.
using System;
using System.Linq;
using System.Security.Cryptography;

var data = Enumerable.Range(0, 300).Select(i => (byte)i).ToArray();
foreach (var name in new[] { "MD5", "SHA1", "SHA256", "SHA384", "SHA512", "SHA3-256", "SHA3-384", "SHA3-512" }.Select(n => new HashAlgorithmName(n))) {
    Show(CryptographicOperations.HashData(name, data));
    Show(CryptographicOperations.HashData(name, []));
    Show(CryptographicOperations.HmacData(name, data, data));
    foreach (var hash in new[] { IncrementalHash.CreateHash(name), IncrementalHash.CreateHMAC(name, []) }) {
        hash.AppendData(data, 0, 7);
        Show(hash.GetCurrentHash());
        using var copy = hash.Clone();
        hash.AppendData(data, 7, 293);
        Show(hash.GetHashAndReset());
        Show(hash.GetHashAndReset());
        hash.Dispose();
        copy.AppendData("more"u8);
        Show(copy.GetHashAndReset());
    }
}
Show(Shake128.HashData(data, 200));
using var shake = new Shake256();
shake.AppendData(data);
Show(shake.GetCurrentHash(9));
Show(shake.Clone().GetHashAndReset(20));
Show(shake.GetHashAndReset(0));
Show(shake.GetHashAndReset(5));

static void Show(byte[] bytes) => Console.WriteLine(Convert.ToHexString(bytes));
