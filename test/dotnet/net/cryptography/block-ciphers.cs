// Each mode at once, and through a transform that is used twice.
using System;
using System.Linq;
using System.Security.Cryptography;

var data = Enumerable.Range(1, 37).Select(i => (byte)(i * 7)).ToArray();
foreach (var (cipher, keySize) in new (SymmetricAlgorithm, int)[] { (Aes.Create(), 16), (Aes.Create(), 24), (Aes.Create(), 32), (TripleDES.Create(), 24), (DES.Create(), 8) }) {
    cipher.Key = data[..keySize];
    var iv = cipher.IV = data[^(cipher.BlockSize / 8)..];
    Show(cipher.EncryptEcb(data, PaddingMode.PKCS7));
    Show(cipher.DecryptCbc(cipher.EncryptCbc(data, iv), iv));
    Show(cipher.EncryptCfb(data, iv));
    if (cipher is not DES) Show(cipher.EncryptCfb(data, iv, PaddingMode.Zeros, cipher.BlockSize));
    using ICryptoTransform encryptor = cipher.CreateEncryptor(), decryptor = cipher.CreateDecryptor();
    for (int i = 0; i < 2; i++) {
        var first = new byte[16];
        encryptor.TransformBlock(data, 0, 16, first, 0);
        byte[] whole = [.. first, .. encryptor.TransformFinalBlock(data, 16, 21)];
        Show(whole);
        Show(decryptor.TransformFinalBlock(whole, 0, whole.Length));
    }
    try {
        Show(cipher.DecryptCbc(data[..32], iv));
    } catch (CryptographicException e) {
        Console.WriteLine(e.Message);
    }
}

static void Show(byte[] bytes) => Console.WriteLine(Convert.ToHexString(bytes));
