using System.Collections.Concurrent;
using PuppeteerSharp;
using Rose.Viewer.Tests;

namespace Rose.Release.Tests;

/// <summary>rose.html, opened from its file. All tests share it, as one user's files do.</summary>
public sealed class DropPage : IAsyncLifetime
{
    private readonly Chromium chromium = new();
    private readonly ConcurrentQueue<string> faults = new();
    private readonly string downloads = Directory.CreateTempSubdirectory("rose-test-").FullName;

    public IPage Page { get; private set; } = null!;

    /// <summary>The scripts' errors, and the addresses that were asked for, since this was last called.</summary>
    public string[] TakeFaults()
    {
        string[] taken = [.. faults];
        faults.Clear();
        return taken;
    }

    public async Task InitializeAsync()
    {
        if (Build.Release is null)
            return;
        Page = await chromium.NewPage();
        await Page.Client.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = downloads });
        Page.PageError += (_, error) => faults.Enqueue(error.Message);
        await Page.GoToAsync(new Uri(Build.File("rose.html")).AbsoluteUri);
        Page.Request += (_, sent) =>
        {
            if (new Uri(sent.Request.Url).Scheme is not ("blob" or "data" or "about"))
                faults.Enqueue($"{sent.Request.Url} was asked for");
        };
    }

    public Task<string> Text(string id) => Page.EvaluateFunctionAsync<string>("id => document.getElementById(id).textContent", id);

    /// <summary>Drags files or folders onto the page, as from a file manager.</summary>
    public Task Drop(params string[] paths) => Finished(async () =>
    {
        var data = new { items = Array.Empty<object>(), files = paths, dragOperationsMask = 1 };
        foreach (string type in (string[])["dragEnter", "dragOver", "drop"])
            await Page.Client.SendAsync("Input.dispatchDragEvent", new { type, x = 5, y = 5, data });
    });

    /// <summary>Does something that starts a task or is refused, and waits for the end of that.</summary>
    public async Task Finished(Func<Task> action)
    {
        await Page.EvaluateExpressionAsync("document.body.ariaBusy = null");
        await action();
        await Page.WaitForExpressionAsync("document.body.ariaBusy === 'false'", new() { PollingInterval = 50 });
    }

    /// <summary>Returns the file that the browser saves.</summary>
    public async Task<string> Download(string format)
    {
        Array.ForEach(Directory.GetFiles(downloads), File.Delete);
        await Page.SelectAsync("#format", format);
        await Finished(() => Page.ClickAsync("#download"));
        Assert.Equal("", await Text("error"));

        // Until it is complete, a download has another name.
        static bool IsComplete(string file) => Path.GetFileName(file)[0] != '.' && Path.GetExtension(file) != ".crdownload";
        using var patience = new CancellationTokenSource(Chromium.Patience);
        while (Directory.GetFiles(downloads) is not [var only] || !IsComplete(only))
            await Task.Delay(50, patience.Token);
        return Directory.GetFiles(downloads)[0];
    }

    public async Task DisposeAsync()
    {
        await chromium.DisposeAsync();
        Directory.Delete(downloads, recursive: true);
    }
}
