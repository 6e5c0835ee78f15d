#include "app/exchange/report_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <QSettings>
#include <climits>

#include "app/common/component_names.h"
#include "app/common/text.h"
#include "app/exchange/page_preview.h"
#include "app/exchange/saving.h"
#include "app/formats/maps/geojson.h"
#include "app/report/compose.h"
#include "app/report/report_files.h"
#include "app/widgets/job_bar.h"
#include "app/widgets/labels.h"
#include "app/widgets/parameter_field.h"

namespace flowrel {

ReportDialog::ReportDialog(ReportFacts facts, Purpose purpose, QWidget* parent)
    : QDialog(parent),
      facts_(std::move(facts)),
      paper_(new QComboBox),
      status_(plainLabel()),
      preview_(new PagePreview) {
    setWindowTitle(purpose == Purpose::Save ? tr("Export report") : tr("Print report"));
    status_->setObjectName("status");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    save_ = buttons->addButton(tr("&Save as…"), QDialogButtonBox::ActionRole);
    save_->setObjectName("saveReport");
    print_ = buttons->addButton(tr("&Print…"), QDialogButtonBox::ActionRole);
    print_->setObjectName("printReport");

    connect(save_, &QPushButton::clicked, this, &ReportDialog::save);
    connect(print_, &QPushButton::clicked, this, &ReportDialog::print);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(14);
    layout->addLayout(makeChoices(), 0, 0);
    layout->addWidget(preview_, 0, 1);
    layout->addWidget(buttons, 1, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setColumnMinimumWidth(0, 240);
    resize(1140, 700);
    for (QPushButton* button : findChildren<QPushButton*>()) button->setAutoDefault(false);
    (purpose == Purpose::Save ? save_ : print_)->setDefault(true);
    ticks_.at(reportSections().front().name)->setFocus();

    connect(&job_, &Job::failed, this, [this](const QString& reason, const Message& message) {
        showReport({}, {}, message.pattern.empty() ? reason : ComponentNames(*facts_.network).in(message));
    });
    connect(&job_, &Job::cancelled, this,
            [this] { showReport({}, {}, tr("Cancelled. Change a choice to start again.")); });
    gather();
}

QLayout* ReportDialog::makeChoices() {
    auto* form = new QFormLayout;
    form->setSpacing(4);
    form->addRow(new QLabel(tr("After the overview:")));
    for (const ReportSection& section : reportSections()) {
        if (!section.needsPins && !section.suits(*facts_.network)) continue;
        auto* tick = new QCheckBox(translated(section.title));
        const QString key = "report/" + section.name;
        tick->setObjectName(section.name);
        tick->setEnabled(section.suits(*facts_.network));
        tick->setChecked(tick->isEnabled() && QSettings().value(key, true).toBool());
        connect(tick, &QCheckBox::toggled, this, [this, key](bool isOn) {
            QSettings().setValue(key, isOn);
            gather();
        });
        form->addRow(tick);
        ticks_[section.name] = tick;
    }
    for (const ReportSection& section : reportSections()) {
        if (section.study != nullptr && ticks_.contains(section.name)) addParameters(section, *form);
    }

    for (const QPageSize::PageSizeId id : {QPageSize::A4, QPageSize::Letter})
        paper_->addItem(QPageSize::name(id), id);
    paper_->setCurrentIndex(QLocale::system().measurementSystem() == QLocale::ImperialUSSystem ? 1 : 0);
    connect(paper_, &QComboBox::activated, this, &ReportDialog::gather);
    form->addRow(tr("Paper:"), paper_);
    form->addRow(status_);
    form->addRow(new JobBar(job_));
    return form;
}

void ReportDialog::addParameters(const ReportSection& section, QFormLayout& form) {
    for (const studies::Parameter& parameter : section.study->parameters) {
        if (parameter.words.report.pattern.empty() || parameter.words.window.pattern.empty()) continue;
        auto* field = new ParameterField(parameter, toQt(std::string(parameter.name)), this);
        field->offerChoices(*facts_.network);

        form.addRow(tr("%1:").arg(translated(parameter.words.window)), field->widget());
        connect(field, &ParameterField::changed, this, [this, field, name = section.name] {
            StudyChapter& chapter = facts_.chapters[name] = {{}, facts_.chapters[name].parameters};
            try {
                field->addTo(chapter.parameters);
                gather();
            } catch (const InputError& error) {
                job_.cancel();
                showReport({}, {}, translated(error.message()));
            }
        });
    }
}

ReportSections ReportDialog::sections() const {
    ReportSections chosen;
    for (const auto& [section, tick] : ticks_) {
        if (tick->isChecked()) chosen.insert(section);
    }
    return chosen;
}

QPageSize ReportDialog::paper() const {
    return QPageSize(static_cast<QPageSize::PageSizeId>(paper_->currentData().toInt()));
}

void ReportDialog::gather() {
    job_.start(
        [facts = facts_, chosen = sections()](const JobControl& control) {
            ReportFacts watched = facts;
            watched.options = control.attach(facts.options);
            ReportFacts gathered = gatherFacts(std::move(watched), chosen);
            gathered.options = facts.options;
            return gathered;
        },
        [this](ReportFacts facts) {
            facts_ = std::move(facts);
            compose();
        });
    showReport({}, {}, tr("Computing…"));
}

void ReportDialog::compose() {
    job_.start(
        [facts = facts_, charts = recordCharts(facts_), chosen = sections(),
         size = pageSizeOf(paper())](const JobControl& control) {
            auto report = std::make_shared<const Report>(composeReport(facts, charts, chosen));
            return std::pair(report,
                             std::make_shared<const Pages>(paginate(*report, size, control.stopToken())));
        },
        [this](const auto& made) { showReport(made.first, made.second); });
}

void ReportDialog::showReport(std::shared_ptr<const Report> report, std::shared_ptr<const Pages> pages,
                              const QString& status) {
    report_ = std::move(report);
    pages_ = std::move(pages);
    status_->setText(status);
    preview_->showPages(pages_);
    save_->setEnabled(report_ != nullptr);
    print_->setEnabled(report_ != nullptr);
}

void ReportDialog::save() {
    std::vector<FileKind> kinds{
        {tr("PDF document"), "pdf"}, {tr("Web page"), "html"}, {tr("Excel workbook"), "xlsx"}};
    for (const FileKind& kind : delimitedKinds()) {
        if (kind.suffix == "csv") kinds.push_back(kind);
    }
    if (!facts_.network->system) kinds.push_back({tr("Map with the results, for a GIS"), "geojson"});
    const auto report = report_;
    const auto file = askWhereToSave(this, tr("Export report"), report->title, kinds);
    if (!file) return;
    const ReportOutput output{reportFormatOf(file->path), paper(), file->kind.separator};
    const auto write = [report, path = file->path, output](const std::stop_token& stop) {
        writeReport(*report, path, output, stop);
    };
    if (!runWhileWaiting(this, tr("Writing the report…"), tr("The report was not saved."), write)) return;
    if (const auto caveat = caveatOfGeoJson(*facts_.network);
        caveat && output.format == ReportFormat::GeoJson)
        ask(this, QMessageBox::Information, tr("The map was saved."), withoutFlagHints(translated(*caveat)));
    accept();
}

void ReportDialog::print() {
    const auto report = report_;
    const auto pages = pages_;
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setDocName(report->title);
    printer->setPageSize(paper());
    printer->setFullPage(true);
    QPrintDialog dialog(printer.get(), this);
    dialog.setMinMax(1, static_cast<int>(pages->pages.size()));
    if (dialog.exec() != QDialog::Accepted) return;
    const auto send = [report, pages, printer](const std::stop_token& stop) {
        const int first = std::max(1, printer->fromPage());
        const int last = printer->toPage() > 0 ? printer->toPage() : INT_MAX;
        // Printing to a file goes the same safe way as saving one.
        if (printer->outputFileName().isEmpty()) return printPages(*pages, *printer, first, last, stop);
        writeReport(*report, printer->outputFileName(),
                    {ReportFormat::Pdf, printer->pageLayout().pageSize(), {}, first, last}, stop);
    };
    if (runWhileWaiting(this, tr("Printing…"), tr("The report was not printed."), send)) accept();
}

}  // namespace flowrel
