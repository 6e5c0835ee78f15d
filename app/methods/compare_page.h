#pragma once

#include "app/methods/method_page.h"
#include "engine/analysis/comparison.h"

class QDoubleSpinBox;

namespace flowrel {

class Table;

/// Every method's value, time and size on the open network.
class ComparePage : public MethodPage {
    Q_OBJECT

public:
    explicit ComparePage(Document& document, QWidget* parent = nullptr);

protected:
    void clearResults() override;
    void compute() override;

private:
    Table* makeTable();
    void showTrials(std::vector<MethodTrial> trials);

    std::vector<MethodTrial> trials_;
    QDoubleSpinBox* seconds_;
    Table* table_;
};

}  // namespace flowrel
