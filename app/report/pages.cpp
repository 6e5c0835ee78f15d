#include "app/report/pages.h"

#include <QPagedPaintDevice>
#include <QPainter>
#include <span>

#include "app/common/text.h"
#include "app/report/table_columns.h"

namespace flowrel {
namespace {

constexpr double unitsPerInch = 96;

class Paginator {
public:
    Paginator(QSizeF size, std::stop_token stop)
        : body_(QRectF({}, size).adjusted(64, 56, -64, -68)), stop_(std::move(stop)), result_{size} {}

    Pages run(const Report& report) {
        newPage();
        write(report.title, title_);
        write(report.subtitle, note_);
        result_.pages.back().fills.emplace_back(QRectF(body_.left(), y_ + 6, body_.width(), 1.5), accent_);
        y_ += 20;
        for (std::size_t i = 0; i < report.chapters.size(); ++i) {
            if (i == 1 && !result_.pages.back().illustrations.empty()) newPage();
            addChapter(report.chapters[i], i);
        }
        addFooters(report.title);
        return std::move(result_);
    }

private:
    using RowLines = std::vector<QStringList>;
    static constexpr double sidePadding = 5;
    static constexpr double topPadding = 2.5;
    static constexpr double gap = 9;

    void newPage() {
        if (stop_.stop_requested()) throw Cancelled();
        result_.pages.emplace_back();
        y_ = body_.top();
    }

    [[nodiscard]] bool fits(double height) const { return y_ + height <= body_.bottom(); }

    /// Moves to a page with this much room. A waiting heading goes first, so that it never ends a page.
    void reserve(double height) {
        const double headingHeight = waitingHeading_.isEmpty() ? 0 : 2 * gap + heading_.lineHeight();
        if (!fits(height + headingHeight) && y_ > body_.top()) newPage();
        if (waitingHeading_.isEmpty()) return;
        y_ += y_ > body_.top() ? 1.5 * gap : 0;
        put(body_.left(), y_, std::exchange(waitingHeading_, {}), heading_);
        y_ += heading_.lineHeight() + gap / 2;
    }

    void put(double x, double top, const QString& text, const Typeface& face) {
        if (!text.isEmpty())
            result_.pages.back().lines.push_back(
                {{x, top + face.baseline()}, text, face.font(), face.colour()});
    }

    void write(const QString& text, const Typeface& face, double indent = 0) {
        for (const QString& line : face.wrapped(text, body_.width() - indent)) {
            reserve(face.lineHeight());
            put(body_.left() + indent, y_, line, face);
            y_ += face.lineHeight();
        }
    }

    void addChapter(const Chapter& chapter, std::size_t number) {
        if (number > 0) waitingHeading_ = QString::number(number) + "  " + chapter.title;
        for (std::size_t i = 0; i < chapter.blocks.size(); ++i) {
            shrinking_ = number == 0 ? shrinkingToFit(std::span(chapter.blocks).subspan(i)) : 1;
            std::visit([this](const auto& each) { add(each); }, chapter.blocks[i]);
        }
    }

    /// The overview's pictures give way, so that all of it stays on the first page.
    [[nodiscard]] double shrinkingToFit(std::span<const Chapter::Block> blocks) const {
        double room = body_.bottom() - y_;
        double wanted = 0;
        for (const Chapter::Block& block : blocks) {
            if (const auto* illustration = std::get_if<Illustration>(&block)) {
                room -= captionHeight(*illustration) + gap;
                wanted += illustration->size.height();
            } else if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
                const Typeface& face = faceOf(*paragraph);
                room -= face.lineHeight() *
                            static_cast<double>(
                                face.wrapped(paragraph->text, body_.width() - indentOf(*paragraph)).size()) +
                        gapAfter(*paragraph) + (paragraph->style == Paragraph::Style::Heading ? gap / 2 : 0);
            }
        }
        return wanted > 0 ? std::clamp((room - gap) / wanted, 0.4, 1.0) : 1;
    }

    [[nodiscard]] double captionHeight(const Illustration& illustration) const {
        return note_.lineHeight() *
               static_cast<double>(note_.wrapped(illustration.caption, body_.width()).size());
    }

