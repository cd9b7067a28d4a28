using System.Globalization;
using System.Text.RegularExpressions;

namespace Flusion.Reports.Tests;

public class ReportPageTests
{
    private const string Markup = "</script><!--<b a=\"x\">";

    [Fact]
    public void No_text_from_a_user_reaches_the_page_as_markup()
    {
        var view = Pages.Table(Markup, Markup) with
        {
            Section = new ReportSection(Markup, Introduction: Markup),
            Note = Markup,
        };
        var report = new Report(Markup, [view, Pages.Table("Other", 1)])
        {
            Subtitle = Markup,
            Facts = [(Markup, Markup)],
            Notices = [new Notice(NoticeLevel.Warning, Markup, [.. Enumerable.Repeat(Markup, 9)])],
        };

        var page = Pages.Write(report);

        Assert.DoesNotContain("<b a=", page.Html, StringComparison.Ordinal);
        Assert.Equal(4, Regex.Count(page.Html, "</script"));
        Assert.Equal(Markup, (string)page.Rows(page.ViewIds.Last())[0]["cell"]);
    }

    [Fact]
    public void The_policy_admits_no_inline_script_but_the_pages_own()
    {
        var html = Pages.Write(new Report("Title", [])).Html;

        var scripts = Regex.Match(html, "script-src ([^;]*);").Groups[1].Value;

        Assert.Matches("^('sha256-[^']+' ){3}data:$", scripts);
    }

    [Fact]
    public void The_script_uses_each_of_its_texts_and_no_other()
    {
        var script = string.Concat(
            PageAssets.Own(".js").Select(file => System.Text.Encoding.UTF8.GetString(file.Content))
        );

        var used = Regex.Matches(script, "say\\(\"([^\"]+)\"").Select(match => $"script.{match.Groups[1].Value}");

        Assert.Equal(
            Language.English.Texts.Keys.Where(code => code.StartsWith("script.", StringComparison.Ordinal)).Order(),
            used.Distinct().Order()
        );
    }

    [Fact]
    public void The_same_report_gives_the_same_bytes_in_any_culture()
    {
        var report = new Report(
            "Title",
            [Pages.Table("Numbers", -1234.5), Pages.Table("Numbers", Make.Date("2024-01-06"), -0.5)]
        );
        string WrittenIn(string culture)
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            return Pages.Write(report).Html;
        }

        Assert.Single(new[] { "en-US", "de-DE", "ar-SA", "tr-TR" }.Select(WrittenIn).Distinct());
    }

    [Fact]
    public void Views_and_sections_with_nothing_to_show_are_left_out()
    {
        var page = Pages.Write(
            new Report(
                "Title",
                [Pages.Table("Empty") with { Section = ReportSection.Experiments }, Pages.Table("Full", 1)]
            )
        );

        Assert.Equal(["full"], page.ViewIds);
        Assert.DoesNotContain("Experiments", page.Body, StringComparison.Ordinal);
    }

    [Fact]
    public void A_failure_stands_above_warnings_and_both_above_the_views()
    {
        Notice[] notices = [.. Notice.OfWarnings(["late", "late"]), new(NoticeLevel.Failure, "Rejected", [])];
        var report = new Report("Title", [Pages.Table("Full", 1)]) { Notices = notices };

        Assert.Matches("(?s)Rejected.*1 warning.*late.*Full", Pages.Write(report).Body);
    }
}
