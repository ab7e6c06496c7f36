using System.Collections.Concurrent;
using PuppeteerSharp;
using PuppeteerSharp.Input;
using Rose.Host;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Reports.Viewer;

namespace Rose.Viewer.Tests;

/// <summary>
/// A picture's size, and the shares of its pixels in the colours of the two phases, a density, red atoms, a second orbital and alpha spin.
/// </summary>
internal sealed record Pixels(int Width, int Height, double Blue, double Orange, double Teal, double Red, double Yellow, double Green);

/// <summary>A result's page, opened from a file. By the end it must have logged no error and asked for nothing but itself.</summary>
internal sealed class OpenPage(IPage page, Result result) : IAsyncDisposable
{
    private const string CountPixels = """
        async png => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), letter => letter.charCodeAt(0))]));
          const pen = new OffscreenCanvas(400, 400).getContext("2d", { willReadFrequently: true });
          pen.drawImage(image, 0, 0, 400, 400);
          const { data } = pen.getImageData(0, 0, 400, 400), hues = [];
          for (let at = 0; at < data.length; at += 4) {
            const [r, g, b] = data.subarray(at, at + 3), hue = Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b) * 180 / Math.PI;
            if (Math.max(r, g, b) - Math.min(r, g, b) > 50) hues.push(hue);
          }
          const near = wanted => hues.filter(hue => Math.abs(hue - wanted) < 9).length / 160000;
          const shares = { blue: near(-150), orange: near(34), teal: near(171), red: near(3), yellow: near(54), green: near(135) };
          return { width: image.width, height: image.height, ...shares };
        }
        """;

    private readonly Scratch scratch = new();
    private readonly ConcurrentQueue<string> errors = new(), requests = new();

    public IPage Page => page;

    public Result Result => result;

    private string Address => new Uri(scratch["localized.html"]).AbsoluteUri;

    public static async Task<OpenPage> Of(Chromium chromium, Job job, bool withWebGL = true)
    {
        var open = new OpenPage(await chromium.NewPage(), new RoseHost().Localize(job));
        if (!withWebGL)
            await open.Page.EvaluateExpressionOnNewDocumentAsync("HTMLCanvasElement.prototype.getContext = () => null");
        await open.Load();
        return open;
    }

    public Task<T> Get<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);

    public Task<string[]> Texts(string selector) =>
        page.EvaluateFunctionAsync<string[]>("all => [...document.querySelectorAll(all)].map(node => node.textContent)", selector);

    public async Task<string> Text(string selector) => Assert.Single(await Texts(selector));

    public Task Click(string selector) => Settled(page.ClickAsync(selector));

    public Task Press(string key) => Settled(page.Keyboard.PressAsync(key));

    public Task Select(string selector, string value) => Settled(page.SelectAsync(selector, value));

    /// <summary>Replaces what a field holds, as a user would.</summary>
    public async Task Enter(string selector, string text)
    {
        await page.ClickAsync(selector, new ClickOptions { Count = 3 });
        await page.Keyboard.SendCharacterAsync(text);
        await Press("Enter");
    }

    /// <summary>What the 3D view shows on the screen.</summary>
    public async Task<Pixels> Stage() => await Count(await (await page.QuerySelectorAsync("#stage")).ScreenshotDataAsync());

    public Task<Pixels> Count(byte[] png) => page.EvaluateFunctionAsync<Pixels>(CountPixels, Convert.ToBase64String(png));

    /// <summary>Clicks, and returns the file that the browser saves.</summary>
    public async Task<string> Download(string selector, string pattern = "*.png")
    {
        await page.Client.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = scratch.Root });
        await Click(selector);
        using var patience = new CancellationTokenSource(Chromium.Patience);
        while (!Directory.EnumerateFiles(scratch.Root, pattern).Any(path => new FileInfo(path).Length > 0))
            await Task.Delay(50, patience.Token);
        return Directory.GetFiles(scratch.Root, pattern)[0];
    }

    public async ValueTask DisposeAsync()
    {
        await page.DisposeAsync();
        scratch.Dispose();
        Assert.True(errors.IsEmpty, string.Join('\n', errors));
        Assert.Equal([Address], requests.Where(address => !address.StartsWith("data:", StringComparison.Ordinal)));
    }

    private async Task Load()
    {
        using (var file = File.Create(scratch["localized.html"]))
            ViewerPage.Write(result, file);
        page.PageError += (_, error) => errors.Enqueue(error.Message);
        page.Request += (_, sent) => requests.Enqueue(sent.Request.Url);
        page.Console += (_, logged) =>
        {
            if (logged.Message.Type == ConsoleType.Error)
                errors.Enqueue(logged.Message.Text);
        };
        await Settled(page.GoToAsync(Address));
    }

    private async Task Settled(Task action)
    {
        await action;
        await page.WaitForExpressionAsync("document.getElementById('stage').ariaBusy !== 'true'");
    }
}