    [[nodiscard]] const Typeface& faceOf(const Paragraph& paragraph) const {
        using enum Paragraph::Style;
        if (paragraph.style == Note || paragraph.style == NoteItem) return note_;
        return paragraph.style == Answer ? answer_ : (paragraph.style == Heading ? subheading_ : text_);
    }

    static double indentOf(const Paragraph& paragraph) {
        return paragraph.style == Paragraph::Style::Item || paragraph.style == Paragraph::Style::NoteItem ? 16
                                                                                                          : 0;
    }

    static double gapAfter(const Paragraph& paragraph) {
        return indentOf(paragraph) > 0 || paragraph.style == Paragraph::Style::Heading ? gap / 4 : gap;
    }

    void add(const Paragraph& paragraph) {
        const Typeface& face = faceOf(paragraph);
        // An introduction stays with the start of what it introduces.
        reserve(waitingHeading_.isEmpty() ? face.lineHeight() : 9 * text_.lineHeight());
        if (paragraph.style == Paragraph::Style::Heading) y_ += gap / 2;
        if (indentOf(paragraph) > 0) put(body_.left() + 3, y_, "•", face);
        write(paragraph.text, face, indentOf(paragraph));
        y_ += gapAfter(paragraph);
    }

    void add(const Illustration& illustration) {
        const double caption = captionHeight(illustration);
        const double wanted = shrinking_ * illustration.size.height();
        reserve(0.7 * wanted + caption);
        const double height = std::min(wanted, body_.bottom() - y_ - caption - 0.01);
        result_.pages.back().illustrations.emplace_back(QRectF(body_.left(), y_, body_.width(), height),
                                                        illustration);
        y_ += height;
        write(illustration.caption, note_);
        y_ += gap;
    }

    void add(const ReportTable& table) {
        if (table.medium == Medium::Cells) return;
        const Sheet& sheet = table.sheet;
        columns_ = fitColumns(sheet, cellHeading_, cell_,
                              body_.width() - 2 * sidePadding * static_cast<double>(sheet.headings.size()));
        SheetRow headings;
        for (const QString& heading : sheet.headings) headings.push_back({heading});
        RowLines head = linesOf(headings, cellHeading_);
        constexpr qsizetype mostHeadingLines = 6;
        for (QStringList& lines : head) lines = lines.mid(0, mostHeadingLines);

        constexpr std::size_t rowsKeptTogether = 4;
        double start = heightOf(lineCount(head)) + (sheet.title.isEmpty() ? 0 : 2 * tableTitle_.lineHeight());
        for (std::size_t i = 0; i < std::min(rowsKeptTogether, sheet.rows.size()); ++i)
            start += heightOf(lineCount(linesOf(sheet.rows[i], cell_)));
        reserve(std::min(start, body_.height() / 3));
        if (!sheet.title.isEmpty()) {
            write(sheet.title, tableTitle_);
            y_ += topPadding;
        }
        putRow(head, 0, lineCount(head), true);
        for (const SheetRow& row : sheet.rows) addRow(linesOf(row, cell_), head);
        y_ += gap;
    }

    [[nodiscard]] RowLines linesOf(const SheetRow& row, const Typeface& face) const {
        RowLines lines(columns_.size());
        for (std::size_t c = 0; c < std::min(row.size(), lines.size()); ++c)
            lines[c] = face.wrapped(row[c].text, columns_[c].width);
        return lines;
    }

    static qsizetype lineCount(const RowLines& row) {
        return std::ranges::max(row, {}, &QStringList::size).size();
    }
    [[nodiscard]] double heightOf(qsizetype lines) const {
        return static_cast<double>(lines) * cell_.lineHeight() + 2 * topPadding;
    }

    /// Only a very tall row is split between pages.
    void addRow(const RowLines& row, const RowLines& head) {
        constexpr qsizetype linesKeptTogether = 12;
        for (qsizetype first = 0; first < lineCount(row);) {
            const qsizetype left = lineCount(row) - first;
            if (!fits(heightOf(std::min(left, linesKeptTogether)))) {
                newPage();
                putRow(head, 0, lineCount(head), true);
            }
            const auto room =
                static_cast<qsizetype>((body_.bottom() - y_ - 2 * topPadding) / cell_.lineHeight());
            const qsizetype count = std::clamp<qsizetype>(room, 1, left);
            putRow(row, first, count, false);
            first += count;
        }
    }

