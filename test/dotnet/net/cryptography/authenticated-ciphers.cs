// With and without a message and associated data. A changed tag is noticed.
using System;
using System.Linq;
using System.Security.Cryptography;

var data = Enumerable.Range(1, 37).Select(i => (byte)(i * 7)).ToArray();
Console.WriteLine($"{AesGcm.IsSupported} {AesCcm.IsSupported} {ChaCha20Poly1305.IsSupported}");
using var gcm = new AesGcm(data[..32], 13);
using var ccm = new AesCcm(data[..16]);
using var chaCha = new ChaCha20Poly1305(data[..32]);
Try(gcm.Encrypt, gcm.Decrypt, 12, 13);
Try(ccm.Encrypt, ccm.Decrypt, 9, 6);
Try(chaCha.Encrypt, chaCha.Decrypt, 12, 16);

void Try(Action<byte[], byte[], byte[], byte[], byte[]> encrypt, Action<byte[], byte[], byte[], byte[], byte[]> decrypt, int nonceSize, int tagSize) {
    foreach (var plain in new[] { data, [] })
    foreach (var associated in new[] { data[..5], null }) {
        byte[] nonce = data[..nonceSize], secret = new byte[plain.Length], back = new byte[plain.Length], tag = new byte[tagSize];
        try {
            encrypt(nonce, plain, secret, tag, associated);
            decrypt(nonce, secret, tag, back, associated);
            Console.WriteLine($"{Convert.ToHexString(secret)} {Convert.ToHexString(tag)} {back.SequenceEqual(plain)}");
            tag[^1] ^= 1;
            decrypt(nonce, secret, tag, back, associated);
            Console.WriteLine("accepted");
        } catch (CryptographicException e) {
            Console.WriteLine($"{e.GetType().Name} {back.All(b => b == 0)}");
        }
    }
}
