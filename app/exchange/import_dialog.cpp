#include "app/exchange/import_dialog.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QTabWidget>
#include <span>

#include "app/canvas/canvas.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/edits.h"
#include "app/document/number_input.h"
#include "app/exchange/column_chooser.h"
#include "app/exchange/import_choices.h"
#include "app/formats/io/notes.h"
#include "app/formats/raw/fields.h"
#include "app/widgets/job_bar.h"
#include "app/widgets/labels.h"
#include "app/widgets/table.h"
#include "app/widgets/theme.h"
#include "engine/model/components.h"

namespace flowrel {

ImportDialog::ImportDialog(ImportSource source, QWidget* parent)
    : QDialog(parent),
      source_(std::move(source)),
      choices_(new ImportChoices(QFileInfo(source_.path).path())),
      tables_(new QTabWidget),
      outcome_(plainLabel()),
      notes_(new QListWidget) {
    setWindowTitle(source_.path.isEmpty() ? tr("Import from the clipboard")
                                          : tr("Import %1").arg(QFileInfo(source_.path).fileName()));
    const QStringList titles{tr("Arcs"), tr("Nodes"), tr("Supplies"), tr("Demands"), tr("Traffic")};
    for (const Part part : allParts) {
        choosers_[part] = new ColumnChooser(part);
        const int tab = tables_->addTab(choosers_[part], titles[static_cast<int>(part)]);
        tables_->setTabVisible(tab, part == Part::Arcs);
        connect(choosers_[part], &ColumnChooser::changed, this, &ImportDialog::invalidate);
    }
    map_ = new Canvas(mapDocument_);
    map_->setReadOnly(true);
    map_->setAccessibleName(tr("Map"));
    tables_->setTabVisible(tables_->addTab(map_, tr("Map")), false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    import_ = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    import_->setObjectName("import");

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(tables_);
    splitter->addWidget(makeOutcome());
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({390, 250});
    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(14);
    auto* side = new QScrollArea;
    side->setWidget(choices_);
    side->setWidgetResizable(true);
    side->setFrameShape(QFrame::NoFrame);
    side->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    side->setFixedWidth(choices_->widestWidth() + style()->pixelMetric(QStyle::PM_ScrollBarExtent));
    layout->addWidget(side, 0, 0);
    layout->addWidget(splitter, 0, 1);
    layout->addWidget(new JobBar(job_), 1, 0);
    layout->addWidget(buttons, 1, 1);
    layout->setColumnStretch(1, 1);
    resize(1160, 690);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    import_->setDefault(true);
    choices_->findChild<QWidget*>("availability")->setFocus();

    delay_.setSingleShot(true);
    delay_.setInterval(150);
    connect(&delay_, &QTimer::timeout, this, &ImportDialog::read);
    connect(choices_, &ImportChoices::changed, this, &ImportDialog::invalidate);
    connect(&job_, &Job::failed, this, [this](const QString& reason) { showOutcome({}, reason); });
    connect(&job_, &Job::cancelled, this, [this] { showOutcome({}, tr("The reading was cancelled.")); });
    invalidate();
}

QWidget* ImportDialog::makeOutcome() {
    const auto states = [this](int a) -> TableCell {
        const Arc& arc = network_.arcs[a];
        if (!arc.states.empty()) return {statesText(arc.states)};
        return {arc.rating ? tr("none; rated %1").arg(capacityText(*arc.rating, network_.unit)) : tr("none")};
    };
    const auto nameOf = [this](const NodeId& id) {
        const Node* node = findNode(network_, id);
        return toQt(node ? displayName(*node) : id.value);
    };
    arcs_ = new Table(
        tr("Arcs as they are read"), [this] { return network_.arcs.size(); },
        {{tr("Name"),
          [this](int a) {
              return TableCell{isMadeUp(network_.arcs[a].id) ? QString() : toQt(network_.arcs[a].id)};
          }},
         {tr("Ends"),
          [this, nameOf](int a) {
              const Arc& arc = network_.arcs[a];
              return TableCell{nameOf(arc.from) + (arc.undirected ? " – " : " → ") + nameOf(arc.to)};
          }},
         {tr("Capacity: probability"), states}});
    arcs_->setSortingEnabled(false);
    outcome_->setObjectName("outcome");
    QFont bold;
    bold.setBold(true);
    outcome_->setFont(bold);
    notes_->setAccessibleName(tr("Account of the import"));
    notes_->setWordWrap(true);
    notes_->setTextElideMode(Qt::ElideNone);
    notes_->setSpacing(1);
    notes_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    notes_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);

    auto* widget = new QWidget;
    auto* layout = new QGridLayout(widget);
    layout->setContentsMargins(0, 4, 0, 0);
    answers_ = new QHBoxLayout;
    layout->addWidget(outcome_, 0, 0, 1, 2);
    layout->addLayout(answers_, 1, 0, 1, 2, Qt::AlignLeft);
    layout->addWidget(new QLabel(arcs_->accessibleName()), 2, 0);
    layout->addWidget(new QLabel(notes_->accessibleName()), 2, 1);
    layout->addWidget(arcs_, 3, 0);
    layout->addWidget(notes_, 3, 1);
    layout->setRowStretch(3, 1);
    return widget;
}

void ImportDialog::invalidate() {
    job_.cancel();
    showOutcome({}, tr("Reading…"));
    outcome_->setPalette({});
    delay_.start();
}

void ImportDialog::read() {
    try {
        ImportOptions options = choices_->options();
        for (const auto& [part, chooser] : choosers_) {
            if (!chooser->choices().empty()) options.columns[part] = chooser->choices();
        }
        job_.start([source = source_, options](const JobControl&) { return previewImport(source, options); },
                   [this](ImportPreview preview) { showPreview(std::move(preview)); });
    } catch (const InputError& error) {
        showOutcome({}, translated(error.message()));
    }
}

void ImportDialog::showPreview(ImportPreview preview) {
    choices_->adaptTo(preview);
    QString text = withoutFlagHints(preview.error);
    if (preview.imported) {
        const Network& network = preview.imported->network;
        const auto count = [](const auto& items) {
            return QLocale().toString(static_cast<qulonglong>(items.size()));
        };
        text = tr("Read as %1. Nodes: %2. Arcs: %3. Sources: %4. Sinks: %5.")
                   .arg(preview.format, count(network.nodes), count(network.arcs), count(network.sources),
                        count(network.sinks));
        const auto bare =
            std::ranges::count_if(network.arcs, [](const Arc& arc) { return arc.states.empty(); });
        if (bare > 0)
            text += u'\n' + tr("Arcs with no states yet: %1. Give defaults on the left, or states later.")
                                .arg(QLocale().toString(static_cast<qlonglong>(bare)));
    }
    showOutcome(std::move(preview.imported), text);
    offerAnswers(preview.answers);
    if (preview.format.isEmpty()) return;
    for (const auto& [part, chooser] : choosers_) {
        tables_->setTabVisible(tables_->indexOf(chooser),
                               part == Part::Arcs || preview.tables.contains(part));
        chooser->showTable(std::move(preview.tables[part]));
    }
    if (!network_.geography) return;
    mapDocument_.reset(network_);
    if (tables_->isTabVisible(tables_->indexOf(map_))) return;
    tables_->setTabVisible(tables_->indexOf(map_), true);
    if (preview.hasLayers || preview.isWaterModel) tables_->setCurrentWidget(map_);
}

void ImportDialog::offerAnswers(const std::vector<Question::Answer>& answers) {
    while (const std::unique_ptr<QLayoutItem> old{answers_->takeAt(0)}) {
        old->widget()->hide();
        old->widget()->deleteLater();
    }
    constexpr std::size_t most = 6;
    for (const Question::Answer& answer : std::span(answers).first(std::min(most, answers.size()))) {
        QPushButton* button =
            pushButton(withoutMnemonics(translated(answer.title)), this, [this, settles = answer.settles] {
                choices_->take(settles);
                for (const auto& [part, columns] : settles.columns) choosers_[part]->take(columns);
                invalidate();
            });
        button->setAutoDefault(false);
        answers_->addWidget(button);
    }
}

void ImportDialog::showAccount(const Imported& imported) {
    std::optional<NoteKind> kind;
    for (const Note& note : imported.account) {
        if (std::exchange(kind, note.kind) != note.kind) {
            auto* heading = new QListWidgetItem(translated(titleOf(note.kind)), notes_);
            heading->setFont(outcome_->font());
        }
        notes_->addItem(accountText(note.sentence));
    }
}

void ImportDialog::showOutcome(std::optional<Imported> imported, const QString& text) {
    import_->setEnabled(imported.has_value());
    outcome_->setText(text);
    QPalette colours;
    if (!imported) colours.setColor(QPalette::WindowText, Colours::of(palette()).error);
    outcome_->setPalette(colours);
    notes_->clear();
    offerAnswers({});
    if (imported) showAccount(*imported);
    network_ = imported ? std::move(imported->network) : Network();
    arcs_->refresh();
}

}  // namespace flowrel
