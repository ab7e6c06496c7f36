using System.Reflection;
using System.Reflection.Emit;
using Rose.Adapters;

namespace Rose.Tests.Host.Plugins;

/// <summary>Makes plugins that consist of nothing but the attribute, and announce a type of the tests.</summary>
internal static class Announcement
{
    public static void Write(string path, Type adapter, int contract = AdapterAttribute.CurrentContract)
    {
        var assembly = new PersistedAssemblyBuilder(new AssemblyName(Path.GetFileNameWithoutExtension(path)), typeof(object).Assembly);
        assembly.DefineDynamicModule(Path.GetFileName(path));
        assembly.SetCustomAttribute(new CustomAttributeBuilder(typeof(AdapterAttribute).GetConstructors()[0], [adapter, contract]));
        assembly.Save(path);
    }
}