    void putRow(const RowLines& row, qsizetype first, qsizetype count, bool isHeading) {
        const Typeface& face = isHeading ? cellHeading_ : cell_;
        auto& fills = result_.pages.back().fills;
        if (isHeading)
            fills.emplace_back(QRectF(body_.left(), y_, body_.width(), heightOf(count)), QColor(0xe8edf2));
        double x = body_.left() + sidePadding;
        for (std::size_t c = 0; c < row.size(); ++c) {
            double top = y_ + topPadding;
            for (const QString& line : row[c].mid(first, count)) {
                put(x + (columns_[c].holdsNumbers ? columns_[c].width - columns_[c].inset - face.widthOf(line)
                                                  : 0),
                    top, line, face);
                top += face.lineHeight();
            }
            x += columns_[c].width + 2 * sidePadding;
        }
        y_ += heightOf(count);
        fills.emplace_back(QRectF(body_.left(), y_ - 0.6, body_.width(), 0.6), QColor(0xc5ccd4));
    }

    void addFooters(const QString& title) {
        const double baseline = body_.bottom() + 30;
        for (std::size_t i = 0; i < result_.pages.size(); ++i) {
            const QString number = translated(Text::tr("Page %1 of %2", i + 1, result_.pages.size()));
            auto& lines = result_.pages[i].lines;
            lines.push_back({{body_.left(), baseline},
                             note_.elided(title, 0.7 * body_.width()),
                             note_.font(),
                             note_.colour()});
            lines.push_back(
                {{body_.right() - note_.widthOf(number), baseline}, number, note_.font(), note_.colour()});
        }
    }

    QColor ink_{0x1c2430};
    QColor accent_{0x1f5c99};
    Typeface title_{24, QFont::Bold, ink_};
    Typeface heading_{17, QFont::Bold, accent_};
    Typeface answer_{18, QFont::Bold, accent_};
    Typeface subheading_{15, QFont::Bold, accent_};
    Typeface text_{13, QFont::Normal, ink_};
    Typeface note_{11, QFont::Normal, QColor(0x55606e)};
    Typeface tableTitle_{12, QFont::Bold, ink_};
    Typeface cellHeading_{11, QFont::Bold, ink_};
    Typeface cell_{11, QFont::Normal, ink_};

    QRectF body_;
    std::stop_token stop_;
    Pages result_;
    double y_ = 0;
    double shrinking_ = 1;
    QString waitingHeading_;
    std::vector<PageColumn> columns_;
};

}  // namespace

void Page::paint(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& [box, colour] : fills) painter.fillRect(box, colour);
    for (const auto& [box, illustration] : illustrations) {
        painter.setFont({});
        illustration.paint(painter, box);
    }
    for (const Line& line : lines) {
        painter.setFont(line.font);
        painter.setPen(line.colour);
        painter.drawText(line.baseline, line.text);
    }
}

Pages paginate(const Report& report, QSizeF pageSize, const std::stop_token& stop) {
    return Paginator(pageSize, stop).run(report);
}

QSizeF pageSizeOf(const QPageSize& paper) {
    return paper.size(QPageSize::Inch) * unitsPerInch;
}

void printPages(const Pages& pages, QPagedPaintDevice& device, int first, int last,
                const std::stop_token& stop) {
    const auto failure = [] {
        return InputError(Text::tr("The printer, or the file to print to, did not take the pages."));
    };
    QPainter painter;
    if (!painter.begin(&device)) throw failure();
    const double scale = std::min(device.width() / pages.size.width(), device.height() / pages.size.height());
    for (int number = first; number <= std::min<qsizetype>(last, std::ssize(pages.pages)); ++number) {
        if (stop.stop_requested()) throw Cancelled();
        if (number > first && !device.newPage()) throw failure();
        painter.save();
        painter.scale(scale, scale);
        pages.pages[number - 1].paint(painter);
        painter.restore();
    }
    if (!painter.end()) throw failure();
}

}  // namespace flowrel
