using System.Numerics;
using System.Runtime.Intrinsics;

namespace Flusion.Models.Pretrained;

/// <summary>A vector of floats, so that one matrix product serves every width.</summary>
internal unsafe interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf Load(float* source);

    static abstract TSelf Repeat(float value);

    /// <summary>left × right + sum, rounded once.</summary>
    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf sum);

    void Store(float* destination);
}

/// <summary>The runtime's own choice of width, which is at most 256 bits.</summary>
internal readonly unsafe struct UsualLanes(Vector<float> lanes) : ILanes<UsualLanes>
{
    private readonly Vector<float> lanes = lanes;

    public static int Count => Vector<float>.Count;

    public static UsualLanes Load(float* source) => new(Vector.Load(source));

    public static UsualLanes Repeat(float value) => new(new Vector<float>(value));

    public static UsualLanes MultiplyAdd(UsualLanes left, UsualLanes right, UsualLanes sum) =>
        new(Vector.FusedMultiplyAdd(left.lanes, right.lanes, sum.lanes));

    public void Store(float* destination) => lanes.Store(destination);
}

/// <summary>512 bits, which is twice as fast where the processor has them.</summary>
internal readonly unsafe struct WideLanes(Vector512<float> lanes) : ILanes<WideLanes>
{
    private readonly Vector512<float> lanes = lanes;

    public static int Count => Vector512<float>.Count;

    public static WideLanes Load(float* source) => new(Vector512.Load(source));

    public static WideLanes Repeat(float value) => new(Vector512.Create(value));

    public static WideLanes MultiplyAdd(WideLanes left, WideLanes right, WideLanes sum) =>
        new(Vector512.FusedMultiplyAdd(left.lanes, right.lanes, sum.lanes));

    public void Store(float* destination) => lanes.Store(destination);
}
