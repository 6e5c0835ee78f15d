#include "app/exchange/import_choices.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include "app/document/number_input.h"
#include "app/formats/raw/fields.h"
#include "engine/model/distribution.h"

namespace flowrel {

ImportChoices::ImportChoices(const QString& folder, QWidget* parent)
    : QWidget(parent), form_(new QFormLayout(this)) {
    form_->setContentsMargins({});
    addHeading(tr("Reading"));
    addReadingChoices();
    addMapChoices();

    addHeading(tr("Where the file does not say"));
    capacity_ = addDefault("capacity", tr("Arc capacity:"), tr("such as 100"),
                           tr("The rating of arcs that have none"));
    availability_ =
        addDefault("availability", tr("Arc availability:"), tr("such as 99%"),
                   tr("An arc with only a rating works at it with this probability, and else has 0"));
    supplyAvailability_ = addDefault("supplyAvailability", tr("Source availability:"), tr("never fail"),
                                     tr("For sources that have only a rating"));

    addHeading(tr("Whatever the file says"));
    states_ = addDefault("states", tr("Arc states:"), tr("such as 0: 5%; 2: 95%"),
                         tr("Gives every arc these capacities and probabilities"));

    addHeading(tr("Tables in other files"));
    addSideTable(Part::Nodes, tr("Nodes:"), folder);
    addSideTable(Part::Supplies, tr("Supplies:"), folder);
    addSideTable(Part::Demands, tr("Demands:"), folder);
    addSideTable(Part::Traffic, tr("Traffic:"), folder);
    widestWidth_ = sizeHint().width();
    for (QWidget* field : QWidgetList{sheet_, mapHeading_, system_, axes_, joining_, tolerance_, layers_,
                                      velocity_, tanks_, closedLinks_})
        offer(field, false);
}

void ImportChoices::addReadingChoices() {
    const std::pair<QString, QVariant> automatic{tr("Automatic"), {}};
    QList encodings{automatic};
    for (const char* name : {"UTF-8",        "UTF-16LE",     "UTF-16BE",     "windows-1250", "windows-1251",
                             "windows-1252", "windows-1253", "windows-1254", "windows-1255", "windows-1256",
                             "windows-1257", "windows-1258", "windows-874",  "IBM850",       "macintosh",
                             "KOI8-R",       "GB18030",      "Big5",         "Shift_JIS",    "EUC-KR"}) {
        encodings << std::pair(QString(name), QVariant(name));
    }
    QList headerRows{automatic, {tr("None"), 0}};
    constexpr int linesOffered = 100;
    for (int line = 1; line <= linesOffered; ++line)
        headerRows << std::pair(tr("Line %1").arg(line), QVariant(line));

    encoding_ = addChoice("encoding", tr("Encoding:"), encodings);
    sheet_ = addChoice("sheet", tr("Worksheet:"), {automatic});
    separator_ = addChoice("separator", tr("Separator:"),
                           {automatic,
                            {tr("Comma"), ","},
                            {tr("Semicolon"), ";"},
                            {tr("Tab"), "\t"},
                            {tr("Bar"), "|"},
                            {tr("Spaces"), " "}});
    headerRow_ = addChoice("headerRow", tr("Headings:"), headerRows);
    decimalMark_ = addChoice("decimalMark", tr("Decimal mark:"),
                             {automatic, {tr("Point: 1.5"), "."}, {tr("Comma: 1,5"), ","}});
    direction_ =
        addChoice("direction", tr("Arcs are:"),
                  {{tr("As the file says"), {}}, {tr("All directed"), true}, {tr("All undirected"), false}});
}

void ImportChoices::addMapChoices() {
    otherColumns_ = addChoice("otherColumns", tr("Other columns:"),
                              {{tr("Leave them out"), {}}, {tr("Keep for failure rules"), {}}});
    mapHeading_ = addHeading(tr("Map"));
    system_ = addDefault("crs", tr("Coordinate system:"), tr("as the file says"),
                         tr("A code such as EPSG:25832, or “metres” or “feet” for a plane"));
    axes_ = addChoice("axes", tr("Axes:"), {{tr("East, then north"), {}}, {tr("North, then east"), {}}});
    joining_ =
        addChoice("joining", tr("Join lines:"), {{tr("By named ends, if any"), {}}, {tr("By position"), {}}});
    tolerance_ = addDefault("tolerance", tr("Tolerance (m):"), exactText(usualTolerance),
                            tr("Ends that are no farther apart are joined"));
    layers_ = addDefault("layers", tr("Layers:"), tr("all"),
                         tr("The names of those to read, with semicolons between them"));
    velocity_ = addDefault("velocity", tr("Velocity (m/s):"), tr("none: ample pipes"),
                           tr("Rates each pipe by its diameter"));
    tanks_ = addChoice(
        "tanks", tr("Tanks:"),
        {{tr("Sources, unconfirmed"), {}}, {tr("Are sources"), true}, {tr("Only pass water on"), false}});
    closedLinks_ =
        addChoice("closedLinks", tr("Closed links:"), {{tr("Stay closed"), {}}, {tr("Are opened"), {}}});
}

void ImportChoices::addMapOptions(ImportOptions& options) const {
    options.keepsProperties = otherColumns_->currentIndex() > 0;
    options.crs = system_->text().trimmed();
    options.swapsAxes = axes_->currentIndex() > 0;
    options.joinsByPosition = joining_->currentIndex() > 0;
    if (!tolerance_->text().trimmed().isEmpty()) options.tolerance = parseAmount(tolerance_->text());
    for (const QString& name : layers_->text().split(u';', Qt::SkipEmptyParts))
        options.layers << name.trimmed();
    if (!velocity_->text().trimmed().isEmpty()) options.velocity = parseAmount(velocity_->text());
    if (tanks_->currentIndex() > 0) options.tanksAreSources = tanks_->currentData().toBool();
    options.opensAllLinks = closedLinks_->currentIndex() > 0;
}

QWidget* ImportChoices::addHeading(const QString& text) {
    auto* label = new QLabel(text);
    QFont bold;
    bold.setBold(true);
    label->setFont(bold);
    label->setContentsMargins(0, form_->rowCount() > 0 ? 8 : 0, 0, 0);
    form_->addRow(label);
    return label;
}

QComboBox* ImportChoices::addChoice(const char* name, const QString& label,
                                    const QList<std::pair<QString, QVariant>>& entries) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    for (const auto& [text, value] : entries) box->addItem(text, value);
    connect(box, &QComboBox::activated, this, &ImportChoices::changed);
    form_->addRow(label, box);
    return box;
}

