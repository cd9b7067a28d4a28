namespace Flusion.IO.Fetch;

/// <summary>The pinned history and the current files of one hub.</summary>
internal interface IDataSource
{
    /// <summary>What to tell the user about signals that do not grow; null if all do.</summary>
    string? Advice { get; }

    void FetchInto(FetchFolder folder);
}
