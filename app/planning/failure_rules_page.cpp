#include "app/planning/failure_rules_page.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

#include "app/common/text.h"
#include "app/widgets/labels.h"

namespace flowrel {
namespace {

/// Gives what the rules had to say. Throws InputError.
std::pair<std::vector<int>, Notes> changeRules(Network& network,
                                               const std::function<void(QStringList&)>& change) {
    QStringList rules;
    for (const std::string& rule : network.failureRules) rules << toQt(rule);
    change(rules);
    Notes notes;
    std::vector<int> counts = applyFailureRules(network, rules, notes);
    return {std::move(counts), std::move(notes)};
}

QString withDecimalPoints(QString typed) {
    static const QRegularExpression comma(R"((?<=\d),(?=\d))");
    return QLocale().decimalPoint() == "," ? typed.replace(comma, ".").trimmed() : typed.trimmed();
}

class RuleDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(flowrel::RuleDialog)

public:
    RuleDialog(const Network& network, const QString& attributes, QWidget* parent)
        : QDialog(parent), network_(network) {
        setWindowTitle(tr("Add a failure rule"));
        where_ =
            addField("where", tr("For the arcs where:"), tr("all; or such as kind=pipe and diameter<200"));
        form_->addRow(QString(), faintLabel(tr("Attributes: %1").arg(attributes)));
        amount_ =
            addField("amount", tr("Breaks a year, or availability:"), tr("such as 0.3/km, 2/year or 99.8%"));
        repair_ = addField("repair", tr("Repair time:"), tr("such as 12 h"));
        outcome_->setObjectName("outcome");
        outcome_->setMinimumHeight(4 * fontMetrics().lineSpacing());
        outcome_->setAlignment(Qt::AlignTop);
        form_->addRow(outcome_);
        form_->addRow(buttons_);
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        setMinimumWidth(36 * fontMetrics().height());
        amount_->setFocus();
        tryRule();
    }

    /// It goes first, so that a special rule outranks the general one that is there.
    void addTo(QStringList& rules) const {
        const RuleText rule{withDecimalPoints(where_->text()), withDecimalPoints(amount_->text()),
                            withDecimalPoints(repair_->text())};
        rules.prepend(rule.whole());
    }

private:
    QLineEdit* addField(const char* name, const QString& label, const QString& example) {
        auto* field = new QLineEdit;
        field->setObjectName(name);
        field->setPlaceholderText(example);
        connect(field, &QLineEdit::textChanged, this, [this] { tryRule(); });
        form_->addRow(label, field);
        return field;
    }

    void tryRule() {
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(false);
        if (amount_->text().trimmed().isEmpty())
            return outcome_->setText(tr("The report marks these figures as your own assumptions."));
        try {
            Network trial{.arcs = network_.arcs,
                          .failureRules = network_.failureRules,
                          .lengthUnit = network_.lengthUnit};
            const auto [counts, notes] = changeRules(trial, [this](QStringList& rules) { addTo(rules); });
            QStringList lines{tr("It applies to %1 of %2 arcs.").arg(counts.front()).arg(trial.arcs.size())};
            for (const Message& note : notes.messages()) lines << withoutFlagHints(translated(note));
            outcome_->setText(lines.join(u' '));
            buttons_->button(QDialogButtonBox::Ok)->setEnabled(true);
        } catch (const InputError& error) {
            outcome_->setText(translated(error.message()));
        }
    }

    const Network& network_;
    QFormLayout* form_ = new QFormLayout(this);
    QLabel* outcome_ = plainLabel();
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QLineEdit* where_ = nullptr;
    QLineEdit* amount_ = nullptr;
    QLineEdit* repair_ = nullptr;
};

}  // namespace