QLineEdit* ImportChoices::addDefault(const char* name, const QString& label, const QString& example,
                                     const QString& tip) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(example);
    field->setToolTip(tip);
    field->setMinimumWidth(fontMetrics().horizontalAdvance(example) + 12);
    connect(field, &QLineEdit::textChanged, this, &ImportChoices::changed);
    form_->addRow(label, field);
    return field;
}

void ImportChoices::addSideTable(Part part, const QString& label, const QString& folder) {
    auto* path = new QLineEdit;
    path->setObjectName(factsOf(part).name + "File");
    path->setAccessibleName(label);
    path->setClearButtonEnabled(true);
    connect(path, &QLineEdit::textChanged, this, &ImportChoices::changed);
    auto* browse = new QToolButton;
    browse->setText("…");
    browse->setToolTip(tr("Choose a file"));
    browse->setAccessibleName(browse->toolTip());
    connect(browse, &QToolButton::clicked, this, [this, path, folder] {
        const QString chosen =
            QFileDialog::getOpenFileName(this, tr("Choose a table"), folder, formats::readableFilter());
        if (!chosen.isEmpty()) path->setText(chosen);
    });
    auto* line = new QHBoxLayout;
    line->addWidget(path);
    line->addWidget(browse);
    form_->addRow(label, line);
    sideTables_[part] = path;
}

