#include "app/exchange/profile_dialog.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableWidget>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/meaning/build_network.h"
#include "app/formats/series/followers.h"
#include "app/widgets/job_bar.h"
#include "app/widgets/labels.h"

namespace flowrel {
namespace {

constexpr int followerColumn = 3;

/// Shows Followers' names in the user's words, and offers the usual ones.
class FollowerDelegate : public QStyledItemDelegate {
public:
    FollowerDelegate(QStringList names, QObject* parent)
        : QStyledItemDelegate(parent), names_(std::move(names)) {}

    [[nodiscard]] QString displayText(const QVariant& value, const QLocale& /*locale*/) const override {
        const QString name = value.toString();
        if (name.isEmpty()) return ProfileDialog::tr("Nothing (click to choose)");
        if (name == Followers::allSinks) return ProfileDialog::tr("All other demands");
        const std::map<QString, QString> kinds{{"source", ProfileDialog::tr("Source %1")},
                                               {"sink", ProfileDialog::tr("Sink %1")},
                                               {"region", ProfileDialog::tr("The sinks of region %1")},
                                               {"arc", ProfileDialog::tr("Arc %1")},
                                               {"node", ProfileDialog::tr("Node %1")},
                                               {"traffic", ProfileDialog::tr("Traffic %1")}};
        return kinds.at(name.section(u':', 0, 0)).arg(name.section(u':', 1));
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        auto* box = new QComboBox(parent);
        box->addItem(ProfileDialog::tr("Nothing"), QString());
        for (const QString& name : names_) box->addItem(displayText(name, {}), name);
        if (box->findData(index.data()) < 0) box->addItem(displayText(index.data(), {}), index.data());
        connect(box, &QComboBox::activated, this,
                [this, box] { emit const_cast<FollowerDelegate*>(this)->commitData(box); });
        return box;
    }
    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        auto* box = static_cast<QComboBox*>(editor);
        box->setCurrentIndex(box->findData(index.data()));
    }
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        model->setData(index, static_cast<QComboBox*>(editor)->currentData());
    }

private:
    QStringList names_;
};

}  // namespace

