#include "app/methods/lists_page.h"

#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTableView>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/number_input.h"
#include "app/formats/text/csv.h"

namespace flowrel {

ListsPage::ListsPage(Document& document, LiveAnalysis& live)
    : ResultPage(document, live), kind_(new QComboBox), level_(new QLineEdit), view_(new QTableView) {
    kind_->setObjectName("listKind");
    kind_->setAccessibleName(tr("What to list"));
    kind_->addItems({tr("Minimal cuts"), tr("Minimal paths"), tr("d-MCs: maximal, with flow ≤ d"),
                     tr("d-MPs: minimal, with flow ≥ d")});
    level_->setObjectName("listLevel");
    level_->setPlaceholderText(tr("by the demand"));
    level_->setToolTip(tr("Leave it empty for the vectors that just meet, or just miss, the demand"));
    level_->setEnabled(false);
    controls().addWidget(kind_);
    level_->setMaximumWidth(8 * fontMetrics().height());
    addControl(tr("Level d:"), level_);
    connect(kind_, &QComboBox::currentIndexChanged, this, [this](int kind) {
        level_->setEnabled(static_cast<analysis::ListKind>(kind) >= analysis::ListKind::UpperVectors);
        invalidate();
    });
    connect(level_, &QLineEdit::textChanged, this, [this] { invalidate(); });
    buildView();
    setStoppable();
    body().addWidget(view_);
}

void ListsPage::buildView() {
    view_->setAccessibleName(tr("Cuts, paths and vectors"));
    view_->setModel(&model_);
    view_->setSelectionBehavior(QAbstractItemView::SelectRows);
    view_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view_->setTabKeyNavigation(false);
    view_->setWordWrap(false);
    view_->installEventFilter(this);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    QHeaderView* header = view_->horizontalHeader();
    // To paint itself, a header asks its selection about every row.
    header->setSelectionModel(new QItemSelectionModel(&model_, header));
    header->setStretchLastSection(true);
    header->setResizeContentsPrecision(50);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setSortIndicator(ItemList::NumberColumn, Qt::AscendingOrder);
    view_->setSortingEnabled(true);
    connect(header, &QHeaderView::sortIndicatorChanged, this, &ListsPage::sortRows);
    connect(view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& row) {
                const QStringList captions{tr("The cut"), tr("The path"), tr("Below their highest state"),
                                           tr("Above their lowest state")};
                if (!row.isValid()) return;
                const std::vector<ComponentRef> components =
                    model_.items()->componentsIn(model_.itemAt(row.row()));
                document().setHighlight(components, captions[kind_->currentIndex()]);
                emit pointedAt(itemsOf(document().network(), components));
            });
    auto* copy = new QAction(tr("Copy"), view_);
    connect(copy, &QAction::triggered, this, &ListsPage::copyRows);
    view_->addAction(copy);
    view_->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void ListsPage::clear() {
    sorting_.cancel();
    if (view_->currentIndex().isValid()) document().setHighlight({});
    model_.show(std::make_shared<ItemList>());
}

void ListsPage::start() {
    const bool hasLevel = level_->isEnabled() && !level_->text().trimmed().isEmpty();
    const auto level = hasLevel ? std::optional(Capacity{parseAmount(level_->text())}) : std::nullopt;
    run([kind = static_cast<analysis::ListKind>(kind_->currentIndex()), level](
            const Network& network,
            const Options& options) { return ItemList::collect(network, kind, level, options); },
        [this](ItemList items) { showItems(std::move(items)); });
}

void ListsPage::showItems(ItemList items) {
    const QString count = QLocale().toString(items.size());
    QStringList lines{items.isComplete()
                          ? tr("Found: %1.").arg(count)
                          : tr("Only the first %1 are shown. The command line lists all.").arg(count)};
    if (items.impossible() > 0)
        lines << tr("Left out, since they can never occur: %1.")
                     .arg(QLocale().toString(static_cast<qulonglong>(items.impossible())));
    if (const auto level = items.head().level) lines << tr("The level is d = %1.").arg(capacityText(*level));
    if (items.holdsVectors()) {
        constexpr int namesShown = 16;
        QStringList names = items.names();
        if (names.size() > namesShown) names = names.first(namesShown) << "…";
        lines << tr("The capacities are those of %1.").arg(names.join("; "));
    }
    present(lines.join(u' '), items.head().warnings);
    model_.show(std::make_shared<ItemList>(std::move(items)));
    for (int column = 0; column < ItemList::TextColumn; ++column) view_->resizeColumnToContents(column);
    view_->setColumnWidth(ItemList::NumberColumn, std::max(view_->columnWidth(ItemList::NumberColumn),
                                                           fontMetrics().horizontalAdvance(count) + 12));
    sortRows();
}

void ListsPage::sortRows() {
    const QHeaderView* header = view_->horizontalHeader();
    sorting_.start(
        [items = model_.items(), column = header->sortIndicatorSection(),
         order = header->sortIndicatorOrder()](const JobControl&) { return items->sorted(column, order); },
        [this](std::vector<int> order) { model_.show(model_.items(), std::move(order)); });
}

void ListsPage::copyRows() {
    std::vector<int> chosen;
    for (const QItemSelectionRange& range : view_->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) chosen.push_back(model_.itemAt(row));
    }
    copying_.start(
        [items = model_.items(), chosen](const JobControl&) {
            QStringList cells;
            for (int column = 0; column < ItemList::ColumnCount; ++column) cells << items->heading(column);
            QString text = csvLine(cells, u'\t');
            for (const int item : chosen) {
                for (int column = 0; column < ItemList::ColumnCount; ++column)
                    cells[column] = items->text(item, column);
                text += csvLine(cells, u'\t');
            }
            return text;
        },
        [](const QString& text) { QGuiApplication::clipboard()->setText(text); });
}

bool ListsPage::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    // These keys act on the list, not on the canvas, while it has the focus.
    if (!key->matches(QKeySequence::Copy) && !key->matches(QKeySequence::SelectAll)) {
        return ResultPage::eventFilter(watched, event);
    }
    if (event->type() == QEvent::KeyPress) key->matches(QKeySequence::Copy) ? copyRows() : view_->selectAll();
    event->accept();
    return true;
}

void ListsPage::hideEvent(QHideEvent* event) {
    if (view_->currentIndex().isValid() && !event->spontaneous()) {
        view_->selectionModel()->clear();
        document().setHighlight({});
    }
    // A long list takes much memory, which only someone who looks at it should pay.
    if (isBusy() && !event->spontaneous()) invalidate();
}

}  // namespace flowrel