ImportOptions ImportChoices::options() const {
    ImportOptions options;
    const auto character = [](const QComboBox* box) {
        return box->currentIndex() > 0 ? std::optional(box->currentData().toString().front()) : std::nullopt;
    };
    options.encoding = encoding_->currentData().toString();
    options.sheet = sheet_->currentData().toString();
    options.separator = character(separator_);
    options.decimalMark = character(decimalMark_);
    if (headerRow_->currentIndex() > 0) options.headerRow = headerRow_->currentData().toInt();
    if (direction_->currentIndex() > 0) options.directed = direction_->currentData().toBool();

    const auto isFilled = [](const QLineEdit* field) { return !field->text().trimmed().isEmpty(); };
    if (isFilled(capacity_)) options.capacity = parseCapacity(capacity_->text());
    if (isFilled(availability_)) options.availability = parseProbability(availability_->text());
    if (isFilled(supplyAvailability_))
        options.supplyAvailability = parseProbability(supplyAvailability_->text());
    if (isFilled(states_)) {
        options.states = parseDistribution(states_->text());
        if (const auto fault = faultOf(options.states))
            throw InputError(Text::tr("The states for every arc: %1.", *fault));
    }
    for (const auto& [part, path] : sideTables_) {
        if (isFilled(path)) options.sideTables[part] = path->text();
    }
    addMapOptions(options);
    return options;
}

void ImportChoices::take(const ImportOptions& answer) {
    const auto choose = [](QComboBox* box, const QVariant& value) {
        box->setCurrentIndex(box->findData(value));
    };
    if (answer.decimalMark) choose(decimalMark_, QString(*answer.decimalMark));
    if (answer.directed) choose(direction_, *answer.directed);
    if (!answer.crs.isEmpty()) system_->setText(answer.crs);
    if (answer.swapsAxes) axes_->setCurrentIndex(1 - axes_->currentIndex());
    if (!answer.sheet.isEmpty()) {
        addSheets({answer.sheet});
        choose(sheet_, answer.sheet);
    }
}

void ImportChoices::addSheets(const QStringList& names) {
    for (const QString& name : names) {
        if (sheet_->findData(name) < 0) sheet_->addItem(name, name);
    }
}

void ImportChoices::offer(QWidget* field, bool isOffered) {
    // Qt 6.4's setRowVisible() can lose a row that is shown again.
    if (QWidget* label = form_->labelForField(field)) label->setVisible(isOffered);
    field->setVisible(isOffered);
}

void ImportChoices::adaptTo(const ImportPreview& preview) {
    // A file that could not be taken apart may need any of the choices.
    const bool isMap = preview.hasLayers || preview.isWaterModel;
    const bool asksForSystem = std::ranges::any_of(preview.answers, [](const Question::Answer& answer) {
        return !answer.settles.crs.isEmpty() || answer.settles.swapsAxes;
    });
    for (QWidget* field : QWidgetList{mapHeading_, system_, axes_}) {
        if (isMap || asksForSystem) offer(field, true);
    }
    if (preview.format.isEmpty()) return;
    for (QWidget* field : QWidgetList{joining_, tolerance_, layers_}) offer(field, preview.hasLayers);
    for (QWidget* field : QWidgetList{velocity_, tanks_, closedLinks_}) offer(field, preview.isWaterModel);
    for (QWidget* field : QWidgetList{otherColumns_, decimalMark_})
        offer(field, !isMap || decimalMark_->currentIndex() > 0);
    offer(capacity_, !preview.isWaterModel);
    addSheets(preview.sheets);
    if (preview.imported && !preview.imported->network.unit.empty())
        capacity_->setPlaceholderText(
            tr("in %1").arg(QString::fromStdString(preview.imported->network.unit)));
    offer(sheet_, preview.sheets.size() > 1);
    offer(separator_, preview.isTable && preview.sheets.isEmpty());
    offer(headerRow_, preview.isTable);
}

}  // namespace flowrel
