namespace Rose;

/// <summary>The input cannot be used. The message names the file, the place, the cause and, where there is one, the way out.</summary>
public sealed class InputException : Exception
{
    /// <summary>Describes a fault in the input.</summary>
    /// <param name="cause">What is wrong and what to do, starting in lower case and without the file's name.</param>
    /// <param name="place">Where in the file, such as "line 12" or "/scf/mo_coeff".</param>
    /// <param name="inner">The error that revealed it.</param>
    public InputException(string cause, string? place = null, Exception? inner = null)
        : base(cause, inner) => Place = place;

    /// <summary>What is wrong and what to do.</summary>
    public string Cause => base.Message;

    /// <summary>The cause as data. <see cref="Notice.Refusal"/> makes an error that has a code of its own.</summary>
    public Notice Notice
    {
        get => field ??= new(Notice.OtherRefusal, Cause);
        internal init;
    }

    /// <summary>Where in the file, if that is known.</summary>
    public string? Place { get; }

    /// <summary>The file at fault. The host fills this in for adapters.</summary>
    public string? File { get; set; }

    /// <inheritdoc/>
    public override string Message => (File is null ? "" : $"{File}: ") + (Place is null ? "" : $"{Place}: ") + Cause;
}
