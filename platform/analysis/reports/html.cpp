#include "analysis/reports/html.hpp"

#include <fmt/format.h>

#include "analysis/figures/render.hpp"
#include "analysis/reports/escaping.hpp"
#include "base/text/strings.hpp"
#include "base/text/unicode.hpp"

namespace pincer::host {
namespace {

constexpr double wide_figure = 570;
constexpr double narrow_figure = 252;
constexpr double card_figure = 280;
constexpr std::size_t most_tooltips = 3000;

constexpr std::string_view style_sheet = R"css(
body { margin: 0 auto; max-width: 62rem; padding: 1.5rem 1rem 4rem; color: #1a1a1a; background: #fff;
       font: 16px/1.5 "Liberation Sans", Arial, Helvetica, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 2rem; line-height: 1.2; }
h2 { margin: 3rem 0 .5rem; padding-bottom: .25rem; font-size: 1.35rem; border-bottom: 1px solid #ddd; }
h3 { margin: 1.5rem 0 .4rem; font-size: 1rem; }
p { margin: .5rem 0; max-width: 48rem; }
nav { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; margin-top: .75rem; }
a { color: #0072b2; }
.lead, .note, figcaption { color: #555; }
.note, figcaption { font-size: .875rem; }
.warning { padding: .5rem .75rem; background: #fdf3e0; border-left: 4px solid #e69f00; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: .875rem; font-variant-numeric: tabular-nums; }
th, td { padding: .3rem .5rem; text-align: left; vertical-align: top; white-space: nowrap; }
th { border-bottom: 1px solid #888; }
tbody tr:nth-child(even) { background: #f5f6f7; }
.number { text-align: right; }
.long { min-width: 12rem; white-space: normal; }
pre { margin: .5rem 0; padding: .75rem; overflow-x: auto; font-size: .8rem; background: #f5f6f7; }
figure { margin: 1.5rem 0; break-inside: avoid; }
svg { display: block; width: 100%; height: auto; }
.wide { max-width: 56rem; }
.narrow { display: none; max-width: 28rem; }
.tip { fill: transparent; }
.tip:hover { fill: rgba(0, 0, 0, .06); }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(22rem, 100%), 1fr)); gap: 0 2rem; }
.cards figure { margin: 0; }
@media (max-width: 44rem) { .wide { display: none; } .narrow { display: block; } }
)css";

std::string line_of(std::string_view text) { return html_text(printable(text)); }

}  // namespace

void HtmlPage::section(std::string_view heading) {
  ++sections_;
  links_ += fmt::format("<a href=\"#section-{}\">{}</a>\n", sections_, line_of(heading));
  body_ += fmt::format("<h2 id=\"section-{}\">{}</h2>\n", sections_, line_of(heading));
}

void HtmlPage::paragraph(std::string_view text) { body_ += fmt::format("<p>{}</p>\n", line_of(text)); }

void HtmlPage::warning(std::string_view text) {
  body_ += fmt::format("<p class=\"warning\">{}</p>\n", line_of(text));
}

void HtmlPage::preformatted(std::string_view text) {
  body_ += fmt::format("<pre>{}</pre>\n", html_text(text));
}

void HtmlPage::table(const Table& table) {
  if (!table.title.empty()) body_ += fmt::format("<h3>{}</h3>\n", line_of(table.title));
  const auto cell = [&](std::string_view tag, const Column& column, const std::string& text) {
    constexpr std::size_t longest_unbroken = 34;
    const char* text_class = text.size() > longest_unbroken ? " class=\"long\"" : "";
    body_ += fmt::format("<{0}{1}>{2}</{0}>", tag,
                         column.style == Style::text ? text_class : " class=\"number\"", line_of(text));
  };
  body_ += "<div class=\"scroll\"><table>\n<thead><tr>";
  for (const Column& column : table.columns) cell("th", column, column.heading);
  body_ += "</tr></thead>\n<tbody>\n";
  for (const Row& row : table.rows) {
    body_ += "<tr>";
    for (std::size_t n = 0; n < row.size(); ++n) {
      cell("td", table.columns[n], text_or_gap(row[n], table.columns[n].style));
    }
    body_ += "</tr>\n";
  }
  body_ += "</tbody></table></div>\n";
  for (const std::string& note : table.notes) {
    body_ += fmt::format("<p class=\"note\">{}</p>\n", line_of(note));
  }
}

void HtmlPage::figure(Figure figure, std::string_view caption) {
  figure.title = figure.subtitle = "";
  body_ += "<figure>\n" + svg_of(figure, wide_figure, caption, "wide");
  body_ += svg_of(figure, narrow_figure, caption, "narrow");
  body_ += fmt::format("<figcaption>{}</figcaption>\n</figure>\n", line_of(caption));
}

void HtmlPage::cards(const std::vector<Card>& cards) {
  body_ += "<div class=\"cards\">\n";
  for (const auto& [heading, figure, caption] : cards) {
    body_ += fmt::format("<figure>\n<h3>{}</h3>\n{}", line_of(heading),
                         svg_of(figure, card_figure, figure.title + ". " + figure.subtitle, "card"));
    if (!caption.empty()) body_ += fmt::format("<figcaption>{}</figcaption>\n", line_of(caption));
    body_ += "</figure>\n";
  }
  body_ += "</div>\n";
}

std::string HtmlPage::svg_of(const Figure& figure, double width, std::string_view description,
                             std::string_view kind) {
  const auto [layout, bytes] = render(figure, ImageFormat::svg, width);
  const std::size_t begin = bytes.find('>', bytes.find("<svg")) + 1;
  std::string content = bytes.substr(begin, bytes.rfind("</svg>") - begin);

  // Cairo gives every drawing the same ids, so each drawing's ids get a prefix. Text is drawn as outlines, so
  // the replacement cannot touch a user's text.
  const std::string prefix = fmt::format("d{}-", ++drawings_);
  for (const std::string_view opening : {R"( id=")", R"(href="#)", "url(#"}) {
    content = with_replacements(content, {{std::string(opening), fmt::format("{}{}", opening, prefix)}});
  }

  for (std::size_t n = 0; n < layout.hits.size() && layout.hits.size() <= most_tooltips; ++n) {
    const auto& [box, tooltip, games] = layout.hits[n];
    content += fmt::format(
        R"(<rect class="tip" x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}"><title>{}</title></rect>)",
        box.left, box.top, box.width(), box.height(), line_of(tooltip));
  }
  return fmt::format("<svg class=\"{}\" viewBox=\"0 0 {} {}\" role=\"img\" aria-label=\"{}\">{}</svg>\n",
                     kind, layout.width, layout.height, line_of(description), content);
}

std::string HtmlPage::finish() const {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>{0}</title>
<style>{1}</style>
</head>
<body>
<h1>{0}</h1>
<p class="lead">{2}</p>
<nav>
{3}</nav>
{4}</body>
</html>
)",
                     line_of(title_), style_sheet, line_of(lead_), links_, body_);
}

}  // namespace pincer::host
