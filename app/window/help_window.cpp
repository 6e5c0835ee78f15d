#include "app/window/help_window.h"

#include <QDesktopServices>
#include <QDir>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QTextBrowser>
#include <QTextTable>

namespace flowrel {
namespace {

/// Fits the pictures to the page.
class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource) return QTextBrowser::loadResource(type, name);
        QImage image(":/docs/images/" + name.fileName());
        const int widest = qRound(680 * devicePixelRatio());
        if (image.width() > widest) image = image.scaledToWidth(widest, Qt::SmoothTransformation);
        image.setDevicePixelRatio(std::max(1.0, image.width() / 680.0));
        return image;
    }

    /// Markdown gives tables no padding.
    void showPage(const QString& name) {
        setSource("qrc:/docs/" + name, QTextDocument::MarkdownResource);
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            auto* table = qobject_cast<QTextTable*>(frame);
            if (!table) continue;
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setCellSpacing(0);
            format.setBorderCollapse(true);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(palette().mid());
            format.setTopMargin(6);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    }
};

QString headingOf(const QString& path) {
    QFile page(path);
    return page.open(QFile::ReadOnly) ? QString::fromUtf8(page.readLine()).remove(u'#').remove(u'`').trimmed()
                                      : path;
}

}  // namespace

HelpWindow::HelpWindow(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Manual"));
    resize(980, 660);
    auto* pages = new QListWidget;
    pages->setAccessibleName(tr("Pages of the manual"));
    pages->setFixedWidth(220);
    pages->setWordWrap(true);
    pages->setSpacing(2);
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Find in this page"));
    search->setAccessibleName(search->placeholderText());
    auto* browser = new ManualBrowser;
    browser->setAccessibleName(windowTitle());
    browser->setOpenLinks(false);
    browser->document()->setDocumentMargin(14);
    auto* layout = new QGridLayout(this);
    layout->addWidget(pages, 0, 0, 2, 1);
    layout->addWidget(search, 0, 1);
    layout->addWidget(browser, 1, 1);

    QStringList names = QDir(":/docs").entryList({"*.md"});
    if (names.removeOne("guide.md")) names.prepend("guide.md");
    for (const QString& name : names) pages->addItem(headingOf(":/docs/" + name));
    connect(pages, &QListWidget::currentRowChanged, this, [browser, names](int row) {
        if (row >= 0) browser->showPage(names[row]);
    });
    connect(browser, &QTextBrowser::anchorClicked, this, [pages, names](const QUrl& link) {
        if (link.scheme().startsWith("http")) {
            QDesktopServices::openUrl(link);
        } else if (names.contains(link.fileName())) {
            pages->setCurrentRow(static_cast<int>(names.indexOf(link.fileName())));
        }
    });
    connect(search, &QLineEdit::returnPressed, this, [browser, search] {
        if (browser->find(search->text())) return;
        browser->moveCursor(QTextCursor::Start);
        browser->find(search->text());
    });
    pages->setCurrentRow(0);
}

void HelpWindow::showAbout(QWidget* parent) {
    QMessageBox::about(parent, tr("About Flowrel"),
                       tr("Flowrel %1\n\nHow likely is a network to carry its demand, when each link's "
                          "capacity is random?\n\n"
                          "This is free software under the GNU General Public Licence, version 3, and comes "
                          "with no warranty. "
                          "It is built with Qt %2, and lays out networks with Graphviz.")
                           .arg(FLOWREL_VERSION, qVersion()));
}

}  // namespace flowrel
