namespace Rose.Adapters;

/// <summary>Announces an adapter to the host: <c>[assembly: Adapter(typeof(MyAdapter), AdapterAttribute.CurrentContract)]</c>.</summary>
/// <param name="type">An <see cref="IAdapter"/> with a parameterless constructor. It may be internal.</param>
/// <param name="contract">The version of the contract that it was compiled against.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class AdapterAttribute(Type type, int contract) : Attribute
{
    /// <summary>
    /// The version of the contract. It rises when the contract gains something; the host loads this and every earlier one.
    /// </summary>
    public const int CurrentContract = 3;

    /// <summary>The adapter's type.</summary>
    public Type Type => type;

    /// <summary>The version of the contract that the adapter was compiled against.</summary>
    public int Contract => contract;
}
