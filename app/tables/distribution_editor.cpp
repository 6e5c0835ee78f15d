#include "app/tables/distribution_editor.h"

#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QInputDialog>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableWidget>
#include <cmath>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/link_types.h"
#include "app/document/number_input.h"
#include "app/document/outage_data.h"
#include "app/tables/state_bars.h"
#include "app/widgets/labels.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

/// Hands each new cell editor to a function.
class WatchingDelegate : public QStyledItemDelegate {
public:
    WatchingDelegate(std::function<void(QLineEdit*)> watch, QObject* parent)
        : QStyledItemDelegate(parent), watch_(std::move(watch)) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*index*/) const override {
        auto* field = new QLineEdit(parent);
        field->setFrame(false);
        watch_(field);
        return field;
    }

private:
    std::function<void(QLineEdit*)> watch_;
};

bool clipboardHoldsCells() {
    const QString text = QApplication::clipboard()->text().trimmed();
    return text.contains(u'\t') || text.contains(u'\n') || text.contains(u':');
}

}  // namespace

DistributionEditor::DistributionEditor(QWidget* parent)
    : QWidget(parent),
      table_(new QTableWidget(1, 2)),
      bars_(new StateBars),
      summary_(plainLabel()),
      complaint_(plainLabel()),
      normalise_(pushButton(tr("Normalise"), this, [this] { normalise(); })) {
    table_->setObjectName("states");
    table_->setAccessibleName(tr("Capacities and their probabilities"));
    table_->setStatusTip(
        tr("Type in the last row to add a state, press Delete to remove one, or paste cells from a "
           "spreadsheet."));
    table_->setHorizontalHeaderLabels({tr("Capacity"), tr("Probability")});
    table_->horizontalHeader()->setMinimumSectionSize(4 * fontMetrics().height());
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Stretch);
    table_->horizontalHeader()->setHighlightSections(false);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    table_->setTabKeyNavigation(false);
    table_->installEventFilter(this);
    fillSpareHeight(table_, 7);
    auto* delegate = new WatchingDelegate(
        [this](QLineEdit* field) {
            connect(field, &QLineEdit::textEdited, this, &DistributionEditor::preview);
            field->installEventFilter(this);
        },
        this);
    table_->setItemDelegate(delegate);
    connect(delegate, &QAbstractItemDelegate::closeEditor, this, [this] { showSummary(states_); });
    connect(table_, &QTableWidget::cellChanged, this, [this](int row, int column) {
        apply([&] { return withCell(row, column, table_->item(row, column)->text().trimmed()); });
    });

    summary_->setObjectName("summary");
    complaint_->setObjectName("complaint");
    normalise_->setObjectName("normalise");

    auto* templates = pushButton(tr("Template…"), this, [this] { chooseTemplate(); });
    templates->setObjectName("template");
    templates->setToolTip(
        tr("From an availability, repair times, outage rates, parallel units or derated states"));
    auto* types = new QPushButton(tr("Link types"));
    auto* menu = new QMenu(types);
    menu->setObjectName("linkTypes");
    types->setMenu(menu);
    types->setAutoDefault(false);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillTypesMenu(*menu); });

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(templates, 0, 0);
    layout->addWidget(types, 0, 1);
    int row = 1;
    for (QWidget* part : std::initializer_list<QWidget*>{table_, bars_, summary_, complaint_, normalise_}) {
        layout->addWidget(part, row++, 0, 1, 2);
    }
    setFocusProxy(table_);
    setStates({}, {});
}

Capacity DistributionEditor::top() const {
    return inShares_ ? Capacity{1} : rating_.value_or(Capacity{1});
}

void DistributionEditor::setSubject(std::optional<Capacity> rating, bool isSeveral, bool inShares) {
    inShares_ = inShares;
    table_->setHorizontalHeaderLabels({inShares ? tr("Of its rating") : tr("Capacity"), tr("Probability")});
    rating_ = rating;
    isSeveral_ = isSeveral;
}

void DistributionEditor::finishTyping() {
    if (table_->isAncestorOf(QApplication::focusWidget())) table_->setFocus();
}

