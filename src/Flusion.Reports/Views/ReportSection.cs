namespace Flusion.Reports;

/// <summary>A part of the page, with an entry in its menu.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Position">Sections appear in rising order of this.</param>
/// <param name="Introduction">A sentence or two beneath the heading.</param>
internal sealed record ReportSection(PageText Title, int Position = 100, PageText? Introduction = null)
{
    public static ReportSection ThisWeek { get; } = new("This week", 10);

    public static ReportSection InDetail { get; } = new("In detail", 17);

    public static ReportSection Explorer { get; } = new("Explorer", 20);

    public static ReportSection Scores { get; } =
        new(
            "Scores",
            30,
            "The weighted interval score (WIS) is a forecast's distance from what happened, in the unit of the data: "
                + "lower is better. "
                + "Relative WIS compares models on the tasks that they share, "
                + "so a model gains nothing by skipping hard weeks."
        );

    public static ReportSection Experiments { get; } = new("Experiments", 40);

    public static ReportSection InsideTheModel { get; } = new("Inside the model", 50);
}
