using System.Text.Json;

namespace Rose.Tests.Support;

internal static class InteractionCorpus
{
    public static JsonElement Expected => JsonDocument.Parse(File.ReadAllText(Paths.Corpus("interactions/expected.json"))).RootElement;

    public static JsonElement Localize(string path, params string[] flags) => CommandLine.Run(["localize", path, "--json", .. flags]).Json;
}
