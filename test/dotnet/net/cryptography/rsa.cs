// The key protects nothing. It, the PSS signature and the OAEP block were made by OpenSSL.
using System;
using System.Linq;
using System.Security.Cryptography;

using var rsa = RSA.Create();
rsa.ImportPkcs8PrivateKey(Convert.FromBase64String(
    "MIICdwIBADANBgkqhkiG9w0BAQEFAASCAmEwggJdAgEAAoGBAOJoD75jc8Cvo4PMVn9bw5gkXrbZgWlqVEK9kc45R4mnvzHFcMZuGPpSHl0ftT" +
    "3xXeuOcCL4ourZ4IMIFiq6i8WmX/uCMAQj7nXFL6hTCsHa8A0/cc8k81fUOq4q3hvODPYsLYDmrAW0ag2CfE1VR/QxdERMu7dtnxFrgcaMWsel" +
    "AgMBAAECgYEAzlB3sE4eaENlpS/qzqoHhjf2W3e/Vxl+6UaofJ1z1DwZnbhHOXuQpWN5qfDAD09I/+PPyf57L7oVvjH7STqvLFk50JcvmoG6ri" +
    "2PWz2wbLm4j+BrDMO0Q4iH+nGki+yITHfxWUG2k0D4YouqNkdyrKU6vUageJcoMm9LYQMqLkECQQD91RuunsLanTlPa7+33GC7p9tBNi4gJgzu" +
    "SE8AreuTDo76yVb3Dby2buFFZnSz6J30Zqsu7pYfA68LGtlpzCGVAkEA5Fb/qbq3YXrm/iZTVFaFiC2bc7zM8unwW4jZP6+BrO0kFc7KyCTLYk" +
    "NuB3TsWIwtt7mxv/tIcf9/40BVLmip0QJAKnAPwcEfWMeChmnAUvAQaC9nM97oFU3nSYtjUfzB7wM3GmzBEmsEiwe8uAqqJk4U4oCrzBvtk1/d" +
    "SyEBCnQrhQJAE4dRRE3gwyiEuvXCKLNhpjzoT6S1Do1tbhatJeI3v/dkH61Y8HcdIeFMdrzMPeJ3QoBSMG4oSv+kC2aEInz3EQJBANWHVbP2TM" +
    "iumVexAu09ff5GFh8mJE+wPAlYabXbEesiwY2GL6Vt8sPurMfOtApZJIp26OkYSbV01C1gFEnv240="), out _);
var pss = Convert.FromBase64String(
    "fDTB5JVdq2izU2YrX3wHMvgLpYTTRhAqScaEzSh7cKfsZOmUGwB0uLLxCgUQDgiwucRZtuLqMH/q4ZN9rzS6/KMOJiy/YaWuva5lh3XkigV3sy" +
    "l7crGTwZ+YoLzl/xgureZe3BSIsrUaNES2YGpAxIcqlcL38+r6XG9TDe4cUG4=");
var oaep = Convert.FromBase64String(
    "CSQbB6j3gTglVXPJX6c7CqRzUZHwS7fTjA5S+FXtpI8izCp3yPF1Q3nzZ3Y6+HfxeEiCmHrWkl+wQckn1BMDknF+QgWUozLnI49TxfIvlM7ljC" +
    "oF5ROyPyTvRLSVwe//Xn1e8swYMBexRTdkBLgilBVs+ZeQZIihAxRCZrmClCM=");
byte[] message = [.. "message"u8];
var sha256 = HashAlgorithmName.SHA256;
using var open = RSA.Create(rsa.ExportParameters(false));
Console.WriteLine(open.ExportSubjectPublicKeyInfoPem());
Console.WriteLine(Convert.ToHexString(SHA1.HashData(RSA.Create(rsa.ExportParameters(true)).ExportRSAPrivateKey())));
Console.WriteLine(Convert.ToHexString(rsa.SignData(message, sha256, RSASignaturePadding.Pkcs1)));
Console.WriteLine(open.VerifyData(message, pss, sha256, RSASignaturePadding.Pss));
Console.WriteLine(Convert.ToHexString(rsa.Decrypt(oaep, RSAEncryptionPadding.OaepSHA256)));
foreach (var padding in new[] { RSASignaturePadding.Pkcs1, RSASignaturePadding.Pss }) {
    var signature = rsa.SignData(message, sha256, padding);
    foreach (var tried in new[] { signature, signature[1..], [.. signature.Select(_ => (byte)255)] })
        Console.WriteLine($"{open.VerifyData(message, tried, sha256, padding)} {open.VerifyData(message[1..], tried, sha256, padding)}");
}
using var fresh = RSA.Create(1024);
foreach (var padding in new[] { RSAEncryptionPadding.Pkcs1, RSAEncryptionPadding.OaepSHA1 })
foreach (var plain in new byte[][] { [], [0, 1, 0] })
    Console.WriteLine(Convert.ToHexString(fresh.Decrypt(fresh.Encrypt(plain, padding), padding)));

Fails(() => open.SignData(message, sha256, RSASignaturePadding.Pkcs1));
Fails(() => open.ExportParameters(true));
Fails(() => rsa.SignHash(message, sha256, RSASignaturePadding.Pss));
Fails(() => rsa.SignData(message, HashAlgorithmName.SHA512, RSASignaturePadding.Pss));
Fails(() => rsa.Decrypt(oaep, RSAEncryptionPadding.OaepSHA1));
Fails(() => rsa.Decrypt(oaep, RSAEncryptionPadding.Pkcs1));
Fails(() => rsa.Encrypt(new byte[120], RSAEncryptionPadding.Pkcs1));
Fails(() => RSA.Create(rsa.ExportParameters(true) with { P = fresh.ExportParameters(true).P }));

// The messages depend on the version of OpenSSL.
static void Fails(Action action) {
    try {
        action();
        Console.WriteLine("accepted");
    } catch (CryptographicException e) {
        Console.WriteLine(e.GetType().Name);
    }
}
