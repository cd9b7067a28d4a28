namespace Flusion.Reports;

/// <summary>A briefing as HTML: what is expected in one column, and what needs a look in another.</summary>
internal sealed class BriefingHtml(Html html, Briefing briefing)
{
    public const string Id = "briefing";

    /// <summary>Concerns come worst first, so only minor ones lie beyond this many.</summary>
    private const int MostOpenConcerns = 10;

    /// <summary>A printed brief lists no more, so that it keeps to two pages.</summary>
    private const int MostPrintedConcerns = 6;

    // Further series' answers are folded away beyond this many letters, for the first question and for each other.
    private const int LettersOfFirstAnswers = 520;
    private const int LettersOfOtherAnswers = 200;

    // The letters of text that would fill the room of a panel's frame and heading, and of a row of trends.
    private const int LettersPerPanel = 200;
    private const int LettersPerTrend = 100;

    /// <summary>The first column is this much wider than the second.</summary>
    private const double WidthRatio = 1.3;

    public void Add()
    {
        // Answers lead the first column if there are any, and move the outlook to the second.
        var hasAnswers = briefing.Answers.Count > 0;
        var outlook = LettersPerPanel + briefing.Paragraphs.Sum(LengthOf) + (LettersPerTrend * briefing.Trends.Count);
        var answers = briefing.Answers.Sum(passage => LettersPerPanel + LengthOf(OpenLinesOf(passage)));
        var left = (hasAnswers ? answers : outlook) / WidthRatio;
        double right =
            LettersPerPanel + LengthOf(briefing.Concerns.Take(MostOpenConcerns)) + (hasAnswers ? outlook : 0);

        // Each passage goes below whichever column is shorter so far.
        var onLeft = new List<Passage>();
        foreach (var passage in briefing.Passages)
        {
            var length = LettersPerPanel + LengthOf(passage.Lines) + LengthOf(passage.Remarks);
            if (left < right)
            {
                onLeft.Add(passage);
                left += length / WidthRatio;
            }
            else
            {
                right += length;
            }
        }

        html.Open("section", "briefing", ("id", Id)).Open("div");
        if (hasAnswers)
        {
            AddAnswers();
        }
        else
        {
            AddOutlook();
        }

        AddPassages(onLeft);
        html.Close().Open("div");
        if (hasAnswers)
        {
            AddOutlook();
        }

        AddAttention();
        AddPassages(briefing.Passages.Except(onLeft));
        html.Close().Close();
    }

    private static Message MeaningOf(Trend trend) =>
        trend switch
        {
            Trend.Unclear => new Message("outlook-unclear-means"),
            Trend.Slight => new Message("outlook-slight-means"),
            Trend.InDoubt => new Message("outlook-in-doubt-means"),
            _ => new Message("outlook-largest-first"),
        };

    private int LengthOf(IEnumerable<Message> sentences) => sentences.Sum(each => html.Words.Statement(each).Length);

    private void AddAnswers()
    {
        html.Open("div", "panel answers").Element("h2", new Message("page-answers"));
        foreach (var passage in briefing.Answers)
        {
            var open = OpenLinesOf(passage);
            var rest = passage.Lines.Skip(open.Count).ToList();
            html.Element("h3", passage.Heading).List([.. open]);
            html.Folded(new Message("page-further-answers", ("count", rest.Count)), [.. rest]);
        }

        html.Close();
    }

    /// <summary>The answers that fit a question's share of the room. A single one is not folded away.</summary>
    private List<Message> OpenLinesOf(Passage answers)
    {
        var room = answers == briefing.Answers[0] ? LettersOfFirstAnswers : LettersOfOtherAnswers;
        var count = Math.Max(1, room / LengthOf(answers.Lines.Take(1)));
        return [.. answers.Lines.Take(answers.Lines.Count == count + 1 ? count + 1 : count)];
    }

    private void AddOutlook()
    {
        html.Open("div", "panel outlook").Heading("h2", briefing.Headline);
        foreach (var paragraph in briefing.Paragraphs)
        {
            html.Paragraph(paragraph);
        }

        if (briefing.Trends.Count > 0)
        {
            AddTrends();
        }

        html.Close();
    }

    private void AddPassages(IEnumerable<Passage> passages)
    {
        foreach (var passage in passages)
        {
            html.Open("div", "panel record").Heading("h2", passage.Heading);
            foreach (var line in passage.Lines)
            {
                html.Element("p", line);
            }

            html.Paragraph(passage.Remarks, "remark").Close();
        }
    }

    private void AddTrends()
    {
        html.Element("h3", briefing.TrendsHeading!).Open("div", "shares", ("aria-hidden", "true"));
        foreach (var group in briefing.Trends)
        {
            html.Open("span", group.Trend.Style(), ("style", $"flex-grow:{group.Count.Text()}")).Close();
        }

        html.Close().Open("dl", "trends");
        foreach (var group in briefing.Trends)
        {
            html.Open("dt", $"trend {group.Trend.Style()}", ("title", html.Words.Statement(MeaningOf(group.Trend))));
            html.Heading("span", group.Trend.Words());
            html.Element("strong", new Message("page-count", ("count", group.Count))).Close().Open("dd");
            foreach (var (index, (place, change)) in group.Named.Index())
            {
                html.Text(index > 0 ? ", " : "").Place(place);
                if (change is not null)
                {
                    html.Text("\u00a0").Element("span", change, "change");
                }
            }

            if (group.Count > group.Named.Count)
            {
                html.Text(" ").Text(new Message("page-and-more", ("count", group.Count - group.Named.Count)));
            }

            html.Close();
        }

        (string, object?)[] chances = [("likely", SeriesOutlook.Likely), ("very_likely", SeriesOutlook.VeryLikely)];
        html.Close().Element("p", new Message("outlook-likely-means", chances), "remark");
    }

    private void AddAttention()
    {
        var concerns = briefing.Concerns;
        if (concerns.Count == 0)
        {
            html.Open("div", "panel attention clear").Element("h2", new Message("page-no-concerns"));
        }
        else
        {
            html.Open("div", "panel attention").Element("h2", new Message("page-concerns"));
            AddConcerns(concerns);
        }

        if (briefing.Background is { } background)
        {
            html.Folded(background.Heading, [.. background.Lines]);
        }

        html.Folded(new Message("page-advice"), [.. concerns.Select(AdviceOf).OfType<Message>().Distinct()]).Close();
    }

    private void AddConcerns(IReadOnlyList<Message> concerns)
    {
        html.Open("ol");
        foreach (var (index, concern) in concerns.Take(MostOpenConcerns).Index())
        {
            html.Element("li", concern, index < MostPrintedConcerns ? null : "unprinted");
        }

        html.Close();
        if (concerns.Count > MostPrintedConcerns)
        {
            var unprinted = concerns.Count - MostPrintedConcerns;
            html.Element("p", new Message("page-unprinted-concerns", ("count", unprinted)), "printed");
        }

        var minor = concerns.Skip(MostOpenConcerns).ToList();
        html.Folded(new Message("page-further-concerns", ("count", minor.Count)), [.. minor]);
    }

    /// <summary>Advice stands apart from its concern, so it follows the names of the places that it is about.</summary>
    private Message? AdviceOf(Message concern)
    {
        if (html.Words.Advice(concern) is not { Length: > 0 } advice)
        {
            return null;
        }

        return concern["places"] is IEnumerable<Location> places
            ? new Message("page-advice-on", ("places", places), ("advice", advice))
            : Message.Verbatim(advice);
    }
}
