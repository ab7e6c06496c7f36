using System.Security.Cryptography;
using Rose.Studies.Hashing;

namespace Rose.Tests.Studies.Hashing;

public class Sha256Tests
{
    [Fact]
    public void The_hash_is_the_frameworks_at_every_length_around_the_blocks()
    {
        byte[] message = [.. Enumerable.Range(0, 300).Select(i => (byte)(i * i + 7 * i))];
        for (int length = 0; length <= message.Length; length++)
            Assert.Equal(SHA256.HashData(message.AsSpan(0, length)), Sha256.HashData(message.AsSpan(0, length)));
    }
}
