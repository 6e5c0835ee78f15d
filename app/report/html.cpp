#include "app/report/html.h"

#include <QLocale>

#include "app/report/images.h"
#include "app/report/table_columns.h"

namespace flowrel {
namespace {

const char* const htmlHead = R"(<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<style>
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 52em; margin: 2em auto; padding: 0 1em; }
h1 { margin-bottom: 0; }
h2, .answer, a { color: #1f5c99; }
h2, h3, caption { break-after: avoid; }
h3 { margin: 1em 0 .2em; font-size: 1.05em; }
body { overflow-wrap: break-word; }
.table { overflow-x: auto; }
tr { break-inside: avoid; }
.answer { font-size: 1.35em; font-weight: bold; }
.note, figcaption { color: #55606e; font-size: .87em; }
.item { display: list-item; margin: .3em 0 .3em 1.3em; }
nav a { margin-right: 1em; white-space: nowrap; }
figure { margin: 1em 0; break-inside: avoid; }
img { width: 100%; }
table { border-collapse: collapse; width: 100%; margin: 1em 0; font-size: .9em; }
caption { text-align: left; font-weight: bold; }
th { background: #e8edf2; }
th, td { text-align: left; vertical-align: top; padding: .2em .5em; border-bottom: 1px solid #c5ccd4; }
td { white-space: pre-line; overflow-wrap: break-word; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
@media print {
body { font-size: 12px; margin: 0; max-width: none; }
nav { display: none; }
.table { overflow-x: visible; }
#part0 img { max-height: 6.4cm; object-fit: contain; }
#part1 { break-before: page; }
}
</style>
)";

QString htmlElement(const QString& tag, const QString& text, const QString& style = {}) {
    return u'<' + tag + (style.isEmpty() ? "" : " class=\"" + style + u'"') + u'>' + text.toHtmlEscaped() +
           "</" + tag + u'>';
}

QString htmlOf(const Paragraph& paragraph) {
    constexpr std::array styles{"", "answer", "note", "item", "", "note item"};
    if (paragraph.style == Paragraph::Style::Heading) return htmlElement("h3", paragraph.text) + u'\n';
    return htmlElement("p", paragraph.text, styles.at(static_cast<std::size_t>(paragraph.style))) + u'\n';
}

QString htmlOf(const Illustration& illustration) {
    return "<figure><img alt=\"" + illustration.caption.toHtmlEscaped() +
           "\" src=\"data:image/svg+xml;base64," + toSvg(illustration).toBase64() + "\">" +
           htmlElement("figcaption", illustration.caption) + "</figure>\n";
}

QString htmlOf(const ReportTable& table) {
    if (table.medium == Medium::Cells) return {};
    const Sheet& sheet = table.sheet;
    QString html = "<div class=\"table\"><table>" +
                   (sheet.title.isEmpty() ? "" : htmlElement("caption", sheet.title)) + "\n<thead><tr>";
    QStringList styles;
    for (const QString& heading : sheet.headings) {
        styles << (columnHoldsNumbers(sheet, styles.size()) ? "number" : "");
        html += htmlElement("th", heading, styles.back());
    }
    html += "</tr></thead>\n<tbody>\n";
    for (const SheetRow& row : sheet.rows) {
        html += "<tr>";
        for (qsizetype c = 0; c < styles.size(); ++c)
            html += htmlElement("td", c < std::ssize(row) ? row[c].text : QString(), styles[c]);
        html += "</tr>\n";
    }
    return html + "</tbody></table></div>\n";
}

}  // namespace

QByteArray toHtml(const Report& report) {
    QString html = "<!DOCTYPE html>\n<html lang=\"" + QLocale().bcp47Name() + "\">\n<head>\n" + htmlHead +
                   htmlElement("title", report.title) + "\n</head>\n<body>\n" +
                   htmlElement("h1", report.title) + htmlElement("p", report.subtitle, "note") + "\n<nav>";
    for (std::size_t i = 1; i < report.chapters.size(); ++i) {
        html += "<a href=\"#part" + QString::number(i) + "\">" + report.chapters[i].title.toHtmlEscaped() +
                "</a> ";
    }
    html += "</nav>\n";
    for (std::size_t i = 0; i < report.chapters.size(); ++i) {
        const Chapter& chapter = report.chapters[i];
        html += "<section id=\"part" + QString::number(i) + "\">\n" +
                (i > 0 ? htmlElement("h2", chapter.title) + u'\n' : QString());
        for (const auto& block : chapter.blocks)
            html += std::visit([](const auto& each) { return htmlOf(each); }, block);
        html += "</section>\n";
    }
    return QString(html + "</body>\n</html>\n").toUtf8();
}

}  // namespace flowrel
