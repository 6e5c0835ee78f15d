#include "app/window/start_page.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>

#include "app/canvas/network_painter.h"
#include "app/widgets/labels.h"
#include "app/window/examples.h"
#include "app/window/file_controller.h"

namespace flowrel {
namespace {

constexpr QSize pictureSize(200, 112);

QIcon pictureOf(const Network& network) {
    constexpr double fineness = 2;
    QPixmap picture(pictureSize * fineness);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.setPen(Colours::light().grid);
    painter.drawRect(picture.rect().adjusted(0, 0, -1, -1));
    if (network.system) {
        painter.setPen(Colours::light().faintInk);
        painter.scale(fineness, fineness);
        painter.drawText(QRect({}, pictureSize), Qt::AlignCenter, "( x₁, x₂, … )");
    } else {
        Scene scene(network);
        scene.showLabels(network, {.labels = Looks::Labels::None});
        scene.hasLegend = false;
        paintWholeScene(painter, picture.rect().adjusted(-40, -10, 40, 26), scene);
    }
    painter.end();
    return picture;
}

}  // namespace

StartPage::StartPage(FileController& files, const QList<QAction*>& actions)
    : recent_(new QListWidget), examples_(new QListWidget) {
    setObjectName("startPage");
    auto* ways = new QVBoxLayout;
    ways->addWidget(headingLabel("Flowrel", 2));
    ways->addWidget(faintLabel(tr("How likely is your network to carry its demand?")));
    ways->addSpacing(12);
    const QStringList titles{tr("Import your own file…"), tr("Open a Flowrel file…"), tr("Draw a network")};
    for (int i = 0; i < actions.size(); ++i) {
        QPushButton* button = pushButton(titles.at(i), this, [action = actions[i]] { action->trigger(); });
        button->setObjectName("start." + actions[i]->objectName());
        button->setMinimumHeight(2 * fontMetrics().height() + 4);
        ways->addWidget(button);
    }
    ways->addWidget(
        faintLabel(tr("Spreadsheets, CSV, GraphML, MATPOWER and more. You can also drop a file here.")));
    ways->addSpacing(12);
    recent_->setAccessibleName(tr("Recent files"));
    recent_->setTextElideMode(Qt::ElideMiddle);
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    recent_->setSpacing(3);
    ways->addWidget(headingLabel(recent_->accessibleName(), 1.2));
    ways->addWidget(recent_, 1);

    examples_->setAccessibleName(tr("Examples"));
    examples_->setViewMode(QListView::IconMode);
    examples_->setMovement(QListView::Static);
    examples_->setResizeMode(QListView::Adjust);
    examples_->setIconSize(pictureSize);
    examples_->setGridSize(pictureSize + QSize(22, 2 * fontMetrics().lineSpacing() + 8));
    examples_->setWordWrap(true);
    auto* gallery = new QVBoxLayout;
    gallery->addWidget(headingLabel(examples_->accessibleName(), 1.2));
    gallery->addWidget(examples_, 1);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(28, 20, 28, 16);
    layout->setSpacing(28);
    layout->addLayout(ways, 1);
    layout->addLayout(gallery, 3);
    for (QLayout* column : {ways, gallery}) column->setSpacing(6);

    const auto choose = [this, &files](const QListWidgetItem* item) {
        const QString name = item->data(Qt::UserRole).toString();
        if (!isVisible() || files.loading().isRunning()) return;
        item->listWidget() == recent_ ? files.open(name) : files.openExample(name);
    };
    for (const QListWidget* list : {recent_, examples_}) {
        connect(list, &QListWidget::itemClicked, this, choose);
        connect(list, &QListWidget::itemActivated, this, choose);
    }
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    recent_->clear();
    for (const QString& path : FileController::recentFiles()) {
        auto* item =
            new QListWidgetItem(QFileInfo(path).fileName() + u'\n' + QFileInfo(path).path(), recent_);
        item->setData(Qt::UserRole, path);
        item->setToolTip(plainToolTip(path));
    }
    if (recent_->count() == 0)
        (new QListWidgetItem(tr("No recent files"), recent_))->setFlags(Qt::NoItemFlags);
    if (examples_->count() > 0) return;
    for (const Example& example : Examples::all())
        (new QListWidgetItem(pictureOf(Examples::named(example.name)), example.title, examples_))
            ->setData(Qt::UserRole, example.name);
}

}  // namespace flowrel
