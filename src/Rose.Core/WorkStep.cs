namespace Rose;

/// <summary>A piece of work that may take seconds, and knows how far it has come. It lasts until it is disposed of.</summary>
public sealed class WorkStep : IDisposable
{
    private readonly StepWatch? watch = StepWatch.OfThread;
    private readonly double work;
    private double done;

    /// <summary>Begins a step, which this thread's <see cref="StepWatch"/> sees if there is one.</summary>
    /// <param name="name">What is being made, such as "overlap integrals"; empty if the caller's own report says it.</param>
    /// <param name="work">How much there is to do, in any unit.</param>
    public WorkStep(string name, double work)
    {
        (Name, this.work) = (name, work);
        watch?.Add(this);
    }

    /// <summary>What is being made.</summary>
    public string Name { get; }

    /// <summary>From 0 to 1.</summary>
    public double Share => work > 0 ? Math.Clamp(done / work, 0, 1) : 0;

    /// <summary>In milliseconds of <see cref="Environment.TickCount64"/>.</summary>
    internal long Began { get; } = Environment.TickCount64;

    internal bool CountsProducts { get; private set; }

    /// <summary>Notes that so much more is done. Any thread may call it.</summary>
    public void Advance(double amount)
    {
        if (watch is null)
            return;
        lock (watch)
            done += amount;
    }

    /// <summary>Notes that so much is done in all, unless more was.</summary>
    public void Reach(double amount) => done = amount > done ? amount : done;

    /// <summary>Ends the step.</summary>
    public void Dispose() => watch?.Remove(this);

    /// <summary>A step that matrix products advance by themselves, given about how many multiplications they will take.</summary>
    /// <param name="name">What is being made.</param>
    /// <param name="multiplications">In the matrices' own algebra.</param>
    /// <param name="dimension">The real components of a number in that.</param>
    internal static WorkStep OfProducts(string name, double multiplications, int dimension) =>
        new(name, multiplications * dimension * dimension) { CountsProducts = true };
}
