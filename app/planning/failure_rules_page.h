#pragma once

#include "app/formats/meaning/failure_rules.h"
#include "app/tables/table_page.h"

namespace flowrel {

/// The editor of the failure rules. Every change applies them all anew, in one undo step.
class FailureRulesPage : public TablePage {
    Q_OBJECT

public:
    explicit FailureRulesPage(Document& document);

    /// Asks for a new rule.
    void addRule();

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] TableColumn columnOf(const QString& title, QString RuleText::*part);
    [[nodiscard]] std::vector<ComponentRef> arcsOf(int record) const;
    void listAttributes();

    std::vector<std::pair<QString, QString>> attributes_;  ///< Each with its values.
    Table* attributeTable_;
};

}  // namespace flowrel
