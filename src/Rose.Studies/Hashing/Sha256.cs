using System.Buffers.Binary;
using System.Numerics;

namespace Rose.Studies.Hashing;

/// <summary>
/// SHA-256 as in FIPS 180-4, on which stored shards and journals depend. The framework's loads OpenSSL, which the native program cannot.
/// </summary>
internal static class Sha256
{
    private const int BlockBytes = 64, Rounds = 64, StateWords = 8;

    private static readonly int[] Primes = [.. Enumerable.Range(2, 310).Where(n => Enumerable.Range(2, n - 2).All(d => n % d != 0))];
    private static readonly uint[] Start = Array.ConvertAll(Primes[..StateWords], prime => Fraction(Math.Sqrt(prime)));
    private static readonly uint[] RoundConstants = Array.ConvertAll(Primes, prime => Fraction(Math.Cbrt(prime)));

    public static byte[] HashData(ReadOnlySpan<byte> message)
    {
        byte[] padded = new byte[((message.Length + sizeof(long)) / BlockBytes + 1) * BlockBytes];
        message.CopyTo(padded);
        padded[message.Length] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(padded.AsSpan(^sizeof(long)), 8L * message.Length);

        uint[] state = [.. Start];
        for (int block = 0; block < padded.Length; block += BlockBytes)
            Compress(state, Schedule(padded.AsSpan(block, BlockBytes)));

        byte[] hash = new byte[4 * StateWords];
        for (int i = 0; i < StateWords; i++)
            BinaryPrimitives.WriteUInt32BigEndian(hash.AsSpan(4 * i), state[i]);
        return hash;
    }

    /// <summary>The first 32 bits after the point.</summary>
    private static uint Fraction(double root) => (uint)Math.ScaleB(root % 1, 32);

    private static uint Turn(uint word, int bits) => BitOperations.RotateRight(word, bits);

    private static uint[] Schedule(ReadOnlySpan<byte> block)
    {
        uint[] words = new uint[Rounds];
        for (int t = 0; t < 16; t++)
            words[t] = BinaryPrimitives.ReadUInt32BigEndian(block[(4 * t)..]);
        for (int t = 16; t < Rounds; t++)
        {
            uint early = Turn(words[t - 15], 7) ^ Turn(words[t - 15], 18) ^ (words[t - 15] >> 3);
            uint late = Turn(words[t - 2], 17) ^ Turn(words[t - 2], 19) ^ (words[t - 2] >> 10);
            words[t] = words[t - 16] + early + words[t - 7] + late;
        }
        return words;
    }

    private static void Compress(uint[] state, uint[] words)
    {
        var (a, b, c, d, e, f, g, h) = (state[0], state[1], state[2], state[3], state[4], state[5], state[6], state[7]);
        for (int t = 0; t < Rounds; t++)
        {
            uint choice = (e & f) ^ (~e & g), majority = (a & b) ^ (a & c) ^ (b & c);
            uint first = h + (Turn(e, 6) ^ Turn(e, 11) ^ Turn(e, 25)) + choice + RoundConstants[t] + words[t];
            uint second = (Turn(a, 2) ^ Turn(a, 13) ^ Turn(a, 22)) + majority;
            (a, b, c, d, e, f, g, h) = (first + second, a, b, c, d + first, e, f, g);
        }
        ReadOnlySpan<uint> mixed = [a, b, c, d, e, f, g, h];
        for (int i = 0; i < StateWords; i++)
            state[i] += mixed[i];
    }
}
