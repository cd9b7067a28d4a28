namespace Flusion.Models;

/// <summary>A model whose settings name files. A stored forecast is out of date when one of them changes.</summary>
internal interface IReadsFiles
{
    IEnumerable<string> Files { get; }
}
