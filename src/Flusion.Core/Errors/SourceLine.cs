namespace Flusion.Core;

/// <summary>A place in a file, as messages name it. Lines count from 1; 0 stands for the whole file.</summary>
internal readonly record struct SourceLine(string File, int Line = 0)
{
    public override string ToString() => Line > 0 ? $"{File}, line {Line}" : File;
}