ProfileDialog::ProfileDialog(std::shared_ptr<const Network> network, QStringList paths, QWidget* parent)
    : QDialog(parent),
      network_(std::move(network)),
      paths_(std::move(paths)),
      columns_(new QTableWidget(0, followerColumn + 1)),
      values_(new QComboBox),
      mark_(new QComboBox),
      step_(new QDoubleSpinBox),
      account_(new QPlainTextEdit) {
    setWindowTitle(tr("Import profiles"));
    columns_->setObjectName("seriesColumns");
    columns_->setAccessibleName(tr("The series"));
    columns_->setHorizontalHeaderLabels({tr("Series"), tr("Steps"), tr("Highest value"), tr("Followed by")});
    columns_->horizontalHeader()->setStretchLastSection(true);
    columns_->verticalHeader()->hide();
    columns_->setEditTriggers(QAbstractItemView::AllEditTriggers);
    account_->setObjectName("profileAccount");
    account_->setAccessibleName(tr("What was read"));
    account_->setReadOnly(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("acceptProfiles");
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(new JobBar(job_));
    bottom->addWidget(buttons, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(columns_, 3);
    layout->addLayout(makeChoices());
    layout->addWidget(account_, 2);
    layout->addLayout(bottom);
    resize(820, 560);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(columns_, &QTableWidget::cellChanged, this, &ProfileDialog::apply);
    connect(&job_, &Job::started, this, [this] { accept_->setEnabled(false); });
    connect(&job_, &Job::failed, this,
            [this](const QString& reason) { showOutcome(withoutFlagHints(reason), false); });
    connect(&job_, &Job::cancelled, this,
            [this] { showOutcome(tr("Cancelled. Change a choice to start again."), false); });
    read();
}

QLayout* ProfileDialog::makeChoices() {
    values_->addItems({tr("As they seem"), tr("Amounts, such as MW"), tr("Factors")});
    mark_->addItems({tr("As it seems"), tr("Point"), tr("Comma")});
    step_->setRange(0.01, 8760);
    step_->setDecimals(4);
    step_->setValue(network_->stepHours.value_or(1));
    step_->setKeyboardTracking(false);
    auto* row = new QHBoxLayout;
    for (const auto& [title, field] : std::initializer_list<std::pair<QString, QWidget*>>{
             {tr("The values are"), values_}, {tr("Decimal mark"), mark_}, {tr("Hours in a step"), step_}}) {
        auto* label = new QLabel(title);
        label->setBuddy(field);
        row->addWidget(label);
        row->addWidget(field);
        row->addStretch();
    }
    connect(values_, &QComboBox::currentIndexChanged, this, &ProfileDialog::apply);
    connect(step_, &QDoubleSpinBox::valueChanged, this, &ProfileDialog::apply);
    connect(mark_, &QComboBox::currentIndexChanged, this, &ProfileDialog::read);
    return row;
}

void ProfileDialog::read() {
    ImportOptions options;
    if (mark_->currentIndex() > 0) options.decimalMark = mark_->currentIndex() == 1 ? u'.' : u',';
    read_.reset();
    job_.start(
        [options, paths = paths_, network = network_](const JobControl& control) {
            Read read;
            for (const QString& path : paths) {
                if (control.stopToken().stop_requested()) throw Cancelled();
                InputFile file(readBytes(path), path, options, read.notes);
                std::ranges::move(readSeries(file, read.notes), std::back_inserter(read.tables));
            }
            Network copy = *network;
            read.followers = likelyFollowers(copy, read.tables);
            read.names = Followers(copy).usualNames();
            return read;
        },
        [this](Read read) {
            read_ = std::make_shared<const Read>(std::move(read));
            showColumns();
            apply();
        });
}

void ProfileDialog::showColumns() {
    const QSignalBlocker blocker(columns_);
    const QSignalBlocker stepBlocker(step_);
    columns_->setRowCount(0);
    columns_->setItemDelegateForColumn(followerColumn, new FollowerDelegate(read_->names, columns_));
    for (const SeriesTable& table : read_->tables) {
        if (table.stepHours) {
            step_->setValue(*table.stepHours);
            step_->setEnabled(false);
        }
        for (const SeriesColumn& series : table.columns) {
            const QStringList cells{series.name, numberText(static_cast<double>(series.values.size()), 12),
                                    numberText(std::ranges::max(series.values)) + u' ' + series.unit,
                                    read_->followers.at(series.name)};
            columns_->insertRow(columns_->rowCount());
            for (int column = 0; column < cells.size(); ++column) {
                auto* item = new QTableWidgetItem(cells[column]);
                if (column != followerColumn) item->setFlags(Qt::ItemIsEnabled);
                columns_->setItem(columns_->rowCount() - 1, column, item);
            }
        }
    }
    for (int column = 0; column < followerColumn; ++column) columns_->resizeColumnToContents(column);
}

void ProfileDialog::apply() {
    if (!read_) return;
    ProfileChoices choices;
    if (values_->currentIndex() > 0) choices.areAmounts = values_->currentIndex() == 1;
    if (step_->isEnabled()) choices.stepHours = step_->value();
    for (int row = 0; row < columns_->rowCount(); ++row)
        choices.followers[columns_->item(row, 0)->text()] = columns_->item(row, followerColumn)->text();
    job_.start(
        [choices, read = read_, network = network_](const JobControl&) {
            std::pair outcome(*network, read->notes);
            addProfiles(outcome.first, read->tables, choices, outcome.second);
            keepAccount(outcome.first, outcome.second.account());
            return outcome;
        },
        [this](std::pair<Network, Notes> outcome) {
            result_ = std::move(outcome.first);
            QStringList lines;
            for (const Note& note : outcome.second.account()) lines << accountText(note.sentence);
            showOutcome(lines.join(u'\n'), true);
        });
}

void ProfileDialog::showOutcome(const QString& text, bool isSound) {
    account_->setPlainText(text);
    accept_->setEnabled(isSound);
    if (isSound) accept_->setDefault(true);
}

}  // namespace flowrel
