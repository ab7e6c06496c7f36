using System.Runtime.CompilerServices;
using PureHDF;

namespace Rose.Hdf5;

/// <summary>
/// The file as the HDF5 library sees it. The library trusts the addresses that it reads, so a damaged one can send it round in a circle.
/// Every turn passes through here, where the depth of the stack and the amount of reading are bounded.
/// </summary>
internal sealed class GuardedStream(Stream file) : Stream, IDatasetStream
{
    private const int SeekCost = 64;

    private readonly long length = file.Length;
    private readonly DeclaredLengths lengths = new(file);
    private long allowance;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => length;

    public override long Position
    {
        get => file.Position;
        set => Seek(value, SeekOrigin.Begin);
    }

    /// <inheritdoc cref="DeclaredLengths.SawBigEndian"/>
    public bool SawBigEndian => lengths.SawBigEndian;

    /// <summary>Starts one operation, which has no reason to read the file more than a few times over.</summary>
    public void Renew() => allowance = 4 * length + (1 << 20);

    public override int Read(Span<byte> buffer)
    {
        Spend(buffer.Length);
        lengths.Reading(buffer.Length);
        return file.Read(buffer);
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    /// <summary>Reads a dataset's values, which are no structure whatever they look like.</summary>
    public void ReadDataset(Span<byte> buffer)
    {
        Spend(buffer.Length);
        file.ReadExactly(buffer);
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        Spend(SeekCost);
        long target = origin == SeekOrigin.Begin ? offset : offset + (origin == SeekOrigin.Current ? Position : length);
        lengths.Jumped(target);
        return target >= 0 && target <= length ? file.Seek(target, SeekOrigin.Begin) : throw new EndOfStreamException();
    }

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            file.Dispose();
        base.Dispose(disposing);
    }

    private void Spend(int bytes)
    {
        allowance -= bytes;
        if (allowance < 0 || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new InvalidDataException("its addresses run in a circle");
    }
}