void DistributionEditor::setStates(Distribution states, std::string unit) {
    states_ = std::move(states);
    unit_ = std::move(unit);
    const QSignalBlocker blocker(table_);
    const int count = static_cast<int>(states_.size());
    table_->setRowCount(count + 1);
    for (int row = 0; row <= count; ++row) {
        for (int column = 0; column < 2; ++column) {
            if (!table_->item(row, column)) table_->setItem(row, column, new QTableWidgetItem);
        }
        const Capacity capacity = row < count ? states_[row].capacity : Capacity();
        const QString text = inShares_ ? exactText(100 * capacity.value) + u'%' : capacityText(capacity);
        table_->item(row, 0)->setText(row < count ? text : QString());
        table_->item(row, 1)->setText(row < count ? exactText(states_[row].probability) : QString());
    }
    showText(complaint_, {});
    showSummary(states_);
}

Distribution DistributionEditor::withCell(int row, int column, const QString& text) const {
    Distribution states = states_;
    const bool isNew = row >= std::ssize(states);
    if (text.isEmpty() && (isNew || column == 0)) {
        if (!isNew) states.erase(states.begin() + row);
        return states;
    }
    // A probability typed by itself is that of the rating, and the next that of an outage.
    const bool hasOutage = std::ranges::count(states, Capacity{0}, &State::capacity) > 0;
    if (isNew) states.push_back({states.empty() || hasOutage ? top() : Capacity{0}, 0});
    State& state = isNew ? states.back() : states[row];
    if (column == 0) {
        state.capacity =
            inShares_ && text.endsWith(u'%') ? Capacity{parseProbability(text)} : parseCapacity(text);
    } else {
        state.probability = text.isEmpty() ? 0 : parseProbability(text);
    }
    return states;
}

void DistributionEditor::preview(const QString& typed) {
    try {
        showSummary(withCell(table_->currentRow(), table_->currentColumn(), typed.trimmed()));
    } catch (const InputError&) {
        // Half of a number, such as "1e-": the last figures stay until it is whole.
    }
}

void DistributionEditor::showSummary(const Distribution& states) {
    const Probability sum = totalProbability(states);
    const bool isOff = std::abs(sum - 1) > quietSumTolerance;
    bars_->setStates(inShares_ ? rescaled(states, {1}, {100}) : states);
    bars_->setVisible(!states.empty());
    normalise_->setVisible(isOff && sum > 0);
    const bool isLone = states.size() == 1;
    normalise_->setText(isLone ? tr("Add the missing state") : tr("Normalise"));
    normalise_->setToolTip(isLone ? QString() : tr("Scale the probabilities so that they sum to 1"));
    if (states.empty()) {
        summary_->setText(
            tr("Type a capacity and its probability in each row, paste them, or use a template."));
        return;
    }
    const Capacity mean = sum > 0 ? meanCapacity(states) : Capacity{};
    const QString amount = inShares_ ? numberText(100 * mean.value) + u'%'
                                     : (numberText(mean.value) + u' ' + toQt(unit_)).trimmed();
    const QString meanText = mean.isUnlimited() ? capacityText(mean) : amount;
    summary_->setText((isOff ? tr("Mean %1. Sum %2, which should be 1.") : tr("Mean %1. Sum %2."))
                          .arg(meanText, numberText(sum, 10)));
}

void DistributionEditor::apply(const std::function<Distribution()>& make) {
    try {
        Distribution made = make();
        if (inShares_ &&
            std::ranges::any_of(made, [](const State& state) { return state.capacity.value > 1; })) {
            throw InputError(
                Text::tr("Their ratings differ, so give shares of each one's own, from 0% to 100%. For the "
                         "same capacity, first give them the same rating."));
        }
        setStates(made, unit_);
        emit edited([made = std::move(made), inShares = inShares_](std::optional<Capacity> own) {
            if (!inShares) return made;
            return own ? rescaled(made, {1}, *own) : Distribution();
        });
    } catch (const InputError& error) {
        setStates(states_, unit_);
        showText(complaint_, translated(error.message()));
    }
}

