// The key protects nothing. It and the signature were made by OpenSSL.
using System;
using System.Linq;
using System.Security.Cryptography;

using var known = ECDsa.Create();
known.ImportPkcs8PrivateKey(Convert.FromBase64String(
    "MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQg3S595fTJRb2jCikXAufRl9dqY7K6iO6/8egBDhnJOPChRANCAARyAEEZNPMfSe" +
    "/7jonvSZsU8NQLRRh7ZUg11JTIHSV+zkg6yo3CDkVEQIpW4mGy75WT2fdLDXhp7D23pGVMipAH"), out _);
var signature = Convert.FromBase64String(
    "muTzgjb+D+bwh4n46SKVpPgyHkOYQbNE0I46ESf5RXFzxCp6rzbWKHwMg03QWE84l399tM0uOOLBbTE2W4b+9Q==");
byte[] message = [.. "message"u8];
var sha256 = HashAlgorithmName.SHA256;
var parameters = known.ExportParameters(true);
Console.WriteLine($"{known.VerifyData(message, signature, sha256)} {known.VerifyData(message[1..], signature, sha256)}");
Console.WriteLine(known.VerifyData(message, new byte[64], sha256));
Console.WriteLine(known.VerifyData(message, signature, sha256, DSASignatureFormat.Rfc3279DerSequence));
Console.WriteLine(ECDsa.Create(parameters with { Q = default }).ExportSubjectPublicKeyInfoPem());
using var self = ECDiffieHellman.Create(parameters);
Console.WriteLine(Convert.ToHexString(self.DeriveKeyMaterial(self.PublicKey)));
foreach (var curve in new[] { ECCurve.NamedCurves.nistP384, ECCurve.NamedCurves.nistP521 }) {
    using var signer = ECDsa.Create(curve);
    using var open = ECDsa.Create(signer.ExportParameters(false));
    Console.WriteLine($"{open.KeySize} {open.VerifyData(message, signer.SignData(message, sha256), sha256)}");
}
Fails(() => ECDsa.Create(parameters with { D = null }).SignData(message, sha256));
Fails(() => ECDsa.Create(parameters with { D = null }).ExportParameters(true));
Fails(() => ECDsa.Create(parameters with { D = parameters.Q.X }));
Fails(() => ECDsa.Create(parameters with { Q = new ECPoint { X = parameters.Q.Y, Y = parameters.Q.X } }));
Fails(() => ECDsa.Create(ECCurve.CreateFromValue("1.2.3.4")));

static void Fails(Action action) {
    try {
        action();
        Console.WriteLine("accepted");
    } catch (Exception e) {
        Console.WriteLine(e.GetType().Name);
    }
}
