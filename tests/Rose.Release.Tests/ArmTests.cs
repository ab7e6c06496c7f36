namespace Rose.Release.Tests;

/// <summary>The linux-arm64 build, under QEMU.</summary>
public class ArmTests
{
    [ReleaseTheory]
    [MemberData(nameof(Samples.Formats), MemberType = typeof(Samples))]
    public void Charges_and_labels_are_the_native_programs(string name) =>
        Samples.AssertAsNative(name, Build.Arm.Localize(Samples.PathOf(name)));
}