void DistributionEditor::paste() {
    const QString text = QApplication::clipboard()->text();
    if (text.trimmed().isEmpty()) return;
    apply([&] {
        const int row = std::max(0, table_->currentRow());
        const int column = std::max(0, table_->currentColumn());
        if (!clipboardHoldsCells()) return withCell(row, column, text.trimmed());
        if (text.contains(u'\t') || text.contains(u':') || text.contains(u';') || text.contains(u' '))
            return parseDistribution(text);
        // One column of a spreadsheet fills downwards from the current cell.
        const Distribution before = states_;
        try {
            int next = row;
            for (const QString& line : text.simplified().split(u' '))
                states_ = withCell(next++, column, line);
        } catch (const InputError&) {
            states_ = before;
            throw;
        }
        return states_;
    });
}

void DistributionEditor::removeSelectedRows() {
    apply([this] {
        Distribution kept;
        for (int row = 0; row < std::ssize(states_); ++row) {
            if (!table_->selectionModel()->rowIntersectsSelection(row)) kept.push_back(states_[row]);
        }
        return kept;
    });
}

void DistributionEditor::normalise() {
    apply([this] {
        Distribution states = states_;
        // Scaling a lone state would make it certain.
        if (states.size() == 1) {
            states.push_back(
                {states[0].capacity.value > 0 ? Capacity{0} : top(), complement(states[0].probability)});
            return states;
        }
        for (State& state : states) state.probability /= totalProbability(states_);
        return states;
    });
}

void DistributionEditor::chooseTemplate() {
    const Capacity highest = highestCapacity(states_);
    TemplateDialog dialog(rating_.value_or(highest.value > 0 ? highest : Capacity{1}), unit_, isSeveral_,
                          this);
    if (dialog.exec() != QDialog::Accepted) return;
    if (!inShares_) setStates(dialog.maker()(rating_), unit_);
    emit edited(dialog.maker(), dialog.repairHours());
}

void DistributionEditor::fillTypesMenu(QMenu& menu) {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>());
    const LinkTypes types = savedLinkTypes();
    for (const QString& name : types.keys()) {
        menu.addAction(withoutMnemonics(name), this, [this, states = types[name]] {
            if (!inShares_) setStates(states, unit_);
            emit edited([states](std::optional<Capacity>) { return states; });
        });
    }
    menu.addSeparator();
    QAction* save = menu.addAction(tr("Save as a link type…"), this, [this] {
        const QString name =
            QInputDialog::getText(this, tr("Save link type"), tr("Name of the link type:")).trimmed();
        if (name.isEmpty()) return;
        LinkTypes all = savedLinkTypes();
        all[name] = states_;
        saveLinkTypes(all);
        rememberUsedStates(states_);
    });
    save->setEnabled(!inShares_ && !states_.empty() && !faultOf(states_));
    QMenu* forget = menu.addMenu(tr("Forget a link type"));
    forget->setEnabled(!types.empty());
    for (const QString& name : types.keys()) {
        forget->addAction(withoutMnemonics(name), this, [name] {
            LinkTypes all = savedLinkTypes();
            all.remove(name);
            saveLinkTypes(all);
        });
    }
}

bool DistributionEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const bool inTable = watched == table_;
    const bool pastes = key->matches(QKeySequence::Paste) && (inTable || clipboardHoldsCells());
    const bool deletes = inTable && key->matches(QKeySequence::Delete);
    const bool copies = inTable && key->matches(QKeySequence::Copy);
    const bool isTheTables = inTable && (key->key() == Qt::Key_F2 || key->matches(QKeySequence::SelectAll) ||
                                         key->matches(QKeySequence::Cut));
    if (event->type() == QEvent::ShortcutOverride) {
        if (pastes || deletes || copies || isTheTables) event->accept();
        return false;
    }
    if (pastes) {
        finishTyping();
        paste();
    }
    if (deletes) removeSelectedRows();
    if (copies)
        QApplication::clipboard()->setText(statesText(states_).replace(": ", "\t").replace("; ", "\n"));
    return pastes || deletes || copies;
}

std::optional<Distribution> askDistribution(QWidget* parent, const Distribution& states,
                                            const std::string& unit) {
    QDialog dialog(parent);
    dialog.setWindowTitle(DistributionEditor::tr("Distribution"));
    auto* editor = new DistributionEditor;
    editor->setStates(states, unit);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(editor);
    layout->addWidget(buttons);
    dialog.resize(300, 420);
    if (dialog.exec() != QDialog::Accepted) return {};
    return editor->states();
}

}  // namespace flowrel