FailureRulesPage::FailureRulesPage(Document& document)
    : TablePage(document, new Table(tr("Failure rules"),
                                    [&document] { return document.network().failureRules.size(); }, {})),
      attributeTable_(new Table(tr("Attributes of the arcs"), [this] { return attributes_.size(); }, {})) {
    table().setSortingEnabled(false);
    table().setEmptyText(
        tr("A rule gives failure data to all arcs of a kind: breaks a km and year with a repair time, by "
           "material, diameter or any other attribute. Each arc takes the first rule that fits it."));
    setColumns(
        {columnOf(tr("Where"), &RuleText::where),
         columnOf(tr("Breaks a year, or availability"), &RuleText::amount),
         columnOf(tr("Repair time"), &RuleText::repair),
         {tr("Arcs"), [this](int i) { return TableCell::of(static_cast<double>(arcsOf(i).size()), 9); }}});
    attributeTable_->records().setColumns(
        {{tr("Attribute"), [this](int i) { return TableCell{attributes_[i].first}; }},
         {tr("Values"), [this](int i) { return TableCell{attributes_[i].second}; }}});
    attributeTable_->setEmptyText(
        tr("The arcs have no attributes but id, length and rating. An import can keep a table's other "
           "columns."));
    addBeside(attributeTable_);
    addButton(tr("Add…"), [this] { addRule(); })->setObjectName("addFailureRule");
    addButton(tr("Move up"), tr("Change the failure rules"), [this](Network& network) {
        const std::vector<int> records = table().selectedRecords();
        if (records.size() != 1 || records.front() == 0)
            throw InputError(Text::tr("First select one rule below the first."));
        changeRules(network,
                    [&](QStringList& rules) { rules.swapItemsAt(records.front(), records.front() - 1); });
    })->setObjectName("raiseFailureRule");
    setRemover(tr("Change the failure rules"), [](Network& network, const std::set<int>& records) {
        changeRules(network, [&](QStringList& rules) {
            for (auto record = records.rbegin(); record != records.rend(); ++record) rules.removeAt(*record);
        });
    });
    pointAt([this](int i) { return arcsOf(i); });
    connect(&document, &Document::changed, this, [this] {
        if (isVisible()) listAttributes();
    });
}

TableColumn FailureRulesPage::columnOf(const QString& title, QString RuleText::*part) {
    const auto change = [part](Network& network, int i, const QString& typed) {
        changeRules(network, [&](QStringList& rules) {
            RuleText rule = RuleText::of(rules[i]);
            rule.*part = withDecimalPoints(typed);
            rules[i] = rule.whole();
        });
    };
    return {title,
            [this, part](int i) {
                return TableCell{RuleText::of(toQt(document_.network().failureRules[i])).*part};
            },
            undoable(document_, tr("Change the failure rules"), change)};
}

std::vector<ComponentRef> FailureRulesPage::arcsOf(int record) const {
    std::vector<ComponentRef> arcs;
    for (const Arc& arc : document_.network().arcs) {
        if (arc.assumedBy == document_.network().failureRules[record])
            arcs.push_back({ComponentKind::Arc, arc.id.value});
    }
    return arcs;
}

void FailureRulesPage::addRule() {
    listAttributes();
    QStringList names;
    for (const auto& [name, values] : attributes_) names << name;
    const std::shared_ptr<const Network> shown = document_.snapshot();
    RuleDialog dialog(*shown, (names.mid(0, 30) + QStringList{"id", "length", "rating"}).join(", "), this);
    if (dialog.exec() != QDialog::Accepted) return;
    document_.edit(tr("Change the failure rules"), [&](Network& network) {
        changeRules(network, [&](QStringList& rules) { dialog.addTo(rules); });
    });
}

void FailureRulesPage::listAttributes() {
    constexpr std::size_t mostValues = 30;
    std::map<std::string, std::set<std::string>> values;
    for (const Arc& arc : document_.network().arcs) {
        for (const auto& [name, value] : arc.properties) {
            if (std::set<std::string>& known = values[name]; known.size() <= mostValues) known.insert(value);
        }
    }
    attributes_.clear();
    for (const auto& [name, known] : values) {
        QStringList texts;
        for (const std::string& value : known) texts << toQt(value);
        std::sort(texts.begin(), texts.end(), naturalOrder());
        attributes_.emplace_back(toQt(name), texts.join(", ") + (known.size() > mostValues ? ", …" : ""));
    }
    attributeTable_->refresh();
}

void FailureRulesPage::showEvent(QShowEvent* event) {
    TablePage::showEvent(event);
    listAttributes();
}

}  // namespace flowrel
