using System.Runtime.CompilerServices;
using Rose.Atoms;

// Released in this assembly. It lives in Rose.Core, where adapters can see it.
[assembly: TypeForwardedTo(typeof(CoreSizes))]
